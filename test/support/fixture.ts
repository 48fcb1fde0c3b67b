import { test as base, beforeAll } from 'vitest'
import { connect, createMigratedDatabase } from './database.ts'
import { joinMirror } from './mirror.ts'
import { hurried } from './time.ts'

/** The one database of a test file. Each test has a Stripe account of its own in it. */
export const shared = {}

beforeAll(async () => {
  shared.databaseUrl = await createMigratedDatabase()
  shared.sql = connect(shared.databaseUrl)
})

/** A test that runs beside the others. `start` takes the objects to mirror, and then the options of `startMirror`. */
export const test = base.extend({
  start: ({ onTestFinished }, use) =>
    use(async (objects, options) =>
      withHelpers(await joinMirror({ ...shared, onTestFinished }, { objects, ...options })),
    ),
}).concurrent

function withHelpers(mirror) {
  const { stripe, sync, sql } = mirror
  return {
    ...mirror,
    /** Delivers events one after another, and lets the re-reads that they cause run. */
    async deliverAll(events = stripe.takeEvents()) {
      for (const event of events) await hurried(mirror, () => mirror.deliver(event))
    },
    catchUp: () => hurried(mirror, () => sync.catchUp()),
    backfill: () => hurried(mirror, () => sync.processUntilDone()),
    verify: (options) => hurried(mirror, () => sync.verify(options)),
    /** Runs an action within the present second of Stripe's clock, and answers the events that it caused. */
    inOneSecond(action) {
      stripe.clock.at(stripe.clock.now(), action)
      return stripe.takeEvents()
    },
    rows: async (table, columns = 'id') => [
      ...(await sql.unsafe(`select ${columns} from stripe.${table} where _account_id = $1 order by id`, [
        stripe.accountId,
      ])),
    ],
    /** Makes a recurring task due, and runs it. */
    async runNow(kind) {
      await sql`update stripe._tasks set run_at = now() where owner_id = ${stripe.accountId} and kind = ${kind}`
      await hurried(mirror, () => sync.catchUp())
    },
  }
}
