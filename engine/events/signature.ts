import { hmac } from '../base/digest.ts'
import { MirrorError } from '../base/errors.ts'

/** How far a delivery's timestamp may be from our own clock, in seconds. */
const TOLERANCE = 300

/** Checks a `Stripe-Signature` header against each secret, and answers its timestamp in seconds. */
export async function verifySignature(
  body: Uint8Array,
  header: string | null | undefined,
  secrets: readonly string[],
): Promise<number> {
  const parts = (header ?? '').split(',').map((part) => part.trim().split('='))
  const timestamp = parts.find(([name]) => name === 't')?.[1] ?? ''
  const signatures = parts.flatMap(([name, value = '']) => (name === 'v1' ? [value] : []))
  if (!/^\d{1,12}$/.test(timestamp) || signatures.length === 0) {
    throw new MirrorError('invalid_signature', 'The Stripe-Signature header is missing or malformed.')
  }

  const expected = await Promise.all(secrets.map((secret) => signatureOf(body, timestamp, secret)))
  if (!expected.some((ours) => signatures.some((theirs) => equalInConstantTime(ours, theirs)))) {
    throw new MirrorError(
      'invalid_signature',
      "The signature does not match. Check the endpoint's signing secret, and pass the body exactly as it arrived.",
    )
  }
  if (Date.now() / 1000 - Number(timestamp) > TOLERANCE) {
    throw new MirrorError('invalid_signature', `The signature is over ${TOLERANCE} s old. Check this machine's clock.`)
  }
  return Number(timestamp)
}

/** The `v1` value of Stripe's scheme: HMAC-SHA256 over the timestamp, a dot and the body. */
export function signatureOf(body: Uint8Array, timestamp: string, secret: string): Promise<string> {
  return hmac(secret, `${timestamp}.`, body)
}

export function equalInConstantTime(ours: string, theirs: string): boolean {
  let difference = ours.length ^ theirs.length
  for (let i = 0; i < ours.length; i++) difference |= ours.charCodeAt(i) ^ theirs.charCodeAt(i)
  return difference === 0
}
