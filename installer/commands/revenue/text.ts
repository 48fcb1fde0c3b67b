import {
  allTrials,
  CASH,
  type CashMonth,
  MOVEMENTS,
  type Monthly,
  type Mover,
  type MrrMonth,
  type TrialMonth,
} from '../../../engine/billing/revenue/figures.ts'
import type { RevenueWarning } from '../../../engine/billing/revenue/warnings.ts'
import { number, plural } from '../../../engine/status/words.ts'
import { columns, paint, printable } from '../../cli/terminal.ts'
import { capitalized, money, monthName, percent, signedMoney } from './words.ts'

const LONGEST_NAME = 32

export function warningLines(stream: NodeJS.WriteStream, warnings: RevenueWarning[]): string[] {
  return warnings.flatMap(({ message, fix }) => [`${paint(stream, 'yellow', '!')} ${printable(message)}`, `  ${fix}`])
}

export function mrrLines(rows: MrrMonth[], trials: TrialMonth[]): string[] {
  if (rows.length === 0) return ['', 'No subscription has had any MRR.']
  const subscribers = ([, months]: [string, MrrMonth[]]): number => months.at(-1)?.subscribers ?? 0
  const largestFirst = byCurrency(rows).sort((a, b) => subscribers(b) - subscribers(a))
  return largestFirst.flatMap(([currency, months]) => {
    const [now, last] = [months.at(-1) as MrrMonth, months.at(-2)]
    const change = signedMoney(now.ending - now.starting, currency)
    const cells = months.map((row) => [
      row.month,
      ...MOVEMENTS.map((movement) => amountOrDash(row[movement], currency)),
      money(row.ending, currency),
      number(row.subscribers),
    ])
    return [
      '',
      `MRR in ${currency.toUpperCase()}: ${money(now.ending, currency)} from ${plural(now.subscribers, 'subscriber')}, ${change} so far this month`,
      '',
      ...table(['month', ...MOVEMENTS, 'MRR', 'subscribers'], cells),
      '',
      `${money(now.revenue_per_customer ?? 0, currency)} a month for each subscriber`,
      ...(last?.starting ? [ratioLine(last)] : []),
      ...trialLines(trials.filter((row) => row.currency === currency)),
    ]
  })
}

export function cashLines(rows: CashMonth[]): string[] {
  if (rows.length === 0) return ['', 'No cash has moved in these months.']
  const names = [...CASH, 'net'] as const
  return byCurrency(rows).flatMap(([currency, months]) => {
    const cells = months.map((row) => [row.month, ...names.map((name) => amountOrDash(row[name], currency))])
    return ['', `Cash in ${currency.toUpperCase()}`, '', ...table(['month', ...names], cells)]
  })
}

export function moverLines(month: string, rows: Mover[]): string[] {
  if (rows.length === 0) return ['', `No customer's MRR moved in ${monthName(month)}.`]
  return byCurrency(rows).flatMap(([currency, movers]) => {
    const total = movers.reduce((sum, { change }) => sum + change, 0)
    const cells = movers.map(({ customer, name, email, movement, starting, change, ending }) => [
      shortened(printable(name ?? email ?? '')),
      printable(customer),
      movement,
      money(starting, currency),
      signedMoney(change, currency),
      money(ending, currency),
    ])
    return [
      '',
      `${monthName(month)} in ${currency.toUpperCase()}: ${signedMoney(total, currency)} from ${plural(movers.length, 'customer')}`,
      '',
      ...table(['name', 'customer', 'movement', 'from', 'change', 'to'], cells, [1, 2]),
    ]
  })
}

function ratioLine({ month, customer_churn, revenue_churn, net_revenue_retention }: MrrMonth): string {
  return `${monthName(month)}: customer churn ${percent(customer_churn)}, revenue churn ${percent(revenue_churn)}, net revenue retention ${percent(net_revenue_retention)}`
}

function trialLines(rows: TrialMonth[]): string[] {
  const { trials, conversion } = allTrials(rows)
  return trials > 0 ? [`Trial conversion in these months: ${percent(conversion)} of ${plural(trials, 'trial')}`] : []
}

function table(names: string[], cells: string[][], left: number[] = []): string[] {
  const [heading = '', ...lines] = columns([names.map(capitalized), ...cells], left)
  return [paint(process.stdout, 'dim', heading), ...lines]
}

function byCurrency<Row extends Monthly>(rows: Row[]): [string, Row[]][] {
  const currencies = new Set(rows.map(({ currency }) => currency))
  return [...currencies].map((currency) => [currency, rows.filter((row) => row.currency === currency)])
}

function amountOrDash(amount: number, currency: string): string {
  return amount === 0 ? '-' : money(amount, currency)
}

function shortened(name: string): string {
  const letters = [...name]
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : name
}
