import type { Account } from './account.ts'
import { invalid, missingParam } from './errors.ts'
import { DAY, type Fields, idOf, isRecord, type StripeObject } from './objects.ts'
import type { List } from './surface/lists.ts'

type Test = (object: StripeObject) => boolean
type Filter = (object: StripeObject, wanted: Fields[string], account: Account) => boolean

const BOUNDS = ['gt', 'gte', 'lt', 'lte']
const ENDED = ['canceled', 'incomplete_expired']
const HIDDEN_ON_TEST_CLOCKS = ['customer', 'invoice', 'invoiceitem', 'quote', 'subscription', 'subscription_schedule']

/** The first and last second that a `created`-like parameter admits. */
export function range(wanted: unknown, param: string): [from: number, to: number] {
  if (typeof wanted === 'number') return [wanted, wanted]
  if (wanted !== undefined && !isRecord(wanted)) throw invalid(`Invalid integer: ${wanted ?? ''}`, param)
  const bounds = wanted ?? {}
  for (const [bound, value] of Object.entries(bounds)) {
    const name = `${param}[${bound}]`
    if (!BOUNDS.includes(bound)) throw invalid(`Received unknown parameter: ${name}`, name, 'parameter_unknown')
    if (!Number.isInteger(value)) throw invalid(`Invalid integer: ${value ?? ''}`, name, 'parameter_invalid_integer')
  }
  const { gt = -Infinity, gte = -Infinity, lt = Infinity, lte = Infinity } = bounds
  return [Math.max(gt + 1, gte), Math.min(lt - 1, lte)]
}

function matches(actual: unknown, wanted: unknown): boolean {
  if (!isRecord(wanted)) return String(idOf(actual) ?? actual) === String(wanted)
  if (!Object.keys(wanted).some((key) => BOUNDS.includes(key))) {
    return isRecord(actual) && Object.entries(wanted).every(([field, value]) => matches(actual[field], value))
  }
  const [from, to] = range(wanted, 'range')
  return typeof actual === 'number' && actual >= from && actual <= to
}

function matchesPattern(text: string, pattern: string): boolean {
  const parts = pattern.split('*').map((part) => part.replace(/\W/g, '\\$&'))
  return new RegExp(`^${parts.join('.*')}$`).test(text)
}

const anyItem =
  (field: string): Filter =>
  (subscription, wanted, account) =>
    account.all('subscription_item', subscription.id).some((item) => matches(item[field], wanted))
const always: Filter = () => true

/** The filters that do not simply compare the field of their name, as `type.param` or `param`. */
const FILTERS: Record<string, Filter> = {
  archived: (object, archived) => object.active !== archived,
  created_after: (object, time) => object.created > time,
  created_before: (object, time) => object.created < time,
  end_time: always,
  ids: (object, ids) => ids.includes(object.id),
  lookup_keys: (object, keys) => keys.includes(object.lookup_key),
  order_by: always,
  ownership: always,
  start_time: always,
  value_grouping_window: always,
  'billing.meter_event_summary.customer': always,
  'event.delivery_success': (event, success) => (event.pending_webhooks === 0) === success,
  'event.type': (event, pattern) => matchesPattern(event.type, pattern),
  'event.types': (event, types) => types.includes(event.type),
  'invoice.subscription': (invoice, id) => invoice.parent?.subscription_details?.subscription === id,
  'invoiceitem.pending': (item, pending) => (item.invoice === null) === pending,
  'promotion_code.code': (object, code) => object.code.toLowerCase() === code.toLowerCase(),
  'promotion_code.coupon': (object, id) => object.promotion?.coupon === id,
  'subscription.current_period_end': anyItem('current_period_end'),
  'subscription.current_period_start': anyItem('current_period_start'),
  'subscription.plan': anyItem('plan'),
  'subscription.price': anyItem('price'),
  'subscription.status': ({ status }, wanted) =>
    wanted === 'all' || wanted === status || (wanted === 'ended' && ENDED.includes(status)),
  'subscription_schedule.scheduled': ({ status }, scheduled) => (status === 'not_started') === scheduled,
  'tax.registration.status': ({ status }, wanted) => wanted === 'all' || wanted === status,
}

/** What a list leaves out unless asked. */
function defaults(account: Account, list: List, params: Fields): Test[] {
  const [type] = list.types
  const { listedPaymentMethods: listed, listsAutomaticTaxRates } = account.world.settings
  if (list.path === '/payment_methods' && !params.customer && listed === 'refused') throw missingParam('customer')
  const oldestEvent = account.now() - 30 * DAY
  const rules: [applies: boolean, Test][] = [
    [type === 'account', ({ id }) => id !== account.id],
    [type === 'billing.alert', ({ status }) => status !== 'archived'],
    [type === 'event', ({ created }) => created >= oldestEvent],
    [type === 'price' && params.active === undefined, ({ active }) => active !== false],
    [type === 'price' || type === 'plan', ({ id }) => !account.world.notes.get(id)?.inline],
    [type === 'review', ({ open }) => open !== false],
    [type === 'subscription' && !params.status, ({ status }) => status !== 'canceled'],
    [list.path === '/tax_ids' && !params.owner, ({ customer }) => !customer],
    [
      list.path === '/payment_methods' && !params.customer && listed !== 'all',
      (method) => !method.customer || (typeof listed === 'function' && listed(method)),
    ],
    [type === 'tax_rate' && !listsAutomaticTaxRates, ({ rate_type }) => !rate_type],
    [
      HIDDEN_ON_TEST_CLOCKS.includes(type) &&
        !(params.test_clock || params.customer || params.subscription || params.invoice),
      ({ test_clock }) => !test_clock,
    ],
  ]
  return rules.filter(([applies]) => applies).map(([, test]) => test)
}

/** Whether an object belongs in a list, `created` aside. */
export function listFilter(account: Account, list: List, params: Fields): Test {
  const [type] = list.types
  for (const param of ['ids', 'lookup_keys', 'types']) {
    if (param in params && !Array.isArray(params[param])) throw invalid('Invalid array', param)
  }
  if (params.type && params.types) throw invalid('You may only specify one of these parameters: type, types.', 'type')
  if (params.types?.length > 20) throw invalid('You may specify at most 20 types.', 'types')
  account.named('test_helpers.test_clock', params, 'test_clock')

  const tests = defaults(account, list, params)
  for (const param of list.filters) {
    const wanted = params[param]
    if (wanted === undefined || param === 'created' || param === list.parent?.param) continue
    if (wanted === null) throw invalid(`You passed an empty string for '${param}'.`, param, 'parameter_invalid_empty')
    const filter = FILTERS[`${type}.${param}`] ?? FILTERS[param]
    tests.push((object) => (filter ? filter(object, wanted, account) : matches(object[param], wanted)))
  }
  return (object) => tests.every((test) => test(object))
}
