import type Stripe from 'stripe'
import { describeError } from '../../engine/base/errors.ts'
import { isMissing } from '../../engine/stripe/errors.ts'
import { digest } from './digest.ts'
import type { Shop } from './shop.ts'
import type { StripeClient } from './stripe.ts'

export type OrderStatus = 'paid' | 'authorized' | 'pending' | 'failed' | 'open' | 'expired'

export interface Order {
  session: Stripe.Checkout.Session
  items: Stripe.LineItem[]
  status: OrderStatus
}

type Mirrored = Omit<Order, 'status'>

/** An order, if the browser with this secret placed it. Stripe is asked until the mirror has it as paid. */
export async function findOrder(shop: Shop, id: string, buyer: string | undefined): Promise<Order | undefined> {
  if (!buyer || !/^cs_\w{1,250}$/.test(id)) return undefined
  const owner = await digest(buyer)
  const mirrored = await readMirror(shop, id)
  if (mirrored && mirrored.session.metadata?.shop_buyer !== owner) return undefined
  const known = mirrored?.session.status === 'complete' && mirrored.items.length > 0 ? mirrored : undefined
  if (known && known.session.payment_status !== 'unpaid') return { ...known, status: 'paid' }

  try {
    return await askStripe(shop.stripe, id, owner)
  } catch (error) {
    if (isMissing(error)) return undefined
    if (!known) throw error
    console.error(`Stripe did not tell how an order stands: ${describeError(error)}`)
    return { ...known, status: 'pending' }
  }
}

async function readMirror(shop: Shop, id: string): Promise<Mirrored | undefined> {
  const [row] = await shop.database.query<Mirrored>(
    `select session._raw_data as session, to_jsonb(array(
      select item._raw_data from :schema.checkout_session_line_items item
      where item.checkout_session = session.id and item._account_id = $1
      order by item.description, item.id
    )) as items
    from :schema.checkout_sessions session where session.id = $2 and session._account_id = $1`,
    [await shop.account(), id],
  )
  return row
}

async function askStripe(stripe: StripeClient, id: string, owner: string): Promise<Order | undefined> {
  const session = await stripe.get<Stripe.Checkout.Session>(`/v1/checkout/sessions/${id}`)
  if (session.metadata?.shop_buyer !== owner) return undefined
  const [{ data: items }, status] = await Promise.all([
    stripe.get<Stripe.ApiList<Stripe.LineItem>>(`/v1/checkout/sessions/${id}/line_items`, { limit: 100 }),
    statusOf(stripe, session),
  ])
  return { session, items, status }
}

/** A session says only `unpaid`, whether its payment is under way, held for capture or refused. */
async function statusOf(stripe: StripeClient, session: Stripe.Checkout.Session): Promise<OrderStatus> {
  if (session.status !== 'complete') return session.status === 'expired' ? 'expired' : 'open'
  if (session.payment_status !== 'unpaid') return 'paid'
  const intent = idOf(session.payment_intent) ?? (await intentOfInvoice(stripe, idOf(session.invoice)))
  switch (intent && (await stripe.get<Stripe.PaymentIntent>(`/v1/payment_intents/${intent}`)).status) {
    case 'succeeded':
      return 'paid'
    case 'requires_capture':
      return 'authorized'
    case 'requires_payment_method':
    case 'canceled':
      return 'failed'
    default:
      return 'pending'
  }
}

async function intentOfInvoice(stripe: StripeClient, invoice: string | undefined): Promise<string | undefined> {
  if (!invoice) return undefined
  const { data } = await stripe.get<Stripe.ApiList<Stripe.InvoicePayment>>('/v1/invoice_payments', { invoice })
  return idOf(data[0]?.payment.payment_intent)
}

/** The customer whose billing portal an order opens. Checkout made that customer for this order alone. */
export function subscriberOf({ session }: Order): string | undefined {
  return session.subscription ? idOf(session.customer) : undefined
}

function idOf(reference: string | { id: string } | null | undefined): string | undefined {
  return typeof reference === 'string' ? reference : reference?.id
}
