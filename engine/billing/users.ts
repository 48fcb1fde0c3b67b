// Who is calling: a Supabase access token, checked by its signature.
import { createLocalJWKSet, createRemoteJWKSet, decodeJwt, decodeProtectedHeader, errors, jwtVerify } from 'jose'
import { Refusal } from './refusal.ts'

export interface BillingUser {
  id: string
  email?: string
}

/** Answers nothing for a request that nobody has signed in to. */
export type Authenticate = (
  request: Request,
) => BillingUser | null | undefined | Promise<BillingUser | null | undefined>

export interface SupabaseAuth {
  /** The project's URL, where its signing keys are published. */
  supabaseUrl?: string
  /** The legacy JWT secret. */
  jwtSecret?: string
  /** The published keys as JSON, where the platform provides them. It saves a request. */
  jwks?: string
  /** Any of the project's API keys. Without `jwtSecret`, it lets Supabase Auth vouch for a legacy token. */
  apiKey?: string
}

const TIMEOUT_MS = 5000
const NOT_USERS = ['anon', 'service_role']
const RULES = { requiredClaims: ['exp'], algorithms: ['HS256', 'ES256', 'RS256', 'EdDSA'] }

/** Faults of the token. Any other, such as keys that cannot be fetched, is ours, and must not sign the user out. */
const BAD_TOKEN = /^ERR_(JWT_|JWS_|JWKS_(NO|MULTIPLE)_MATCHING|JOSE_(ALG|NOT_SUPPORTED))/

/** An API key is no user. A token that claims to be a user's, and is not valid, is refused. */
export function supabaseUsers({ supabaseUrl, jwtSecret, jwks, apiKey }: SupabaseAuth): Authenticate {
  const auth = supabaseUrl && `${supabaseUrl.replace(/\/+$/, '')}/auth/v1`
  // A key that is newer than the isolate's variables is in the published set alone.
  const published = auth && createRemoteJWKSet(new URL(`${auth}/.well-known/jwks.json`), { cooldownDuration: 1000 })

  async function isValid(token: string): Promise<boolean> {
    const { alg, kid } = decodeProtectedHeader(token)
    if (alg === 'HS256') {
      if (jwtSecret) return Boolean(await jwtVerify(token, new TextEncoder().encode(jwtSecret), RULES))
      return Boolean(auth && apiKey && (await isKnownToAuth(auth, apiKey, token)))
    }
    const given = keysIn(jwks).filter((key) => key.kid === kid)
    const keys = given.length > 0 ? createLocalJWKSet({ keys: given }) : published
    return Boolean(keys && (await jwtVerify(token, keys, RULES)))
  }

  return async (request) => {
    const token = /^Bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1] ?? ''
    const user = claimedUser(token)
    if (!user) return undefined
    try {
      if (await isValid(token)) return user
    } catch (error) {
      if (!(error instanceof errors.JOSEError && BAD_TOKEN.test(error.code))) throw error
    }
    throw new Refusal('unauthorized', 'The access token has expired, or is not of this project. Sign in again.')
  }
}

/** Not yet verified. */
function claimedUser(token: string): BillingUser | undefined {
  try {
    decodeProtectedHeader(token)
    const { sub, role, email } = decodeJwt(token)
    if (typeof sub !== 'string' || !sub || typeof role !== 'string' || NOT_USERS.includes(role)) return undefined
    return { id: sub, email: typeof email === 'string' && email ? email : undefined }
  } catch {
    return undefined
  }
}

function keysIn(jwks: string | undefined): { kid?: string }[] {
  const parsed = JSON.parse(jwks || '[]')
  return Array.isArray(parsed) ? parsed : (parsed?.keys ?? [])
}

async function isKnownToAuth(auth: string, apikey: string, token: string): Promise<boolean> {
  const headers = { apikey, authorization: `Bearer ${token}` }
  const response = await fetch(`${auth}/user`, { headers, signal: AbortSignal.timeout(TIMEOUT_MS) })
  await response.body?.cancel()
  if (response.ok || [400, 401, 403].includes(response.status)) return response.ok
  throw new Error(`Supabase Auth answered ${response.status} when asked about a token.`)
}
