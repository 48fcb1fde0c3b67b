import type { Account } from '../account.ts'
import { invalid, noSuch, requireStatus } from '../errors.ts'
import { type Fields, nulls, type StripeObject } from '../objects.ts'
import type { World } from '../world.ts'
import { expireSession, priceLines, SESSION } from './checkout-sessions.ts'
import { createCustomer } from './customers.ts'
import { activePromotionCode } from './discounts.ts'
import { invoiceItemFor } from './invoice-items.ts'
import { pricing } from './invoice-lines.ts'
import { intentOf } from './invoice-payments.ts'
import { confirmPayment, createPaymentIntent, settlePayment } from './payment-intents.ts'
import { attach, NO_ADDRESS, paymentMethodFor } from './payment-methods.ts'
import { createSetupIntent } from './setup-intents.ts'
import { itemFor } from './subscription-items.ts'
import { startSubscription, subscriptionFor } from './subscriptions.ts'

/** What a buyer enters on the Checkout page. */
export interface Buyer {
  email?: string
  name?: string
  promotionCode?: string
  /** Pays by bank debit: the session completes `unpaid`, until `settleCheckout`. */
  payLater?: boolean
}

/** A session by its id alone, as a buyer's browser names it. One that has run out of time expires here. */
export function findSession(world: World, id: string): { account: Account; session: StripeObject } {
  const account: Account | undefined = world.notes.get(id)?.account
  const session = account?.find(SESSION, id)
  if (!account || !session) throw noSuch(SESSION, id)
  const isOver = session.status === 'open' && session.expires_at <= account.now()
  return { account, session: isOver ? expireSession(account, session) : session }
}

export function applyPromotionCode(account: Account, session: StripeObject, text: string): StripeObject {
  requireStatus(session, 'discount', 'open')
  const code = session.allow_promotion_codes && activePromotionCode(account, text.trim())
  if (!code) throw invalid('This promotion code is invalid.')
  return account.update(
    session,
    priceLines(account, session.id, account.all('item', session.id), { promotion_code: code.id }),
  )
}

function pay(account: Account, session: StripeObject, method: StripeObject): Fields {
  const { amount_total: amount, currency, customer } = session
  if (amount === 0) return { payment_status: 'no_payment_required' }
  const details = account.world.notes.get(session.id)?.payment_intent_data
  const intent = confirmPayment(
    account,
    createPaymentIntent(account, { ...details, amount, currency, customer }),
    method,
  )
  return { payment_intent: intent.id, payment_status: intent.status === 'succeeded' ? 'paid' : 'unpaid' }
}

function subscribe(account: Account, session: StripeObject, method: StripeObject): Fields {
  const { customer, discounts } = session
  attach(account, method, customer)
  const details = account.world.notes.get(session.id)?.subscription_data
  const blank = subscriptionFor(account, { ...details, customer, default_payment_method: method.id })
  const lines = account.all('item', session.id)
  for (const { amount_subtotal: amount, currency, description, price, quantity } of lines.filter(
    (line) => !line.price.recurring,
  )) {
    const item = invoiceItemFor(account, { amount, currency, customer, description, quantity })
    account.create({ ...item, pricing: pricing(price) }, 'invoiceitem.created')
  }
  const items = lines
    .filter((line) => line.price.recurring)
    .map(({ price, quantity }) => itemFor(account, blank, price, { quantity: quantity ?? undefined }))
  const { id, latest_invoice: invoice } = startSubscription(account, blank, items, { discounts })
  const isPaid = account.need('invoice', invoice).status === 'paid'
  return { invoice, payment_status: isPaid ? 'paid' : 'unpaid', subscription: id }
}

function saveMethod(account: Account, { customer }: StripeObject, method: StripeObject): Fields {
  const intent = createSetupIntent(account, { confirm: true, customer, payment_method: method.id })
  return { payment_status: 'no_payment_required', setup_intent: intent.id }
}

export function completeCheckout(account: Account, given: StripeObject, buyer: Buyer): StripeObject {
  requireStatus(given, 'pay', 'open')
  const session = buyer.promotionCode ? applyPromotionCode(account, given, buyer.promotionCode) : given
  const known = account.named('customer', session)
  const email = known?.email ?? session.customer_email ?? (buyer.email || 'buyer@example.com')
  const name = buyer.name || 'Sample Buyer'
  const country = session.shipping_address_collection?.allowed_countries?.[0]
  const address = { ...NO_ADDRESS, country: country ?? 'US', postal_code: '12345' }
  const customer =
    known ?? (session.customer_creation === 'always' ? createCustomer(account, { address, email, name }) : null)
  const method = paymentMethodFor(account, buyer.payLater ? 'pm_usBankAccount' : 'pm_card_visa')

  const details: Fields = {
    collected_information: {
      ...nulls('business_name individual_name'),
      shipping_details: country ? { address: { ...address, city: 'Sampleton', line1: '1 Sample Street' }, name } : null,
    },
    customer: customer?.id ?? null,
    customer_details: { address, email, name, phone: null, tax_exempt: 'none', tax_ids: [] },
  }
  const finish = session.mode === 'payment' ? pay : session.mode === 'subscription' ? subscribe : saveMethod
  const outcome = finish(account, { ...session, ...details }, method)
  return account.update(
    session,
    { ...details, ...outcome, status: 'complete', url: null },
    'checkout.session.completed',
  )
}

/** The bank debit of a completed session, while it is still under way. */
export function pendingPayment(account: Account, session: StripeObject): StripeObject | undefined {
  const intent = session.invoice
    ? intentOf(account, session.invoice)
    : account.find('payment_intent', session.payment_intent)
  return intent?.status === 'processing' ? intent : undefined
}

export function settleCheckout(account: Account, session: StripeObject, succeeds: boolean): StripeObject {
  const intent = pendingPayment(account, session)
  if (!intent) throw invalid('This Checkout Session has no payment under way.')
  settlePayment(account, intent, succeeds)
  const settled = account.update(session, { payment_status: succeeds ? 'paid' : 'unpaid' })
  account.emit(`checkout.session.async_payment_${succeeds ? 'succeeded' : 'failed'}`, settled)
  return settled
}

export function successUrl(session: StripeObject): string {
  return (session.success_url ?? session.return_url).replaceAll('{CHECKOUT_SESSION_ID}', session.id)
}
