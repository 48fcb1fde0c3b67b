import { HTTPException } from 'hono/http-exception'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type postgres from 'postgres'

const STATUS_OF_SQLSTATE: [RegExp, ContentfulStatusCode][] = [
  [/^(42P01|42883)/, 404],
  [/^(23503|23505)/, 409],
  [/^25006/, 405],
  [/^(08|53)/, 503],
  [/^(25|40|54|55|57|58|XX|42P17)/, 500],
]

export function refuse(status: ContentfulStatusCode, code: string, message: string, more: object = {}): never {
  const body = { code, message, details: null, hint: null, ...more }
  throw new HTTPException(status, { res: Response.json(body, { status }) })
}

/** What PostgREST has and the sandbox lacks is refused, so that no test passes on a clause that was ignored. */
export function unsupported(what: string): never {
  refuse(501, 'SANDBOX', `The sandbox's Data API does not support ${what}`)
}

export function refuseFor({ code, message, detail, hint }: postgres.PostgresError, role: string): never {
  const denied = role === 'anon' ? 401 : 403
  const status = code === '42501' ? denied : (STATUS_OF_SQLSTATE.find(([states]) => states.test(code))?.[1] ?? 400)
  refuse(status, code, message, { details: detail ?? null, hint: hint ?? null })
}
