import fc from 'fast-check'
import { expect, test } from 'vitest'
import { inOldShapes } from '../../support/billing/old-shapes.ts'
import { insertAccount } from '../../support/billing/rows.ts'
import { connect, createMigratedDatabase } from '../../support/database.ts'
import { startMirror } from '../../support/mirror.ts'
import { readView } from './figures.ts'
import { monthStart, plans, simulate } from './simulator.ts'

const HISTORIES = Number(process.env.HISTORIES ?? 15)
const SEED = Number(process.env.FIRST_SEED ?? 1)
const ZONES = ['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles', 'Asia/Kathmandu']
const CRUMB = 1e-6

function expectedMonths(truth, now) {
  const rows = []
  for (const [currency, customers] of Object.entries(truth).sort()) {
    const seen = new Set()
    for (let month = monthStart(now, -16); month <= now; month = monthStart(month, 1)) {
      const sums = {
        starting: 0,
        new: 0,
        expansion: 0,
        contraction: 0,
        churn: 0,
        reactivation: 0,
        ending: 0,
        subscribers: 0,
      }
      for (const [customer, months] of Object.entries(customers)) {
        const [from, to] = [months[monthStart(month, -1)] ?? 0, months[month] ?? 0]
        const began = seen.has(customer) ? 'reactivation' : 'new'
        sums[from < CRUMB ? began : to < CRUMB ? 'churn' : to > from ? 'expansion' : 'contraction'] += to - from
        sums.starting += from
        sums.ending += to
        if (to < CRUMB) continue
        sums.subscribers++
        seen.add(customer)
      }
      const figures = Object.entries(sums).map(([column, value]) => [column, expect.closeTo(value, 4)])
      const label = new Date(month * 1000).toISOString().slice(0, 7)
      if (seen.size > 0) rows.push({ currency, month: label, ...Object.fromEntries(figures) })
    }
  }
  return rows
}

test('random billing histories have the MRR that their simulator knows, in any time zone and API version', {
  timeout: 0,
}, async () => {
  const sql = connect(await createMigratedDatabase(), { max: 1 })
  const now = Math.floor(Date.now() / 1000)

  const property = fc.asyncProperty(plans, fc.constantFrom(...ZONES), fc.boolean(), async (plan, zone, old) => {
    const { objects, truth } = simulate(plan, now)
    await sql`select set_config('timezone', ${zone}, false)`
    await sql`begin`
    try {
      const account = await insertAccount(sql, old ? inOldShapes(objects) : objects)
      expect(await readView(sql, 'mrr_by_month', account, 'currency, month')).toEqual(expectedMonths(truth, now))
      expect([
        ...(await sql`
          select * from stripe.mrr_by_month m
          where starting + new + expansion + contraction + churn + reactivation <> ending
            or month > now() at time zone 'UTC' - interval '1 month'
              and ending <> (select coalesce(sum(mrr), 0) from stripe.subscription_mrr where currency = m.currency)`),
      ]).toEqual([])
    } finally {
      await sql`rollback`
    }
  })
  await fc.assert(property, {
    seed: SEED,
    numRuns: HISTORIES,
    endOnFailure: HISTORIES > 15,
  })
})

test('so have they after a default backfill of connected accounts that share ids, with coupons deleted', {
  timeout: 0,
}, async () => {
  const { stripe, sync, sql } = await startMirror({ connect: true })
  const now = Math.floor(Date.now() / 1000)
  const accounts = fc.sample(plans, { seed: SEED, numRuns: Math.ceil(HISTORIES / 5) }).map((plan, index) => {
    const account = index === 0 ? stripe.accountId : stripe.connectAccount()
    const { objects, truth } = simulate(plan, now)
    stripe.load(objects, { account })
    hideFromLists(stripe, objects, account)
    return { account, truth }
  })
  await sync.processUntilDone()

  for (const { account, truth } of accounts) {
    expect(await readView(sql, 'mrr_by_month', account, 'currency, month')).toEqual(expectedMonths(truth, now))
  }
})

/** Deletes the coupons and the discounts that have ended, and makes inline the prices that are used in one currency. */
function hideFromLists(stripe, objects, account) {
  const all = (type) => objects.filter(({ object }) => object === type)
  const inEuros = JSON.stringify(objects.filter(({ currency }) => currency === 'eur'))
  for (const price of all('price').filter(({ id }) => !inEuros.includes(id))) {
    stripe.put({ ...price, active: false }, { account, listableAfter: 1e9 })
  }
  const running = all('subscription')
    .flatMap((one) => [one, ...one.items.data])
    .flatMap(({ discounts }) => discounts)
  for (const { id } of all('discount')) if (!running.includes(id)) stripe.remove('discount', id, { account })

  // Under an item's own discount, these two fields are deeper than a list expands.
  const onItems = all('discount')
    .filter((one) => one.subscription_item)
    .map(({ source }) => source.coupon)
  for (const { id, applies_to, currency_options } of all('coupon')) {
    if (!onItems.includes(id) || !(applies_to || currency_options)) stripe.remove('coupon', id, { account })
  }
}
