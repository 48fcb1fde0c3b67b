import { HTTPException } from 'hono/http-exception'
import { type Environment, installNames, required, VARIABLES } from '../shared/environment.ts'
import { ignoreStatus, type Management, ManagementApi } from './management.ts'

/** The project's Management API, for a token that the API itself accepts. Anything else is refused. */
export async function authorize(env: Environment, token: string, access: 'read' | 'write'): Promise<Management> {
  if (env[VARIABLES.selfHosted])
    refuse('a self-hosted project takes only its status token. Use the CLI with --self-hosted.')
  // The project's API keys open nothing here, and have no business leaving it.
  if (/^(sb_|eyJ)/.test(token)) refuse('this is an API key. Send a Supabase access token (sbp_...).')
  const management = new ManagementApi({
    token,
    ref: projectRef(env),
    url: env[VARIABLES.managementUrl],
    names: installNames(),
  })
  const project = await management.project().catch(ignoreStatus(400, 401, 403, 404))
  if (!project) refuse('the token has no access to this project.')
  const missing = access === 'write' ? await management.missingPermissions() : []
  if (missing.length > 0) refuse(`the token lacks these permissions: ${missing.join('; ')}.`)
  return management
}

export function projectRef(env: Environment): string {
  return /^https:\/\/([a-z]{20})\./.exec(env.SUPABASE_URL ?? '')?.[1] ?? required(env, VARIABLES.projectRef)
}

function refuse(reason: string): never {
  throw new HTTPException(403, { message: `Forbidden: ${reason}` })
}
