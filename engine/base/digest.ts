import { nodeModule } from './node.ts'

const encoder = new TextEncoder()

/** In hex. Keys and tokens are stored and compared as these, and Supabase shows a secret's value only as one. */
export async function sha256(text: string): Promise<string> {
  return toHex(await crypto.subtle.digest('SHA-256', encoder.encode(text)))
}

/** HMAC-SHA256 of a text followed by bytes, in hex. */
export async function hmac(secret: string, prefix: string, body: Uint8Array): Promise<string> {
  if (nodeModule) return nodeModule('crypto').createHmac('sha256', secret).update(prefix).update(body).digest('hex')
  const start = encoder.encode(prefix)
  const signed = new Uint8Array(start.length + body.length)
  signed.set(start)
  signed.set(body, start.length)
  const key = await crypto.subtle.importKey('raw', encoder.encode(secret), { name: 'HMAC', hash: 'SHA-256' }, false, [
    'sign',
  ])
  return toHex(await crypto.subtle.sign('HMAC', key, signed))
}

export function toHex(bytes: ArrayBuffer): string {
  return Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, '0')).join('')
}

export function newId(prefix: string, bytes: number): string {
  return `${prefix}_${toHex(crypto.getRandomValues(new Uint8Array(bytes)).buffer)}`
}
