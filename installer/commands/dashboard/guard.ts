import { createHash } from 'node:crypto'
import type { MiddlewareHandler } from 'hono'
import { SCRIPT } from './script.ts'
import { STYLES } from './styles.ts'

/** A site that points its own name at 127.0.0.1 still sends that name. Any port will do, for the sake of tunnels. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`

const POLICY = [
  "default-src 'none'",
  `script-src ${hashOf(SCRIPT)}`,
  `style-src ${hashOf(STYLES)}`,
  'img-src data:',
  "connect-src 'self'",
  "form-action 'self'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ')

/** Other pages in the user's browser can reach loopback too. All that they may do is link here. */
export const ownPageOnly: MiddlewareHandler = async (c, next) => {
  c.header('content-security-policy', POLICY)
  c.header('cross-origin-resource-policy', 'same-origin')
  c.header('x-content-type-options', 'nosniff')
  c.header('referrer-policy', 'same-origin')
  c.header('cache-control', 'no-store')

  const { host = '', origin, 'sec-fetch-site': site = 'none', 'sec-fetch-dest': destination } = c.req.header()
  if (!OWN_HOST.test(host)) return c.text('The dashboard answers only as 127.0.0.1 or localhost.', 403)
  const isLink = c.req.method === 'GET' && destination === 'document'
  const isOwn =
    (origin === undefined || origin === `http://${host}`) && (isLink || ['same-origin', 'none'].includes(site))
  return isOwn ? next() : c.text('The dashboard takes requests only from its own page.', 403)
}
