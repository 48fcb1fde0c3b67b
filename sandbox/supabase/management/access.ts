import type { Context, MiddlewareHandler } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import * as v from 'valibot'

/** Named as in the API's OpenAPI document. */
export const PERMISSIONS = [
  'project_admin_read',
  'branching_development_read',
  'database_read',
  'database_write',
  'edge_functions_read',
  'edge_functions_write',
  'edge_functions_secrets_read',
  'edge_functions_secrets_write',
  'api_gateway_keys_read',
  'auth_config_read',
  'auth_signing_keys_read',
  'data_api_config_read',
  'data_api_config_write',
  'database_pooling_config_read',
  'database_readonly_config_read',
] as const

export type Permission = (typeof PERMISSIONS)[number]
export type Api = { Variables: { permissions: readonly Permission[] } }

export function needs(permission: Permission): MiddlewareHandler<Api> {
  return (context, next) => {
    if (!context.var.permissions.includes(permission)) refuse(403, 'Your access token lacks the necessary privileges')
    return next()
  }
}

export function refuse(status: ContentfulStatusCode, message: string): never {
  throw new HTTPException(status, { res: Response.json({ message }, { status }) })
}

export function validate<T>(schema: v.GenericSchema<unknown, T>, input: unknown): T {
  const { success, output, issues } = v.safeParse(schema, input)
  return success ? output : refuse(400, issues.map((issue) => `${v.getDotPath(issue)}: ${issue.message}`).join(','))
}

export async function jsonBody<T>(context: Context, schema: v.GenericSchema<unknown, T>): Promise<T> {
  if (!context.req.header('content-type')?.startsWith('application/json')) refuse(400, 'Expected a JSON body')
  return validate(schema, await context.req.json().catch(() => refuse(400, 'Malformed JSON')))
}
