import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import {
  addMonths,
  allTrials,
  CASH,
  type CashMonth,
  MOVEMENTS,
  type Monthly,
  type MrrMonth,
  type TrialMonth,
} from '../../../../engine/billing/revenue/figures.ts'
import type { Problem } from '../../../../engine/status/index.ts'
import { number, plural } from '../../../../engine/status/words.ts'
import { capitalized, money, monthName, percent, signedMoney } from '../../revenue/words.ts'
import { Head, Header, Problems } from '../shell.tsx'
import { AreaChart, type Column, StackedBars } from './charts.tsx'
import type { Reading } from './reading.ts'
import { Cohorts, Movers, Products } from './tables.tsx'
import { linkTo, type View } from './view.ts'

const EARLIER_MONTHS = 24
const FEWEST_MONTHS = 6

interface PageProps {
  place: string
  /** A problem, if the figures could not be read. */
  reading: Reading | Problem
  wanted: Partial<View>
}

export function RevenuePage({ place, reading, wanted }: PageProps): JSX.Element {
  return (
    <html lang="en">
      <Head title="Revenue" color="5b5bd6" />
      <body>
        <div id="live">
          <Header page="Revenue" place={place} account={'account' in reading ? reading.account : undefined} />
          <main>
            {'account' in reading ? (
              <Figures reading={reading} wanted={wanted} />
            ) : (
              <>
                <Notice title="Revenue cannot be read">The Health page says more.</Notice>
                <Problems problems={[reading]} />
              </>
            )}
          </main>
        </div>
      </body>
    </html>
  )
}

function Notice({ title, children }: { title: string; children: Child }): JSX.Element {
  return (
    <section class="verdict">
      <div>
        <h1>{title}</h1>
        <p>{children}</p>
      </div>
    </section>
  )
}

function Figures({ reading, wanted }: { reading: Reading; wanted: Partial<View> }): JSX.Element {
  const { account, month, warnings } = reading
  const problems = warnings.length > 0 && (
    <Problems problems={warnings.map((one) => ({ ...one, severity: 'warning' }))} />
  )
  // Amounts in different currencies cannot be compared, but their subscribers can.
  const present = reading.mrr.filter((row) => row.month === account.month).sort((a, b) => b.subscribers - a.subscribers)
  const currencies = [...new Set([...present, ...reading.cash].map((row) => row.currency))]
  const currency = currencies.find((one) => one === wanted.currency) ?? currencies[0]
  if (!currency) {
    return (
      <>
        <Notice title="No revenue yet">
          MRR shows here with the first paying subscription, and cash with the first payment.
        </Notice>
        {problems}
      </>
    )
  }

  const view: View = { currency, month, retention: wanted.retention ?? 'customer' }
  const own = <Row extends { currency: string }>(rows: Row[]): Row[] => rows.filter((row) => row.currency === currency)
  const [mrr, cash, cohorts, products] = [
    own(reading.mrr),
    own(reading.cash),
    own(reading.cohorts),
    own(reading.products),
  ]
  const months = monthsOf([...mrr, ...cash], account.month)
  const now = mrr.at(-1)
  const change = now ? now.ending - now.starting : 0
  return (
    <>
      <section class="headline">
        <div>
          <h1>Monthly recurring revenue</h1>
          <p>
            <b>{money(now?.ending ?? 0, currency)}</b>
            <span class={`tag ${change < 0 ? 'error' : 'good'}`}>{signedMoney(change, currency)} this month</span>
          </p>
        </div>
        {currencies.length > 1 && (
          <nav aria-label="Currency">
            {currencies.map((one) => (
              <a href={linkTo(view, { currency: one })} aria-current={one === currency ? 'true' : undefined}>
                {one.toUpperCase()}
              </a>
            ))}
          </nav>
        )}
      </section>
      {problems}
      {now && (
        <>
          <Ratios now={now} last={mrr.at(-2)} trials={own(reading.trials)} />
          <div class="pair">
            <Card title="MRR" note={`At each month's end, in ${currency.toUpperCase()}`}>
              <AreaChart
                label="MRR by month"
                view={view}
                columns={columnsOf(
                  months,
                  mrr.map((row) => ({ ...row, MRR: row.ending })),
                  ['MRR'],
                )}
              />
            </Card>
            <Card title="Movements" note="Choose a month to see its customers">
              <StackedBars label="Movements by month" view={view} columns={columnsOf(months, mrr, MOVEMENTS)} />
            </Card>
          </div>
          <div class="split">
            <Movers view={view} movers={own(reading.movers)} latest={account.month} />
            {products.length > 0 && <Products view={view} products={products} />}
          </div>
        </>
      )}
      {cash.length > 0 && <Cash view={view} months={months} cash={cash} />}
      {cohorts.length > 0 && <Cohorts view={view} rows={cohorts} />}
    </>
  )
}

function Card({ title, note, children }: { title: string; note: string; children: Child }): JSX.Element {
  return (
    <section class="card">
      <div class="heading">
        <h2>{title}</h2>
        <p class="muted">{note}</p>
      </div>
      {children}
    </section>
  )
}

/** Churn and retention are those of the last whole month, since a part of one would flatter them. */
function Ratios({ now, last, trials }: { now: MrrMonth; last?: MrrMonth; trials: TrialMonth[] }): JSX.Element {
  const recent = allTrials(trials.filter(({ month }) => month >= addMonths(now.month, -12)))
  const when = last ? `in ${monthName(last.month, 'short')}` : 'after a whole month'
  const tiles = [
    ['Subscribers', number(now.subscribers), `${money(now.revenue_per_customer ?? 0, now.currency)} a month each`],
    ['Net revenue retention', percent(last?.net_revenue_retention), when],
    [
      'Customer churn',
      percent(last?.customer_churn),
      last?.starting ? `${percent(last.revenue_churn)} of MRR, ${when}` : when,
    ],
    ['Trial conversion', percent(recent.conversion), `${plural(recent.trials, 'trial')} in the last year`],
  ]
  return (
    <dl class="card vitals">
      {tiles.map(([name, figure, note]) => (
        <div>
          <dt>{name}</dt>
          <dd class="figure">{figure}</dd>
          <dd>{note}</dd>
        </div>
      ))}
    </dl>
  )
}

function Cash({ view, months, cash }: { view: View; months: string[]; cash: CashMonth[] }): JSX.Element {
  const chosen = cash.find(({ month }) => month === view.month)
  return (
    <div class="split">
      <Card title="Cash" note={`Payments and what came off them, in ${view.currency.toUpperCase()}`}>
        <StackedBars label="Cash by month" view={view} columns={columnsOf(months, cash, CASH)} />
      </Card>
      <Card title="Net cash" note={monthName(view.month)}>
        <dl class="facts ledger">
          {([...CASH, 'net'] as const).map((name) => (
            <div>
              <dt>{capitalized(name)}</dt>
              <dd>{money(chosen?.[name] ?? 0, view.currency)}</dd>
            </div>
          ))}
        </dl>
      </Card>
    </div>
  )
}

/** The same months for every chart, so that they line up. */
function monthsOf(rows: Monthly[], latest: string): string[] {
  const all = Array.from({ length: EARLIER_MONTHS + 1 }, (_, index) => addMonths(latest, index - EARLIER_MONTHS))
  return all.filter((month, index) => index >= all.length - FEWEST_MONTHS || rows.some((row) => row.month <= month))
}

function columnsOf<Name extends string>(
  months: string[],
  rows: (Monthly & Record<Name, number>)[],
  names: readonly Name[],
): Column[] {
  return months.map((month) => {
    const row = rows.find((one) => one.month === month)
    return { month, amounts: Object.fromEntries(names.map((name) => [name, row?.[name] ?? 0])) }
  })
}
