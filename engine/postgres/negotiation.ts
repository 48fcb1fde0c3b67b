// How a client asks Postgres for TLS, and the ways in which it can get less than a verified connection.

export const SSL_REQUEST = new Uint8Array([0, 0, 0, 8, 4, 210, 22, 47])
export const WILLING = 'S'.charCodeAt(0)

export type Weakness = { kind: 'not_asked' | 'not_offered' } | { kind: 'failed' | 'unverified'; reason: string }

/** Whether the mode goes on in plain text where TLS cannot be had. */
export function isOptional(mode: unknown): boolean {
  return mode === 'prefer' || mode === 'allow'
}

export function noTls(): Error {
  return Object.assign(new Error('The server does not offer TLS'), { code: 'SSL_NOT_SUPPORTED' })
}
