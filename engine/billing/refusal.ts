const STATUSES = {
  invalid_request: 400,
  not_for_sale: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  method_not_allowed: 405,
  already_subscribed: 409,
  too_large: 413,
  rate_limited: 429,
} as const

/** A request that is turned down for a reason that its sender may know. */
export class Refusal extends Error {
  override name = 'Refusal'
  readonly code: keyof typeof STATUSES
  readonly headers: Record<string, string>

  constructor(code: keyof typeof STATUSES, message: string, headers: Record<string, string> = {}) {
    super(message)
    this.code = code
    this.headers = headers
  }

  toResponse(): Response {
    const { code, headers, message: error } = this
    return Response.json({ error, code }, { status: STATUSES[code], headers })
  }
}
