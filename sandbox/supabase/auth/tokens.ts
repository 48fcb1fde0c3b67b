import { createHmac, generateKeyPairSync, type JsonWebKey, type KeyObject, randomUUID, sign, verify } from 'node:crypto'

/** `HS256` is the project's legacy secret. The others are signing keys, whose public halves are published. */
export type Algorithm = 'HS256' | 'ES256' | 'RS256'
export type Claims = Record<string, unknown>
export type Verdict = { claims: Claims } | { refused: 'malformed' | 'secret' | 'key' | 'algorithm' | 'expired' }

/** The project's tokens. They are made with no JWT library, so that the product's library has something to disagree with. */
export interface Tokens {
  /** Signs with a new key from now on, or with the legacy secret. What was signed before stays valid. */
  rotate(algorithm: Algorithm): void
  /** Refuses what the legacy secret signed, until that is rotated to again. */
  revokeLegacy(): void
  legacyStatus(): 'in_use' | 'previously_used' | 'revoked'
  sign(claims: Claims): string
  verify(token: string): Verdict
  /** Never holds the legacy secret, so a project that has had no signing key publishes none. */
  jwks(): { keys: JsonWebKey[] }
}

interface SigningKey {
  alg: Algorithm
  kid: string
  publicKey: KeyObject
  privateKey: KeyObject
}

// A JWT holds the two numbers of an ECDSA signature side by side, where Node's default is DER.
const dsaEncoding = 'ieee-p1363'

export function createTokens(secret: string): Tokens {
  const keys: SigningKey[] = []
  let current: SigningKey | undefined
  let isLegacyRevoked = false

  return {
    rotate(alg) {
      current = alg === 'HS256' ? undefined : { alg, kid: randomUUID(), ...generateKeys(alg) }
      if (current) keys.push(current)
      else isLegacyRevoked = false
    },

    revokeLegacy() {
      if (!current) throw new Error('The legacy secret is in use. Rotate to a signing key first.')
      isLegacyRevoked = true
    },

    legacyStatus: () => (isLegacyRevoked ? 'revoked' : current ? 'previously_used' : 'in_use'),

    sign(claims) {
      if (!current) return signWithSecret(claims, secret)
      const signed = encode({ alg: current.alg, kid: current.kid, typ: 'JWT' }, claims)
      const signature = sign('sha256', Buffer.from(signed), { key: current.privateKey, dsaEncoding })
      return `${signed}.${signature.toString('base64url')}`
    },

    verify(token) {
      const [, signed = '', signature = ''] = /^([\w-]+\.[\w-]+)\.([\w-]+)$/.exec(token) ?? []
      const [header, claims] = signed.split('.').map(decode)
      if (!header || !claims) return { refused: 'malformed' }
      if (header.alg === 'HS256') {
        if (isLegacyRevoked || signature !== hmac(signed, secret)) return { refused: 'secret' }
      } else if (header.alg === 'ES256' || header.alg === 'RS256') {
        const key = keys.find(({ alg, kid }) => alg === header.alg && kid === header.kid)?.publicKey
        const bytes = Buffer.from(signature, 'base64url')
        if (!key || !verify('sha256', Buffer.from(signed), { key, dsaEncoding }, bytes)) return { refused: 'key' }
      } else {
        return { refused: 'algorithm' }
      }
      return typeof claims.exp === 'number' && claims.exp <= Date.now() / 1000 ? { refused: 'expired' } : { claims }
    },

    jwks: () => ({
      keys: keys.map(({ alg, kid, publicKey }) => {
        return { ...publicKey.export({ format: 'jwk' }), alg, kid, use: 'sig', key_ops: ['verify'], ext: true }
      }),
    }),
  }
}

export function signWithSecret(claims: Claims, secret: string): string {
  const signed = encode({ alg: 'HS256', typ: 'JWT' }, claims)
  return `${signed}.${hmac(signed, secret)}`
}

export function bearerToken(headers: Headers): string | undefined {
  return headers.get('authorization')?.replace(/^Bearer /i, '')
}

function generateKeys(algorithm: 'ES256' | 'RS256'): { publicKey: KeyObject; privateKey: KeyObject } {
  if (algorithm === 'ES256') return generateKeyPairSync('ec', { namedCurve: 'P-256' })
  return generateKeyPairSync('rsa', { modulusLength: 2048 })
}

function hmac(signed: string, secret: string): string {
  return createHmac('sha256', secret).update(signed).digest('base64url')
}

function encode(header: object, claims: Claims): string {
  return [header, claims].map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.')
}

function decode(part: string): Claims | undefined {
  try {
    return JSON.parse(Buffer.from(part, 'base64url').toString())
  } catch {
    return undefined
  }
}
