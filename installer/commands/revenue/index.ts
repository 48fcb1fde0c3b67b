import * as v from 'valibot'
import { findRevenueAccount, type RevenueAccount } from '../../../engine/billing/revenue/account.ts'
import {
  addMonths,
  type Monthly,
  readCash,
  readMovers,
  readMrr,
  readTrials,
} from '../../../engine/billing/revenue/figures.ts'
import { readWarnings } from '../../../engine/billing/revenue/warnings.ts'
import type { Queryable } from '../../../engine/status/types.ts'
import { some } from '../../../engine/status/words.ts'
import { defineCommand } from '../../cli/command.ts'
import { optional, toggle } from '../../cli/settings.ts'
import { sourceSettings, withSource } from '../../supabase/source.ts'
import { monthsCsv, moversCsv } from './csv.ts'
import { cashLines, moverLines, mrrLines, warningLines } from './text.ts'
import { MONTH, monthName } from './words.ts'

const EARLIER_MONTHS = 12

/** One result in each of the three forms. */
interface Report {
  data: object
  lines: string[]
  csv: string
}

export const revenue = defineCommand({
  usage: 'revenue',
  description: 'Print MRR and cash for this month and the twelve before it',
  settings: {
    month: optional({
      flag: '--month <yyyy-mm>',
      description: 'List the customers whose MRR moved in this month',
      schema: v.pipe(v.string(), v.regex(MONTH, 'must be a year and a month, such as 2026-03')),
    }),
    csv: toggle('--csv', 'Print the result for a spreadsheet'),
    ...sourceSettings,
  },
  async run({ month, csv, ...values }, { env, json, report }) {
    if (csv && json) throw new Error('Choose one of --csv and --json.')
    await withSource(values, env, async ({ db, accountId }) => {
      const account = await findRevenueAccount(db, accountId)
      const warnings = (await readWarnings(db, account)).filter(({ affects }) => !month || affects === 'mrr')
      const result = await (month ? whoMoved(db, account, month) : lastMonths(db, account))
      if (csv) {
        for (const line of warningLines(process.stderr, warnings)) console.error(line)
        return console.log(result.csv)
      }
      const notes = warningLines(process.stdout, warnings)
      report(
        { account: account.id, livemode: account.livemode, warnings, ...result.data },
        [heading(account), ...result.lines, ...(notes.length > 0 ? ['', ...notes] : [])].join('\n'),
      )
    })
  },
})

async function lastMonths(db: Queryable, { id, month }: RevenueAccount): Promise<Report> {
  const since = addMonths(month, -EARLIER_MONTHS)
  const recent = <Row extends Monthly>(rows: Row[]): Row[] => rows.filter((row) => row.month >= since)
  const [mrr, cash, trials] = await Promise.all([
    readMrr(db, id).then(recent),
    readCash(db, id).then(recent),
    readTrials(db, id).then(recent),
  ])
  return {
    data: { month, mrr, cash, trials },
    lines: [...mrrLines(mrr, trials), ...cashLines(cash)],
    csv: monthsCsv(mrr, cash),
  }
}

async function whoMoved(db: Queryable, account: RevenueAccount, month: string): Promise<Report> {
  if (month > account.month) throw new Error(`${monthName(month)} has not begun. The latest month is ${account.month}.`)
  const movements = await readMovers(db, account.id, month)
  return { data: { month, movements }, lines: moverLines(month, movements), csv: moversCsv(movements) }
}

function heading({ id, livemode, others }: RevenueAccount): string {
  const choice = others.length > 0 ? `. For ${some(others)}, give --stripe-account-id.` : ''
  return `${id}, ${livemode ? 'live' : 'test'} mode${choice}`
}
