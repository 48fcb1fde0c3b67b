export type ErrorCode =
  | 'invalid_option'
  | 'unknown_object'
  | 'invalid_key'
  | 'account_unknown'
  | 'account_mismatch'
  | 'mode_mismatch'
  | 'invalid_signature'
  | 'invalid_payload'
  | 'payload_too_large'
  | 'body_already_parsed'
  | 'no_webhook_secret'
  | 'database_unreachable'
  | 'database_is_copy'
  | 'not_migrated'
  | 'schema_not_ours'
  | 'schema_too_new'
  | 'cannot_adopt'
  | 'stripe_error'
  | 'sync_incomplete'
  | 'not_found'
  | 'busy'
  | 'closed'

/** Every error that the engine raises itself. Its `code` is stable, and its message names the cause and the fix. */
export class MirrorError extends Error {
  override name = 'MirrorError'
  readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(redact(message), options)
    this.code = code
  }
}

const CREDENTIAL = /\b((?:[sr]k_(?:live|test)|whsec|sbp|sb_secret)_)[\w*]{4,}/g
const URL_PASSWORD = /(:\/\/[^\s:/@]+:)\S+(@)/g

/** Other people's messages can quote what we sent them, so all that we print or answer passes through here. */
export function redact(text: string): string {
  return text.replace(CREDENTIAL, '$1***').replace(URL_PASSWORD, '$1***$2')
}

/** An error's message, safe to show. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return redact(String(error))
  // Node hides the reason for a failed connection one level down.
  if (error instanceof AggregateError && !error.message) return describeError(error.errors[0])
  if (error.message === 'fetch failed' && error.cause) return describeError(error.cause)
  return redact(error.message)
}
