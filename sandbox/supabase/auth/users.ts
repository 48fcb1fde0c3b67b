import { randomBytes, randomUUID } from 'node:crypto'
import type postgres from 'postgres'
import type { Claims, Tokens } from './tokens.ts'

export interface User {
  id: string
  aud: 'authenticated'
  role: 'authenticated'
  email: string
  email_confirmed_at: Date | null
  app_metadata: Claims
  user_metadata: Claims
  is_anonymous: boolean
  created_at: Date
}

/** What a sign-in answers. */
export interface Session {
  access_token: string
  token_type: 'bearer'
  expires_in: number
  expires_at: number
  refresh_token: string
  user: User
}

export interface Credentials {
  /** Without one, the user is anonymous. */
  email?: string
  password?: string
  data?: Claims
}

/** The users in `auth.users`, and their sessions. */
export interface Users {
  /** Adds a user whose address needs no confirming, and signs them in. Rejects with 23505 if the address is taken. */
  signUp(credentials?: Credentials): Promise<Session>
  signIn(email: string, password: string): Promise<Session | undefined>
  refresh(refreshToken: string): Promise<Session | undefined>
  signOut(userId: string): void
  find(id: string): Promise<User | undefined>
  hasSession(sessionId: unknown): boolean
  /** A user's access token with some claims changed, such as `{ exp: 1 }`. */
  tokenFor(user: User, changes?: Claims): string
}

const TOKEN_SECONDS = 3600

export function createUsers(sql: postgres.Sql, tokens: Tokens, issuer: string): Users {
  const sessions = new Map<string, { userId: string; refreshToken: string }>()
  const columns = () => sql`
    id, 'authenticated' as aud, 'authenticated' as role, coalesce(email, '') as email, email_confirmed_at,
    coalesce(raw_app_meta_data, '{}') as app_metadata, coalesce(raw_user_meta_data, '{}') as user_metadata,
    is_anonymous, created_at`

  function startSession(user: User, id: string = randomUUID()): Session {
    const refreshToken = randomBytes(9).toString('base64url')
    sessions.set(id, { userId: user.id, refreshToken })
    const exp = Math.floor(Date.now() / 1000) + TOKEN_SECONDS
    return {
      access_token: users.tokenFor(user, { session_id: id, exp }),
      token_type: 'bearer',
      expires_in: TOKEN_SECONDS,
      expires_at: exp,
      refresh_token: refreshToken,
      user,
    }
  }

  const users: Users = {
    async signUp({ email, password = '', data = {} } = {}) {
      const provider = email ? { provider: 'email', providers: ['email'] } : {}
      const [user] = await sql<[User]>`
        insert into auth.users
          (email, encrypted_password, email_confirmed_at, raw_app_meta_data, raw_user_meta_data, is_anonymous)
        values (
          lower(${email ?? null}), extensions.crypt(${password}, extensions.gen_salt('bf')), ${email ? new Date() : null},
          ${sql.json(provider)}, ${JSON.stringify(data)}::text::jsonb, ${!email})
        returning ${columns()}`
      return startSession(user)
    },

    async signIn(email, password) {
      const [user] = await sql<User[]>`
        select ${columns()} from auth.users
        where email = lower(${email}) and encrypted_password = extensions.crypt(${password}, encrypted_password)`
      return user && startSession(user)
    },

    async refresh(refreshToken) {
      const [id, session] = [...sessions].find(([, session]) => session.refreshToken === refreshToken) ?? []
      const user = session && (await users.find(session.userId))
      return user && startSession(user, id)
    },

    signOut(userId) {
      for (const [id, session] of sessions) if (session.userId === userId) sessions.delete(id)
    },

    find: async (id) => (await sql<User[]>`select ${columns()} from auth.users where id::text = ${id}`)[0],

    hasSession: (id) => sessions.has(String(id)),

    tokenFor({ id, aud, role, email, app_metadata, user_metadata, is_anonymous }, changes) {
      const iat = Math.floor(Date.now() / 1000)
      const registered = { iss: issuer, sub: id, aud, iat, exp: iat + TOKEN_SECONDS }
      const own = { role, email, phone: '', app_metadata, user_metadata, aal: 'aal1', is_anonymous }
      return tokens.sign({ ...registered, ...own, ...changes })
    },
  }
  return users
}
