// Asks Stripe what its documents leave open. The mirror is built to work with either answer, unless a fact says not.
import { describeError } from '../../../engine/base/errors.ts'
import { sleep } from '../../../engine/base/time.ts'
import type { StripeApi } from '../../../engine/stripe/api.ts'
import { isLostCursor, isRejected } from '../../../engine/stripe/errors.ts'
import { eventSpan } from '../../../engine/stripe/span.ts'
import { type Made, NAME, type TestObjects } from './objects.ts'

export interface Fact {
  question: string
  answer: string
  /** The mirror's guarantees assume another answer. */
  unexpected?: boolean
}

interface Context {
  api: StripeApi
  objects: TestObjects
  signal: AbortSignal
}

type Probe = (context: Context) => Promise<Fact[]>

const LISTING_PATIENCE_MS = 5000

const yesOrNo = (question: string, holds: boolean): Fact => ({ question, answer: holds ? 'yes' : 'no' })
const holds = (list: Made[], { id }: Made): boolean => list.some((entry) => entry.id === id)

/** The event of this type about an object, once `/v1/events` lists it. */
async function listedEvent({ objects, signal }: Context, type: string, { id }: Made): Promise<Made | undefined> {
  const endsAt = performance.now() + LISTING_PATIENCE_MS
  while (true) {
    const events = await objects.list('events', { type, limit: 20 })
    const event = events.find(({ data }) => (data as { object?: Made }).object?.id === id)
    if (event || performance.now() > endsAt) return event
    await sleep(500, signal)
    signal.throwIfAborted()
  }
}

const events: Probe = async (context) => {
  const { body: product, span } = await context.objects.create('products', { name: NAME })
  const madeAt = performance.now()
  const event = await listedEvent(context, 'product.created', product)
  const question = 'How soon is an event listed?'
  if (!event) return [{ question, answer: `not within ${LISTING_PATIENCE_MS / 1000} s` }]
  const stamped = eventSpan(event.created, 'creation')
  return [
    { question, answer: `within ${((performance.now() - madeAt) / 1000).toFixed(1)} s` },
    {
      question: "How far is an event's time from its change?",
      answer: `${event.created - product.created} s`,
      unexpected: stamped.earliest > span.latest || stamped.latest < span.earliest,
    },
    { question: 'In which API version are events listed?', answer: String(event.api_version) },
  ]
}

const lists: Probe = async ({ objects }) => {
  const create = async (active = true): Promise<Made> => (await objects.create('products', { name: NAME, active })).body
  const made = [await create(false), await create(), await create()] as const
  const [archived, , deleted] = made
  const before = (await objects.list('products')).filter((product) => holds([...made], product))
  const places = before.map(({ id }) => made.findIndex((product) => product.id === id))
  const isTied = new Set(before.map(({ created }) => created)).size < before.length
  const isNewestFirst = places.every((place, index) => place < (places[index - 1] ?? made.length))

  await objects.remove('products', deleted.id)
  const isListed = holds(await objects.list('products'), deleted)
  const isCursor = await objects.list('products', { starting_after: deleted.id, limit: 1 }).then(
    () => true,
    (error) => (isLostCursor(error) ? false : Promise.reject(error)),
  )
  return [
    {
      question: 'Is a list newest first within one second?',
      answer: isTied ? (isNewestFirst ? 'yes' : 'no') : 'not seen: no two were made in one second',
    },
    { ...yesOrNo('Are archived products listed?', holds(before, archived)), unexpected: !holds(before, archived) },
    { ...yesOrNo('Are deleted products listed?', isListed), unexpected: isListed },
    yesOrNo('Can a list go on from a deleted object?', isCursor),
  ]
}

const plans: Probe = async (context) => {
  const { objects } = context
  const { body: product } = await objects.create('products', { name: NAME })
  const terms = { product: product.id, currency: 'usd', interval: 'month', amount: 100 }
  const { body: plan } = await objects.create('plans', terms)
  return [yesOrNo('Does a new plan also send price.created?', !!(await listedEvent(context, 'price.created', plan)))]
}

const onRequest: Probe = async ({ objects }) => {
  const { body: product } = await objects.create('products', { name: NAME })
  const { body: customer } = await objects.create('customers', { name: NAME })
  const { body: coupon } = await objects.create('coupons', {
    name: NAME,
    amount_off: 100,
    currency: 'usd',
    duration: 'once',
    'currency_options[eur][amount_off]': 100,
    'applies_to[products]': [product.id],
  })
  const unasked = [
    ...['applies_to', 'currency_options'].filter((field) => field in coupon).map((field) => `coupon.${field}`),
    ...['sources', 'subscriptions', 'tax_ids', 'tax', 'cash_balance', 'invoice_credit_balance']
      .filter((field) => field in customer)
      .map((field) => `customer.${field}`),
  ]
  return [{ question: 'Which optional fields come without expand?', answer: unasked.join(', ') || 'none' }]
}

const drafts: Probe = async ({ objects }) => {
  const { body: customer } = await objects.create('customers', { name: NAME })
  const { body: draft } = await objects.create('invoices', { customer: customer.id, auto_advance: false })
  const isListed = holds(await objects.list('invoices'), draft)
  return [{ ...yesOrNo('Are draft invoices listed?', isListed), unexpected: !isListed }]
}

const paymentMethods: Probe = async ({ api, objects }) => {
  const { body: customer } = await objects.create('customers', { name: NAME })
  const { body: card } = await api.send<Made>({
    method: 'POST',
    path: '/v1/payment_methods/pm_card_visa/attach',
    query: { customer: customer.id },
  })
  const listed = await objects.list('payment_methods').then(
    (methods) => (holds(methods, card) ? 'yes' : 'no'),
    (error) => (isRejected(error) ? `no, it answers ${error.status}` : Promise.reject(error)),
  )
  await objects.remove('customers', customer.id)
  const { body: after } = await api.send({ path: `/v1/payment_methods/${card.id}` })
  return [
    { question: "Does /v1/payment_methods list customers' cards?", answer: listed },
    yesOrNo('Does deleting a customer detach their card?', after.customer === null),
  ]
}

const PROBES: Record<string, Probe> = {
  Events: events,
  Lists: lists,
  Plans: plans,
  'Optional fields': onRequest,
  'Draft invoices': drafts,
  'Payment methods': paymentMethods,
}

/** A probe that Stripe refuses, as it may a restricted key, says so and does not stop the others. */
export async function tryFacts(context: Context): Promise<Fact[]> {
  const facts: Fact[] = []
  for (const [topic, probe] of Object.entries(PROBES)) {
    try {
      facts.push(...(await probe(context)))
    } catch (error) {
      context.signal.throwIfAborted()
      facts.push({ question: topic, answer: `not tried: ${describeError(error)}` })
    }
  }
  return facts
}
