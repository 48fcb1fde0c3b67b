import { CASH, type CashMonth, MOVEMENTS, type Mover, type MrrMonth } from '../../../engine/billing/revenue/figures.ts'
import { majorUnits } from '../../../functions/stripe-storefront/money.ts'
import { rounded } from './words.ts'

type Cell = string | number | null | undefined

const AMOUNTS = new Set<string>(['starting', 'change', 'ending', 'revenue_per_customer', 'net', ...MOVEMENTS, ...CASH])
const RATIOS = ['customer_churn', 'revenue_churn', 'net_revenue_retention', 'revenue_per_customer']

/** What a spreadsheet would run as a formula, or turn into a number or a date. */
const NOT_KEPT_AS_TEXT = /^[\s=+\-@＝＋－＠]|^[\d\s.,:/%$()e+-]+$|^(true|false)$/i

/** A row for each currency and month that has MRR or cash. */
export function monthsCsv(mrr: MrrMonth[], cash: CashMonth[]): string {
  const rows = new Map<string, MrrMonth | CashMonth>()
  for (const row of [...mrr, ...cash]) {
    const key = row.currency + row.month
    rows.set(key, { ...rows.get(key), ...row })
  }
  const ordered = [...rows].sort(([a], [b]) => a.localeCompare(b)).map(([, row]) => row)
  return csv(
    ['month', 'currency', 'starting', ...MOVEMENTS, 'ending', 'subscribers', ...RATIOS, ...CASH, 'net'],
    ordered,
  )
}

export function moversCsv(movers: Mover[]): string {
  return csv(['month', 'currency', 'customer', 'name', 'email', 'movement', 'starting', 'change', 'ending'], movers)
}

function csv(names: string[], rows: { currency: string }[]): string {
  const lines = rows.map((row) => names.map((name) => cell(name, (row as Record<string, Cell>)[name], row.currency)))
  return [names, ...lines].map((cells) => cells.join(',')).join('\n')
}

function cell(name: string, value: Cell, currency: string): string {
  if (typeof value === 'number') return String(AMOUNTS.has(name) ? majorUnits(rounded(value), currency) : value)
  if (value == null || name === 'month') return value ?? ''
  // Only line breaks are kept, since the text may be shown in a terminal.
  const text = value.replace(/[^\P{Cc}\n]/gu, ' ')
  const kept = NOT_KEPT_AS_TEXT.test(text) ? `'${text}` : text
  return /[",;\n]/.test(kept) ? `"${kept.replaceAll('"', '""')}"` : kept
}
