// Every position is a percentage, so the charts fit any width with no script.
import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { majorUnits } from '../../../../functions/stripe-storefront/money.ts'
import { capitalized, money, monthName, percent } from '../../revenue/words.ts'
import { linkTo, type View } from './view.ts'

/** A month's amounts by name. Those that are negative hang below the axis. */
export interface Column {
  month: string
  amounts: Record<string, number>
}

interface ChartProps {
  label: string
  columns: Column[]
  view: View
}

interface Scale {
  ticks: number[]
  /** How far down an amount is, from 0 to 1. */
  y(amount: number): number
}

const at = (share: number): string => percent(share, 2)

export function AreaChart(props: ChartProps): JSX.Element {
  const amounts = props.columns.map((column) => Object.values(column.amounts)[0] ?? 0)
  const scale = scaleFor(0, Math.max(...amounts))
  const x = (index: number): number => (index + 0.5) / amounts.length
  const points = amounts.map((amount, index) => `${x(index).toFixed(4)},${scale.y(amount).toFixed(4)}`).join(' ')
  const chosen = props.columns.findIndex(({ month }) => month === props.view.month)
  return (
    <Frame {...props} scale={scale}>
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        <polygon class="area" points={`${x(0)},1 ${points} ${x(amounts.length - 1)},1`} />
        <polyline points={points} />
      </svg>
      {chosen >= 0 && <circle class="point" cx={at(x(chosen))} cy={at(scale.y(amounts[chosen] ?? 0))} r="4" />}
    </Frame>
  )
}

export function StackedBars(props: ChartProps): JSX.Element {
  const { columns } = props
  const extent = (sign: number): number =>
    Math.max(
      ...columns.map(({ amounts }) => Object.values(amounts).reduce((sum, one) => sum + Math.max(sign * one, 0), 0)),
    )
  const scale = scaleFor(-extent(-1), extent(1))

  function bars({ amounts }: Column, index: number): JSX.Element[] {
    const reached = { above: 0, below: 0 }
    return Object.entries(amounts).flatMap(([name, amount]) => {
      const side = amount > 0 ? 'above' : 'below'
      const from = scale.y(reached[side])
      reached[side] += amount
      const to = scale.y(reached[side])
      const box = { x: at((index + 0.2) / columns.length), y: at(Math.min(from, to)), width: at(0.6 / columns.length) }
      return amount === 0 ? [] : [<rect class={name} {...box} height={at(Math.abs(to - from))} />]
    })
  }

  return (
    <>
      <ul class="legend">
        {Object.keys(columns[0]?.amounts ?? {}).map((name) => (
          <li class={name}>{capitalized(name)}</li>
        ))}
      </ul>
      <Frame {...props} scale={scale}>
        {columns.flatMap(bars)}
      </Frame>
    </>
  )
}

function Frame({ label, columns, view, scale, children }: ChartProps & { scale: Scale; children: Child }): JSX.Element {
  const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumFractionDigits: 2 })
  const labelEvery = Math.ceil(columns.length / 9)
  return (
    <div class="plot months">
      <svg aria-label={label}>
        {scale.ticks.map((tick) => (
          <g>
            <line class={tick === 0 ? 'grid zero' : 'grid'} x2="100%" y1={at(scale.y(tick))} y2={at(scale.y(tick))} />
            <text x="-10" y={at(scale.y(tick))} dy="4" text-anchor="end">
              {compact.format(majorUnits(tick, view.currency))}
            </text>
          </g>
        ))}
        {children}
        {columns.map(({ month, amounts }, index) => {
          const age = (columns.length - 1 - index) / labelEvery
          const figures = Object.entries(amounts).map(
            ([name, amount]) => `${capitalized(name)} ${money(amount, view.currency)}`,
          )
          const box = { x: at(index / columns.length), width: at(1 / columns.length), height: '100%' }
          return (
            <a href={linkTo(view, { month }, '#month')}>
              <title>{[monthName(month), ...figures].join('\n')}</title>
              <rect class={month === view.month ? 'hover chosen' : 'hover'} {...box} />
              {Number.isInteger(age) && (
                <text
                  class={age % 4 ? 'wide' : ''}
                  x={at((index + 0.5) / columns.length)}
                  y="100%"
                  dy="18"
                  text-anchor="middle"
                >
                  {monthName(month, 'short').replace(/ \d\d/, ' ’')}
                </text>
              )}
            </a>
          )
        })}
      </svg>
    </div>
  )
}

/** Round steps, about four of them, one of which is zero. */
function scaleFor(least: number, most: number): Scale {
  const rough = Math.max((most - least) / 5, 1)
  const unit = 10 ** Math.floor(Math.log10(rough))
  const step = unit * ([1, 2, 5].find((factor) => factor * unit >= rough) ?? 10)
  const [low, high] = [Math.floor(least / step), Math.max(1, Math.ceil(most / step))]
  return {
    ticks: Array.from({ length: high - low + 1 }, (_, index) => (low + index) * step || 0),
    y: (amount) => (high - amount / step) / (high - low),
  }
}
