import { findRevenueAccount, type RevenueAccount } from '../../../../engine/billing/revenue/account.ts'
import * as figures from '../../../../engine/billing/revenue/figures.ts'
import { type RevenueWarning, readWarnings } from '../../../../engine/billing/revenue/warnings.ts'
import type { Source } from '../../../supabase/source.ts'

const COHORTS = 12
const KEPT_MS = 60_000

export interface Overview {
  account: RevenueAccount
  warnings: RevenueWarning[]
  mrr: figures.MrrMonth[]
  cash: figures.CashMonth[]
  trials: figures.TrialMonth[]
  cohorts: figures.CohortMonth[]
  products: figures.ProductShare[]
}

export interface Reading extends Overview {
  /** The month whose customers are listed. */
  month: string
  movers: figures.Mover[]
}

/** Each figure is worked out from the invoices, so a click on a month reuses the charts of the last minute. */
export function shareReadings({ db, accountId }: Source): (month?: string) => Promise<Reading> {
  let kept: { overview: Overview; at: number } | undefined

  async function readOverview(account: RevenueAccount): Promise<Overview> {
    const warnings = await readWarnings(db, account)
    const [mrr, cohorts, cash, trials, products] = await Promise.all([
      figures.readMrr(db, account.id),
      figures.readCohorts(db, account.id, figures.addMonths(account.month, -COHORTS)),
      figures.readCash(db, account.id),
      figures.readTrials(db, account.id),
      figures.readProducts(db, account.id),
    ])
    return { account, warnings, mrr, cohorts, cash, trials, products }
  }

  return async (wanted) => {
    const account = await findRevenueAccount(db, accountId)
    const month = wanted && wanted < account.month ? wanted : account.month
    const recent = wanted && kept && Date.now() - kept.at < KEPT_MS ? kept.overview : undefined
    const [overview, movers] = await Promise.all([
      recent ?? readOverview(account),
      figures.readMovers(db, account.id, month),
    ])
    if (!recent) kept = { overview, at: Date.now() }
    return { ...overview, month, movers }
  }
}
