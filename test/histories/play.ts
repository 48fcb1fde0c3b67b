// Plays one history against a Stripe of its own, and compares the mirror with that Stripe.
import { setImmediate } from 'node:timers/promises'
import { expect } from 'vitest'
import { openDelivery, receive } from '../../engine/events/receive.ts'
import { catchUpNow } from '../../engine/library/catch-up.ts'
import { openMirror } from '../../engine/library/open.ts'
import { queueBackfill } from '../../engine/library/passes.ts'
import { verify } from '../../engine/library/verify.ts'
import { mirroredTypes } from '../../engine/mirror/mirror.ts'
import { enqueue, PRIORITY } from '../../engine/queue/task.ts'
import { work } from '../../engine/queue/worker.ts'
import { startPasses } from '../../engine/reads/passes.ts'
import { EVENT_LISTING_LAG } from '../../engine/stripe/span.ts'
import { ALL_KINDS } from '../../engine/tasks.ts'
import { startStripe } from '../../sandbox/stripe/index.ts'
import { expectExact, quiet, WEBHOOK_SECRET } from '../support/mirror.ts'
import { hurried, passTime } from '../support/time.ts'
import { modelAccount } from './account.ts'
import { tablesOf } from './objects.ts'
import { modelWorkers } from './workers.ts'

/** Answers how many requests the mirror made. */
export async function play(history, { db, sql }) {
  const stripe = await startStripe({
    limits: false,
    eventListingLag: history.eventListingLag,
    listedPaymentMethods: history.listedPaymentMethods,
  })
  try {
    stripe.clock.advance(history.skew)
    stripe.intercept(({ params }) => {
      if (params.limit > history.pageSize) params.limit = String(history.pageSize)
    })
    const ids = history.connect ? [stripe.accountId, stripe.connectAccount()] : [stripe.accountId]
    const accounts = ids.map((id) => modelAccount(stripe, id, history))
    stripe.takeEvents()

    const mirror = await install(history, stripe, db)
    await takeSteps(history.steps, { stripe, sql, mirror, accounts })
    expect(await sql`select task from usurped_commits where owner = ${stripe.accountId}`, 'lost leases').toEqual([])

    await passTime({ stripe, sql }, 20 + EVENT_LISTING_LAG)
    await hurried({ stripe, sql }, () => catchUpNow(mirror, { kinds: ALL_KINDS }))
    const tables = tablesOf(history.kinds)
    for (const { id, unannounced, unnamed } of accounts) {
      await expectExact(stripe, sql, tables, id, new Set([...unannounced, ...unnamed()]))
    }
    const termless = await sql`
      select id from stripe._known_discounts where _account_id in ${sql(ids)} and terms -> 'applies_to' is null`
    expect(termless, 'discounts without terms').toEqual([])
    const ambiguous = await sql`select key from stripe._records where account_id in ${sql(ids)} and doubt`
    expect(ambiguous, 'ambiguous records').toEqual([])

    const report = await hurried({ stripe, sql }, () => verify(mirror, mirroredTypes(mirror), true))
    expect(report).toMatchObject({ ok: true })
    if (accounts.every(({ unannounced }) => unannounced.size === 0)) expect(report.tables).toEqual({})
    for (const account of accounts) {
      const excused = [...account.unnamed(), ...(await neverShown(stripe, sql, account))]
      await expectExact(stripe, sql, tables, account.id, new Set(excused))
    }
    expect(await sql`select id from stripe.events where _account_id in ${sql(ids)} and state = 'failed'`).toEqual([])
    return { requests: stripe.requests.length }
  } finally {
    await stripe.close()
  }
}

/** The payment methods that were detached, unannounced, before the mirror saw them. No list need hold them. */
async function neverShown(stripe, sql, { id: account, unannounced }) {
  const rows = await sql`select id from stripe.payment_methods where _account_id = ${account}`
  return stripe
    .all('payment_method', { account })
    .filter(({ id, customer }) => customer === null && unannounced.has(id) && !rows.some((row) => row.id === id))
    .map(({ id }) => id)
}

/** As an install does, it queues the backfill and finds the connected accounts. */
async function install({ kinds, connect, backfilledFirst }, stripe, db) {
  const mirror = await openMirror({
    db,
    stripeKey: stripe.secretKey,
    stripeApiUrl: stripe.url,
    retries: 0,
    settings: { objects: tablesOf(kinds), connect, rateLimit: 10_000 },
    log: quiet,
  })
  await queueBackfill(mirror, 'model')
  await work(mirror, { kinds: backfilledFirst ? ALL_KINDS : { discover: ALL_KINDS.discover } })
  return mirror
}

async function takeSteps(steps, { stripe, sql, mirror, accounts }) {
  const workers = modelWorkers(mirror, 2)
  const undelivered = []
  const underWay = []
  const faults = []
  let slow

  async function deliver(event) {
    const { payload, signature } = stripe.sign(event, WEBHOOK_SECRET)
    const delivery = await openDelivery(new TextEncoder().encode(payload), signature, [WEBHOOK_SECRET])
    await receive(mirror.db, delivery.event, { owner: mirror.accountId, clock: delivery.clock })
  }

  async function sendSlowAnswer() {
    slow?.release()
    slow = undefined
    await setImmediate()
  }

  const actions = {
    change(step) {
      stripe.settings.eventSkew = step.stamp
      const event = accounts.at(step.connected ? -1 : 0).change(step)
      if (event && step.delivery === 'now') return deliver(event)
      if (event && step.delivery === 'later') undelivered.push(event)
    },
    deliver({ pick, again }) {
      const index = pick % undelivered.length
      if (undelivered.length > 0) return deliver(again ? undelivered[index] : undelivered.splice(index, 1)[0])
    },
    work: ({ worker, turns }) => Promise.race([workers.work(worker, turns), ...(slow ? [slow.reached] : [])]),
    async wait({ seconds }) {
      // A request that was under way across the jump would seem to have been sent later than it was.
      await sendSlowAnswer()
      await passTime({ stripe, sql }, seconds)
    },
    stall: ({ worker }) => workers.stall(worker),
    resume: ({ worker }) => workers.resume(worker),
    kill: ({ worker }) => workers.kill(worker),
    disconnect: ({ worker, afterCommit }) => workers.disconnect(worker, afterCommit),
    async slowAnswer() {
      await sendSlowAnswer()
      slow = stripe.holdAnswer(/^GET/)
    },
    fault: ({ fault }) => faults.push(stripe.fail(/^GET/, fault, 2)),
    catchUp() {
      const tasks = accounts.map(({ id }) => ({ account: id, kind: 'catch_up', key: '', priority: PRIORITY.catchUp }))
      return mirror.db.batch([enqueue(mirror.accountId, tasks)])
    },
    fullPass: () =>
      mirror.db.batch([startPasses(mirror, mirror.accountId, mirroredTypes(mirror), { triggeredBy: 'model' })]),
  }

  try {
    for (const step of steps) {
      const done = actions[step.type](step)
      if (step.alongside) underWay.push(done)
      else await done
    }
  } finally {
    for (const end of faults) end()
    await sendSlowAnswer()
    await Promise.all([workers.rest(), ...underWay])
  }
  for (const event of undelivered) if (event.object === 'v2.core.event') await deliver(event)
}
