import type { JSX } from 'hono/jsx/jsx-runtime'
import {
  addMonths,
  type CohortMonth,
  MOVEMENTS,
  type Mover,
  type ProductShare,
} from '../../../../engine/billing/revenue/figures.ts'
import { number, plural } from '../../../../engine/status/words.ts'
import { capitalized, money, monthName, percent, signedMoney } from '../../revenue/words.ts'
import { linkTo, type View } from './view.ts'

const LISTED_CUSTOMERS = 100
const LISTED_PRODUCTS = 8
const SHADES = 5

export function Movers({ view, movers, latest }: { view: View; movers: Mover[]; latest: string }): JSX.Element {
  const { currency, month } = view
  const sum = (rows: Mover[]): string =>
    signedMoney(
      rows.reduce((total, { change }) => total + change, 0),
      currency,
    )
  const step = (count: number): string => linkTo(view, { month: addMonths(month, count) }, '#month')
  return (
    <section id="month" class="card">
      <div class="heading">
        <h2>{monthName(month)}</h2>
        <p class="muted">
          {movers.length > 0 ? `${sum(movers)} from ${plural(movers.length, 'customer')}` : "No customer's MRR moved"}
        </p>
        <nav aria-label="Month">
          <a href={step(-1)}>Earlier</a>
          {month < latest && <a href={step(1)}>Later</a>}
        </nav>
      </div>
      {movers.length > 0 && (
        <>
          <ul class="legend totals">
            {MOVEMENTS.map((name) => {
              const rows = movers.filter(({ movement }) => movement === name)
              return rows.length > 0 && <li class={name}>{`${capitalized(name)} ${sum(rows)}`}</li>
            })}
          </ul>
          <section class="scrolls" tabindex={0} aria-label="Customers who moved">
            <table class="movers">
              <thead>
                <tr>
                  <th>Customer</th>
                  <th>Movement</th>
                  <th class="number">Change</th>
                  <th class="number wide">MRR after</th>
                </tr>
              </thead>
              <tbody>
                {movers.slice(0, LISTED_CUSTOMERS).map(({ customer, name, email, movement, change, ending }) => (
                  <tr>
                    <td title={customer}>{name ?? email ?? customer}</td>
                    <td class={`series ${movement}`}>{capitalized(movement)}</td>
                    <td class="number">{signedMoney(change, currency)}</td>
                    <td class="number wide muted">{money(ending, currency)}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </section>
        </>
      )}
      {movers.length > LISTED_CUSTOMERS && (
        <p class="empty muted">
          The {LISTED_CUSTOMERS} largest. <code>stripe-mirror revenue --month {month}</code> lists them all.
        </p>
      )}
    </section>
  )
}

export function Products({ view, products }: { view: View; products: ProductShare[] }): JSX.Element {
  const total = products.reduce((sum, { mrr }) => sum + mrr, 0)
  return (
    <section class="card">
      <div class="heading">
        <h2>Products</h2>
        <p class="muted">
          {products.length > LISTED_PRODUCTS ? `The largest of ${number(products.length)}` : 'MRR now'}
        </p>
      </div>
      <dl class="facts shares">
        {products.slice(0, LISTED_PRODUCTS).map(({ product, name, mrr }) => (
          <div>
            <dt>{name ?? product}</dt>
            <dd>{money(mrr, view.currency)}</dd>
            <dd>
              <progress value={mrr} max={total} aria-label="Share of MRR" />
            </dd>
          </div>
        ))}
      </dl>
    </section>
  )
}

export function Cohorts({ view, rows }: { view: View; rows: CohortMonth[] }): JSX.Element {
  const firsts = rows.filter(({ age }) => age === 0)
  const ages = [...new Set(rows.map(({ age }) => age))].filter((age) => age > 0)

  function cell(cohort: string, age: number): JSX.Element {
    const share = rows.find((row) => row.cohort === cohort && row.age === age)?.[`${view.retention}_retention`]
    if (share === undefined) return <td />
    return <td class={`shade${Math.round(Math.min(share, 1) ** 2 * SHADES)}`}>{percent(share, 0)}</td>
  }

  return (
    <section id="cohorts" class="card">
      <div class="heading">
        <h2>Cohorts</h2>
        <p class="muted">What is left of each month's new customers, by months since</p>
        <nav aria-label="What is retained">
          {(['customer', 'revenue'] as const).map((retention) => (
            <a
              href={linkTo(view, { retention }, '#cohorts')}
              aria-current={retention === view.retention ? 'true' : undefined}
            >
              {retention === 'customer' ? 'Customers' : 'MRR'}
            </a>
          ))}
        </nav>
      </div>
      <section class="scrolls" tabindex={0} aria-label="Retention by cohort">
        <table class="cohorts">
          <thead>
            <tr>
              <th>Cohort</th>
              <th>Customers</th>
              {ages.map((age) => (
                <th>{age}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {firsts.map(({ cohort, customers }) => (
              <tr>
                <th scope="row">{monthName(cohort, 'short')}</th>
                <td class="muted">{number(customers)}</td>
                {ages.map((age) => cell(cohort, age))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </section>
  )
}
