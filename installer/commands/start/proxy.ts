// What `start --proxy` serves.
import type { Mirror } from '../../../engine/mirror/mirror.ts'
import { createProxy } from '../../../engine/writes/proxy.ts'
import { serve } from '../../cli/serve.ts'
import { integer, matching, optional, text, toggle, type Values, withDefault } from '../../cli/settings.ts'

export const proxySettings = {
  proxy: toggle('--proxy', "Pass /v1/* to Stripe with the key added, and write Stripe's answers to the mirror"),
  proxyToken: optional({
    flag: '--proxy-token <token>',
    description: 'What callers of the proxy give in place of the Stripe key',
    variables: ['STRIPE_MIRROR_PROXY_TOKEN'],
    secret: true,
    schema: matching(/^[\w.~+/=-]{16,}$/, 'must be at least 16 letters, digits or hyphens. Try: openssl rand -hex 24'),
  }),
  proxyPort: withDefault(
    { flag: '--proxy-port <number>', description: "The proxy's port", schema: integer(0, 65_535) },
    '12111',
  ),
  proxyHost: withDefault(
    { flag: '--proxy-host <address>', description: "The proxy's address", schema: text },
    '127.0.0.1',
  ),
}

/** Answers nothing without `--proxy`. */
export async function serveProxy(
  mirror: Mirror,
  { proxy, proxyToken: token, proxyPort: port, proxyHost: host }: Values<typeof proxySettings>,
): Promise<{ url: string; close(): Promise<void> } | undefined> {
  if (!proxy) return undefined
  if (!token || token === mirror.api.key) {
    throw new Error(
      '--proxy needs a token of its own, which is not the Stripe key. Set STRIPE_MIRROR_PROXY_TOKEN or give ' +
        '--proxy-token. To make one: openssl rand -hex 24',
    )
  }
  const server = await serve(createProxy(mirror, token), port, host, '--proxy-port')
  return { url: `http://${host.includes(':') ? `[${host}]` : host}:${server.port}`, close: server.close }
}
