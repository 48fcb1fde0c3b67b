import { type Context, Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import * as v from 'valibot'
import { bearerToken, type Tokens } from './tokens.ts'
import type { User, Users } from './users.ts'

const Body = v.partial(
  v.object({ email: v.string(), password: v.string(), refresh_token: v.string(), data: v.record(v.string(), v.any()) }),
)

/** The part of Supabase Auth that signs in with a password, or anonymously. It sends no mail. */
export function authRoutes(users: Users, tokens: Tokens): Hono {
  const app = new Hono()

  async function signedIn(c: Context): Promise<User> {
    const token =
      bearerToken(c.req.raw.headers) ?? refuse(401, 'no_authorization', 'This endpoint requires a Bearer token')
    const verdict = tokens.verify(token)
    if ('refused' in verdict) refuse(403, 'bad_jwt', 'invalid JWT: unable to parse or verify signature')
    const { sub, session_id } = verdict.claims
    if (typeof sub !== 'string') refuse(403, 'bad_jwt', 'invalid claim: missing sub claim')
    if (session_id && !users.hasSession(session_id)) refuse(403, 'session_not_found', 'Session does not exist')
    return (await users.find(sub)) ?? refuse(403, 'user_not_found', 'User from sub claim in JWT does not exist')
  }

  app.get('/.well-known/jwks.json', (c) => c.json(tokens.jwks()))

  app.post('/signup', async (c) => {
    const { email, password, data } = await readBody(c)
    if (email !== undefined) {
      if (!v.is(v.pipe(v.string(), v.email()), email)) refuse(400, 'validation_failed', 'Invalid email address')
      if ((password ?? '').length < 6) refuse(422, 'weak_password', 'Password should be at least 6 characters.')
    }
    const session = await users.signUp({ email, password, data }).catch((error) => {
      if (error.code === '23505') refuse(422, 'user_already_exists', 'User already registered')
      refuse(500, 'unexpected_failure', 'Database error saving new user')
    })
    return c.json(session)
  })

  app.post('/token', async (c) => {
    const { email = '', password = '', refresh_token = '' } = await readBody(c)
    const grant = c.req.query('grant_type')
    if (grant === 'password') {
      const session = await users.signIn(email, password)
      return c.json(session ?? refuse(400, 'invalid_credentials', 'Invalid login credentials'))
    }
    if (grant !== 'refresh_token') refuse(400, 'invalid_credentials', 'unsupported_grant_type')
    const session = await users.refresh(refresh_token)
    return c.json(session ?? refuse(400, 'refresh_token_not_found', 'Invalid Refresh Token: Refresh Token Not Found'))
  })

  app.get('/user', async (c) => c.json(await signedIn(c)))

  app.post('/logout', async (c) => {
    users.signOut((await signedIn(c)).id)
    return c.body(null, 204)
  })

  return app
}

async function readBody(c: Context): Promise<v.InferOutput<typeof Body>> {
  const { success, output } = v.safeParse(Body, await c.req.json().catch(() => undefined))
  return success ? output : refuse(400, 'bad_json', 'Could not parse request body as JSON')
}

function refuse(status: ContentfulStatusCode, code: string, msg: string): never {
  throw new HTTPException(status, { res: Response.json({ code: status, error_code: code, msg }, { status }) })
}
