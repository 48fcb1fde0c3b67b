// Why a figure may be wrong: a table that it rests on is not complete, or something in it cannot be valued.
import { typeOf } from '../../catalog/index.ts'
import type { Queryable } from '../../status/types.ts'
import { plural, some } from '../../status/words.ts'
import type { RevenueAccount } from './account.ts'

export interface RevenueWarning {
  code: Gap | Unvalued
  affects: 'mrr' | 'cash'
  message: string
  fix: string
}

type Gap = keyof typeof GAPS
type Unvalued = keyof typeof UNVALUED

const NEEDED = {
  mrr: ['subscriptions', 'invoices', 'invoice_items', 'customers', 'prices', 'coupons', 'discounts', 'tax_rates'],
  cash: ['balance_transactions'],
}

const GAPS = {
  not_chosen: ['not chosen for this mirror', 'Add what is missing to `--objects`, and install or backfill again.'],
  not_permitted: ['not permitted to the Stripe key', 'Give the key read access, then run `stripe-mirror backfill`.'],
  not_backfilled: ['not backfilled yet', 'Run `stripe-mirror backfill`.'],
  filling: ['still filling', 'Wait for the backfill. `stripe-mirror status` shows how far it is.'],
  failed: ['not complete, because the backfill failed', '`stripe-mirror status` says why.'],
} as const

const UNVALUED = {
  unknown_price: 'an item whose price is not known, and which is left out',
  no_amount: "an item whose price has no amount or no tiers in the subscription's currency, and which is left out",
  unknown_discount: 'a discount whose coupon cannot be valued, and which is not taken off',
}

const PASSES = `
select object, status, unavailable is not null as refused, completed
from :schema._pass_states join (
  select max(id) as id, bool_or(closed_at is not null and unavailable is null) as completed
  from :schema._passes where owner_id = $1 and account_id = $2 and repair and created is null group by object
) newest using (id)`

const PROBLEMS = `
select problem, count(distinct subscription)::integer as subscriptions, min(subscription) as example,
  to_json(array_agg(distinct price) filter (where price is not null)) as prices, to_char(min(since), 'YYYY-MM') as since
from :schema._mrr_items where _account_id = $1 and problem is not null group by problem order by problem`

interface Pass {
  object: string
  status: string
  refused: boolean
  completed: boolean
}

interface Problem {
  problem: Unvalued
  subscriptions: number
  example: string
  prices: string[] | null
  since: string
}

/** Read these before the figures, or a backfill that ends meanwhile leaves half-filled ones without their warning. */
export async function readWarnings(db: Queryable, account: RevenueAccount): Promise<RevenueWarning[]> {
  const [passes, problems] = await Promise.all([
    db.query<Pass>(PASSES, [account.owner, account.id]),
    db.query<Problem>(PROBLEMS, [account.id]),
  ])
  return [...gaps('mrr', account, passes), ...problems.map(unvalued), ...gaps('cash', account, passes)]
}

function* gaps(affects: 'mrr' | 'cash', { objects }: RevenueAccount, passes: Pass[]): Iterable<RevenueWarning> {
  function gapIn(table: string): Gap | undefined {
    const pass = passes.find(({ object }) => object === table)
    if (!objects.includes(table)) return 'not_chosen'
    if (!pass) return typeOf(table).routes.length > 0 ? 'not_backfilled' : undefined
    if (pass.refused) return 'not_permitted'
    if (pass.status === 'error') return 'failed'
    return pass.completed ? undefined : 'filling'
  }

  for (const [code, [state, fix]] of Object.entries(GAPS)) {
    const tables = NEEDED[affects].filter((table) => gapIn(table) === code)
    if (tables.length === 0) continue
    const message = `${affects === 'mrr' ? 'MRR' : 'Cash'} may be wrong: ${tables.join(', ')} ${tables.length > 1 ? 'are' : 'is'} ${state}.`
    yield { code: code as Gap, affects, message, fix }
  }
}

function unvalued({ problem, subscriptions, example, prices, since }: Problem): RevenueWarning {
  const named = problem === 'unknown_discount' || !prices ? example : some(prices)
  const have = subscriptions > 1 ? 'have' : 'has'
  return {
    code: problem,
    affects: 'mrr',
    message: `MRR may be wrong from ${since}: ${plural(subscriptions, 'subscription')} ${have} ${UNVALUED[problem]} (${named}).`,
    fix: 'The view `mrr_lines` has a `problem` for each. `stripe-mirror verify --repair` reads what Stripe still has.',
  }
}
