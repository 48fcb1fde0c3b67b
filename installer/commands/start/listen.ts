// Receives webhooks: a local server, and where Stripe can reach it, an endpoint that leads there.
import { Hono } from 'hono/tiny'
import { describeError } from '../../../engine/base/errors.ts'
import { ensureEndpoints, managedEndpoints } from '../../../engine/events/endpoints.ts'
import { deleteWebhook } from '../../../engine/library/managed-webhooks.ts'
import { handleWebhook } from '../../../engine/library/receive.ts'
import type { Session } from '../../../engine/library/session.ts'
import type { Mirror } from '../../../engine/mirror/mirror.ts'
import { isOurs } from '../../../engine/stripe/endpoint-api.ts'
import { serve } from '../../cli/serve.ts'
import { DEFAULT_PORT, type StartValues, usesTunnel } from './settings.ts'
import { openTunnel } from './tunnel.ts'

export interface Listener {
  /** Where webhooks are received on this machine. */
  url: string
  /** The address that was registered with Stripe. */
  publicUrl?: string
  close(): Promise<void>
}

/** Answers nothing if no webhooks are expected. */
export async function listen(session: Session, mirror: Mirror, values: StartValues): Promise<Listener | undefined> {
  const { webhookPath: path, publicUrl, port = DEFAULT_PORT, ngrokToken = '' } = values
  if (!publicUrl && !usesTunnel(values) && !values.webhookSecret) return undefined

  const undo: (() => Promise<void>)[] = []
  async function close(): Promise<void> {
    for (const step of undo.splice(0).reverse()) {
      await step().catch((error) => mirror.log.warn({ error: describeError(error) }, 'Not everything was cleaned up.'))
    }
  }

  // A registered endpoint's secret joins those that were given.
  const secrets = [...(values.webhookSecret ?? [])]
  const receiver = { ...session, options: { ...session.options, stripeWebhookSecret: secrets } }
  const app = new Hono()
    .get('/health', (c) => c.json({ status: 'ok' }))
    .all(path, (c) => handleWebhook(receiver, c.req.raw))
    .notFound((c) => c.json({ error: `Webhooks are received at ${path}.` }, 404))

  try {
    const server = await serve(app.fetch, port, values.host ?? (publicUrl ? undefined : '127.0.0.1'))
    undo.push(server.close)
    const host = values.host ?? '127.0.0.1'
    const address = `${host.includes(':') ? `[${host}]` : host}:${server.port}`
    const url = `http://${address}${path}`

    const tunnel = usesTunnel(values) ? await openTunnel(address, ngrokToken) : undefined
    if (tunnel) undo.push(tunnel.close)
    const base = tunnel?.url ?? publicUrl
    if (!base) return { url, close }

    const registered = base.endsWith(path) ? base : base + path
    const installId = `${tunnel ? 'tunnel' : 'start'}:${mirror.db.schema}`
    // A tunnel's address is new each time, and an account may have only 16 endpoints.
    if (tunnel) await removeRegistered(mirror, installId, (other) => other !== registered)
    if (!values.keepWebhook) undo.push(() => removeRegistered(mirror, installId, (other) => other === registered))
    const endpoints = await ensureEndpoints(mirror, { url: registered, installId })
    secrets.push(...endpoints.map(({ secret }) => secret))
    return { url, publicUrl: registered, close }
  } catch (error) {
    await close()
    throw error
  }
}

async function removeRegistered(mirror: Mirror, installId: string, isAt: (url: string) => boolean): Promise<void> {
  for (const endpoint of await managedEndpoints(mirror)) {
    if (isOurs(endpoint, installId) && isAt(endpoint.url)) await deleteWebhook(mirror, endpoint.id)
  }
}
