// Sends JSON to a URL of the user's, signed as Stripe signs its events. Destinations and alerts follow these rules.
import { describeError, MirrorError } from '../base/errors.ts'
import { isLoopback } from '../base/loopback.ts'
import { VERSION } from '../base/version.ts'
import { signatureOf } from './signature.ts'

export interface Recipient {
  url: string
  secret: string
}

export interface Reply {
  status: number
  /** Absent if the body was accepted. */
  error?: string
}

const LONGEST_URL = 2048

/** `whose` begins each message, as in "A destination's". None quotes the URL, which may be a secret. */
export function checkUrl(whose: string, given: string): string {
  const url = URL.canParse(given) ? new URL(given) : undefined
  if (url?.protocol !== 'https:' && !(url?.protocol === 'http:' && isLoopback(url.hostname))) {
    throw new MirrorError('invalid_option', `${whose} URL must begin with https://, or http:// for localhost.`)
  }
  if (url.username || url.password) {
    throw new MirrorError('invalid_option', `${whose} URL cannot hold a password. Verify the signature instead.`)
  }
  if (url.href.length > LONGEST_URL) {
    throw new MirrorError('invalid_option', `${whose} URL may have at most ${LONGEST_URL} characters.`)
  }
  return url.href
}

export async function postSigned(json: string, signal: AbortSignal, { url, secret }: Recipient): Promise<Reply> {
  const body = new TextEncoder().encode(json)
  const timestamp = String(Math.floor(Date.now() / 1000))
  const headers = {
    'content-type': 'application/json; charset=utf-8',
    'stripe-signature': `t=${timestamp},v1=${await signatureOf(body, timestamp, secret)}`,
    'user-agent': `stripe-mirror/${VERSION}`,
  }
  const response = await fetch(url, { method: 'POST', headers, body, redirect: 'manual', signal })
  const { status } = response
  if (response.ok) return { status }
  if (status >= 300 && status < 400) return { status, error: `HTTP ${status}: redirects are not followed.` }
  // The start of the answer usually says why, and the rest could be of any length.
  const start = await response.body?.getReader().read()
  const reason = describeError(new TextDecoder().decode(start?.value?.subarray(0, 200))).trim()
  return { status, error: reason ? `HTTP ${status}: ${reason}` : `HTTP ${status}` }
}
