// Reads one account's rows of the revenue views. Amounts are in the currency's smallest unit, and a month is `2026-03`.
import type { Queryable } from '../../status/types.ts'

export const MOVEMENTS = ['new', 'expansion', 'reactivation', 'contraction', 'churn'] as const
export const CASH = ['gross', 'refunds', 'disputes', 'fees'] as const

export type Movement = (typeof MOVEMENTS)[number]

export interface Monthly {
  currency: string
  month: string
}

export interface MrrMonth extends Monthly, Record<Movement, number> {
  starting: number
  ending: number
  subscribers: number
  subscribers_gained: number
  subscribers_lost: number
  customer_churn: number | null
  revenue_churn: number | null
  net_revenue_retention: number | null
  revenue_per_customer: number | null
}

export interface CashMonth extends Monthly, Record<(typeof CASH)[number] | 'net', number> {}

export interface TrialMonth extends Monthly {
  trials: number
  converted: number
  conversion: number
}

export interface Mover extends Monthly {
  customer: string
  name: string | null
  email: string | null
  movement: Movement
  starting: number
  change: number
  ending: number
}

export interface CohortMonth extends Monthly {
  cohort: string
  age: number
  customers: number
  customer_retention: number
  revenue_retention: number
}

export interface ProductShare {
  currency: string
  product: string
  name: string | null
  mrr: number
  subscribers: number
}

export function readMrr(db: Queryable, account: string): Promise<MrrMonth[]> {
  return read(db, 'select * from :schema.mrr_ratios where _account_id = $1', 'currency, month', [account])
}

export function readCash(db: Queryable, account: string): Promise<CashMonth[]> {
  return read(db, 'select * from :schema.revenue_by_month where _account_id = $1', 'currency, month', [account])
}

export function readTrials(db: Queryable, account: string): Promise<TrialMonth[]> {
  return read(db, 'select * from :schema.trial_conversion where _account_id = $1', 'currency, month', [account])
}

export function readCohorts(db: Queryable, account: string, since: string): Promise<CohortMonth[]> {
  const query = 'select * from :schema.mrr_cohorts where _account_id = $1 and cohort >= $2::date'
  return read(db, query, 'currency, cohort, month', [account, `${since}-01`])
}

/** The largest change first. */
export function readMovers(db: Queryable, account: string, month: string): Promise<Mover[]> {
  const query = `
    select m.*, c.name, c.email from :schema._all_mrr_movements m
    left join :schema.customers c on (c.id, c._account_id) = (m.customer, m._account_id)
    where m._account_id = $1 and month = $2::date`
  return read(db, query, 'currency, abs(change) desc, customer', [account, `${month}-01`])
}

export function readProducts(db: Queryable, account: string): Promise<ProductShare[]> {
  const query = `
    select i.currency, i.product, p.name, sum(mrr) as mrr, count(distinct customer) as subscribers
    from :schema.subscription_item_mrr i
    left join :schema.products p on (p.id, p._account_id) = (i.product, i._account_id)
    where i._account_id = $1 and mrr > 0 group by 1, 2, 3`
  return read(db, query, 'currency, mrr desc', [account])
}

export function allTrials(months: TrialMonth[]): { trials: number; conversion: number | null } {
  const count = (name: 'trials' | 'converted'): number => months.reduce((sum, row) => sum + row[name], 0)
  return { trials: count('trials'), conversion: months.length > 0 ? count('converted') / count('trials') : null }
}

export function addMonths(month: string, count: number): string {
  const [year = 0, number = 0] = month.split('-').map(Number)
  return new Date(Date.UTC(year, number - 1 + count)).toISOString().slice(0, 7)
}

/** As JSON, since a driver and the Management API each have their own way with numbers and dates. */
async function read<Row>(db: Queryable, query: string, order: string, params: string[]): Promise<Row[]> {
  const found = await db.query<{ row: Record<string, unknown> }>(
    `select to_json(found) as row from (${query}) found order by ${order}`,
    params,
  )
  return found.map(({ row: { _account_id, ...row } }) => {
    for (const date of ['month', 'cohort']) if (date in row) row[date] = String(row[date]).slice(0, 7)
    return row as Row
  })
}
