import type Stripe from 'stripe'
import { managedEndpoints } from '../events/endpoints.ts'
import {
  deleteWebhook,
  ensureWebhook,
  findWebhook,
  type ManagedWebhook,
  type ManagedWebhookParams,
  type ManagedWebhookUpdate,
  updateWebhook,
} from './managed-webhooks.ts'
import { type Payload, processEvent, processWebhook, type Signature } from './receive.ts'
import type { Session } from './session.ts'

/** The methods that concern webhooks. `StripeSync` has them itself, and again under `sync.webhook`. */
export class WebhookMethods {
  readonly #session: Session

  constructor(session: Session) {
    this.#session = session
  }

  /**
   * Checks a delivery's signature and applies its event. Once this resolves, the event cannot be lost.
   *
   * @example
   * app.post('/stripe-webhooks', express.raw({ type: 'application/json' }), async (req, res) => {
   *   await sync.processWebhook(req.body, req.headers['stripe-signature'])
   *   res.json({ received: true })
   * })
   */
  processWebhook(payload: Payload, signature: Signature): Promise<void> {
    return processWebhook(this.#session, payload, signature)
  }

  /** Applies an event that you have verified yourself. One of a type that changes no table is only recorded. */
  processEvent(event: Stripe.Event | object): Promise<void> {
    return processEvent(this.#session, event)
  }

  /** Makes sure that Stripe sends events to `url`. Calls may race. The answer has a `secret` only if it is new. */
  findOrCreateManagedWebhook(url: string, params: ManagedWebhookParams = {}): Promise<Stripe.WebhookEndpoint> {
    return this.#session.call((mirror) => ensureWebhook(mirror, url, params, 'when new'))
  }

  /** Like `findOrCreateManagedWebhook`, since a URL has one endpoint, but the answer always has the `secret`. */
  createManagedWebhook(url: string, params: ManagedWebhookParams = {}): Promise<Stripe.WebhookEndpoint> {
    return this.#session.call((mirror) => ensureWebhook(mirror, url, params, 'always'))
  }

  /** Newest first. */
  listManagedWebhooks(): Promise<ManagedWebhook[]> {
    return this.#session.call(managedEndpoints)
  }

  getManagedWebhook(id: string): Promise<ManagedWebhook | null> {
    return this.#session.call((mirror) => findWebhook(mirror, 'id', id))
  }

  getManagedWebhookByUrl(url: string): Promise<ManagedWebhook | null> {
    return this.#session.call((mirror) => findWebhook(mirror, 'url', url))
  }

  updateManagedWebhook(id: string, params: ManagedWebhookUpdate): Promise<Stripe.WebhookEndpoint> {
    return this.#session.call((mirror) => updateWebhook(mirror, id, params))
  }

  /** Deletes the endpoint from Stripe and from the table. Answers false, and does nothing, if it is not managed. */
  deleteManagedWebhook(id: string): Promise<boolean> {
    return this.#session.call((mirror) => deleteWebhook(mirror, id))
  }
}
