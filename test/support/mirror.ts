import { expect, onTestFinished } from 'vitest'
import { selectObjects } from '../../engine/catalog/index.ts'
import { StripeSync } from '../../engine/index.ts'
import { startStripe } from '../../sandbox/stripe/index.ts'
import { connect, createMigratedDatabase } from './database.ts'

export const WEBHOOK_SECRET = 'whsec_test_secret'

export const quiet = { info() {}, warn() {}, error() {} }

/** A sandbox Stripe without rate limits, a migrated database and the library between them, all ended with the test. */
export async function startMirror(options = {}) {
  const databaseUrl = await createMigratedDatabase()
  return joinMirror({ databaseUrl, sql: connect(databaseUrl), onTestFinished }, options)
}

/** The same in a database that tests share. A concurrent test must pass the `onTestFinished` of its own context. */
export async function joinMirror({ databaseUrl, sql, onTestFinished }, { stripe: stripeOptions = {}, ...config } = {}) {
  const stripe = await startStripe({ limits: false, ...stripeOptions })
  onTestFinished(() => stripe.close())

  /** Another client of the same account and database. */
  function createSync(overrides = {}) {
    const sync = new StripeSync({
      poolConfig: { connectionString: databaseUrl, max: 5 },
      stripeSecretKey: stripe.secretKey,
      stripeApiUrl: stripe.url,
      stripeWebhookSecret: WEBHOOK_SECRET,
      maxRequestsPerSecond: 2000,
      logger: quiet,
      ...config,
      ...overrides,
    })
    onTestFinished(() => sync.close())
    return sync
  }
  const sync = createSync()

  return {
    stripe,
    sync,
    sql,
    databaseUrl,
    createSync,
    /** Signs an event and hands it to `processWebhook`. */
    deliver(event, to = sync) {
      const { payload, signature } = stripe.sign(event, WEBHOOK_SECRET)
      return to.processWebhook(payload, signature)
    },
    /** Compares tables, and those of their children, with what Stripe holds. */
    expectExact: (objects, account = stripe.accountId) => expectExact(stripe, sql, objects, account),
  }
}

/** The objects whose ids are `excused` may differ, and so may their children. */
export async function expectExact(stripe, sql, objects, account = stripe.accountId, excused = new Set()) {
  for (const type of selectObjects(objects)) {
    const children = type.children ?? []
    const ignored = [...(type.volatile ?? []), ...children.map(({ field }) => field), 'client_secret']
    const parents = stripe.all(type.idFrom ? 'customer' : type.object, { account }).filter(({ id }) => !excused.has(id))
    if (!type.idFrom) expect(await stored(type, 'id', ignored), type.table).toEqual(comparable(parents, ignored))

    for (const child of children) {
      const truth = parents.flatMap(({ id }) =>
        stripe.all(child.object, { account, parent: id }).map((object) => ({ ...object, [child.parent]: id })),
      )
      expect(await stored(child, child.parent, []), child.table).toEqual(comparable(truth, []))
    }
  }

  async function stored({ table, deletion }, owner, ignored) {
    const rows = await sql`select _raw_data from stripe.${sql(table)} where _account_id = ${account}`
    const live = rows.map((row) => row._raw_data).filter((object) => !(deletion === 'flag' && object.deleted))
    return comparable(
      live.filter((object) => !excused.has(object[owner])),
      ignored,
    )
  }
}

/** What Stripe answers on request for an object that was stored without the field. */
function saysNothing({ object }, field, value) {
  if (object === 'price') return field === 'currency_options' && Object.keys(value ?? {}).length <= 1
  return object === 'item' && ['discounts', 'taxes'].includes(field) && value.length === 0
}

function comparable(objects, ignored) {
  // A line's id can repeat under another parent.
  const keyOf = (object) => [object.id, object.invoice, object.checkout_session].join()
  return objects
    .map((object) =>
      Object.fromEntries(
        Object.entries(object).filter(
          ([field, value]) => !ignored.includes(field) && !saysNothing(object, field, value),
        ),
      ),
    )
    .sort((a, b) => keyOf(a).localeCompare(keyOf(b)))
}
