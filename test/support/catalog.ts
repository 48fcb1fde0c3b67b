import { afterAll, beforeAll } from 'vitest'
import { StripeSync } from '../../engine/index.ts'
import { openMirror } from '../../engine/library/open.ts'
import { openDatabase } from '../../engine/postgres/database.ts'
import { startStripe } from '../../sandbox/stripe/index.ts'
import { connect, createMigratedDatabase } from './database.ts'

const WEBHOOK_SECRET = 'whsec_test'
const quiet = { info() {}, warn() {}, error() {} }

/** One database for a whole file. Each test has a Stripe of its own, whose accounts keep its rows apart. */
export function sharedDatabase() {
  const open: { close(): Promise<void> }[] = []
  let databaseUrl = ''
  let sql: ReturnType<typeof connect>

  beforeAll(async () => {
    databaseUrl = await createMigratedDatabase()
    sql = connect(databaseUrl)
  })
  afterAll(async () => {
    for (const each of open.reverse()) await each.close()
  })

  function closing(resource) {
    open.push(resource)
    return resource
  }

  return async function start({ stripe: options = {}, ...config } = {}) {
    const stripe = closing(await startStripe({ limits: false, ...options }))
    const common = { stripeApiUrl: stripe.url }
    const createSync = (overrides = {}): StripeSync =>
      closing(
        new StripeSync({
          ...common,
          poolConfig: { connectionString: databaseUrl, max: 3 },
          stripeSecretKey: stripe.secretKey,
          stripeWebhookSecret: WEBHOOK_SECRET,
          maxRequestsPerSecond: 5000,
          logger: quiet,
          ...config,
          ...overrides,
        }),
      )
    const sync = createSync()
    let db: ReturnType<typeof openDatabase> | undefined
    return {
      stripe,
      sql,
      databaseUrl,
      createSync,
      sync,
      deliver(event, to = sync) {
        const { payload, signature } = stripe.sign(event, WEBHOOK_SECRET)
        return to.processWebhook(payload, signature)
      },
      /** The engine's own context, as each run of the worker function opens it. */
      open(settings = {}, stripeKey = stripe.secretKey) {
        db ??= closing(openDatabase({ url: databaseUrl, max: 3 }))
        return openMirror({ ...common, db, stripeKey, log: quiet, settings: { rateLimit: 5000, ...settings } })
      },
      /** One column of an account's rows, in order. */
      async column(table: string, name = 'id', account = stripe.accountId) {
        const rows =
          await sql`select ${sql(name)} as value from stripe.${sql(table)} where _account_id = ${account} order by 1`
        return rows.map(({ value }) => value)
      },
    }
  }
}
