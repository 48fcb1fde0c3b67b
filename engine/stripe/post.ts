import type { Answer, ApiRequest, Query, StripeApi } from './api.ts'

/** A write with nested parameters. The SDK would do the same, but a fresh isolate would have to load it first. */
export function post<Body>(
  api: StripeApi,
  path: string,
  params: object,
  options: Pick<ApiRequest, 'idempotencyKey' | 'withSecrets'> = {},
): Promise<Answer<Body>> {
  return api.send<Body>({ method: 'POST', path, query: Object.fromEntries(formFields(params)), ...options })
}

/** Nested parameters as Stripe names them: `line_items[0][price]`. */
function formFields(params: object, parent?: string): [string, Query[string]][] {
  return Object.entries(params).flatMap(([key, value]) => {
    const name = parent ? `${parent}[${key}]` : key
    return typeof value === 'object' ? formFields(value, name) : [[name, value]]
  })
}
