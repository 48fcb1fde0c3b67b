import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { sha256 } from '../../engine/base/digest.ts'

export function bearerToken(c: Context): string {
  const token = /^Bearer +(\S+)$/i.exec(c.req.header('authorization') ?? '')?.[1]
  if (!token)
    throw new HTTPException(401, { message: 'Unauthorized: send a token as "Authorization: Bearer <token>".' })
  return token
}

/** Comparing digests takes no connection, and its timing says nothing about the token. */
export async function hasDigest(token: string, digest: string | undefined): Promise<boolean> {
  return (await sha256(token)) === digest
}
