// Every position is a percentage, so the chart fits any width with no script.
import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { DAY, HOUR, MINUTE } from '../../../engine/base/time.ts'
import { type Bucket, CHARTED_EVENTS } from '../../../engine/status/activity.ts'
import { duration, number, plural } from '../../../engine/status/words.ts'
import { RANGES, type Range } from './snapshot.ts'

const SERIES = [
  ['byWebhook', 'By webhook'],
  ['polled', 'By catch-up'],
  ['missed', 'Missed, then caught up'],
] as const

/** Tops for the lag's axis whose halves are round too. */
const LAG_TOPS = [2, 4, 10, 30, MINUTE, 4 * MINUTE, 10 * MINUTE, 30 * MINUTE, HOUR, 4 * HOUR, DAY, 6 * DAY, 30 * DAY]

/** The seconds between two labels of the time axis. */
const LABEL_EVERY: Record<Range, number> = { hour: 15 * MINUTE, day: 6 * HOUR, week: DAY }

const percent = (share: number): string => `${(share * 100).toFixed(2)}%`
const totalOf = (bucket: Bucket): number => bucket.byWebhook + bucket.polled + bucket.missed
const lag = (seconds: number): string => (seconds < 10 ? `${Number(seconds.toFixed(1))} s` : duration(seconds))

export function Chart({ range, buckets }: { range: Range; buckets: Bucket[] }): JSX.Element {
  const total = buckets.reduce((sum, bucket) => sum + totalOf(bucket), 0)
  const worst = Math.max(...buckets.map(({ worstLag }) => worstLag ?? 0))
  const summary =
    total >= CHARTED_EVENTS ? `The newest ${plural(total, 'event')}` : `${plural(total, 'event')} in the last ${range}`
  const countTop = roundTop(Math.max(...buckets.map(totalOf)))
  const lagTop = LAG_TOPS.find((top) => top >= worst) ?? worst
  return (
    <section class="card chart">
      <div class="heading">
        <h2>Events</h2>
        <p class="muted">{summary}</p>
        <nav aria-label="Span of the chart">
          {Object.entries(RANGES).map(([name, { label }]) => (
            <a id={`range-${name}`} href={`/?range=${name}`} aria-current={name === range ? 'true' : undefined}>
              {label}
            </a>
          ))}
        </nav>
      </div>
      <ul class="legend">
        {SERIES.map(([name, label]) => (
          <li class={name}>{label}</li>
        ))}
      </ul>
      <Plot name="counts" label={summary} top={countTop} format={number} buckets={buckets}>
        {buckets.map((bucket, index) => bar(bucket, index / buckets.length, 1 / buckets.length, countTop))}
      </Plot>
      <ul class="legend">
        <li class="median">Median lag from Stripe to Postgres</li>
        <li class="worst">Worst</li>
      </ul>
      <Plot name="lags" label={`The worst lag was ${lag(worst)}`} top={lagTop} format={lag} buckets={buckets}>
        {lagMarks(buckets, lagTop)}
        {timeLabels(buckets, range)}
      </Plot>
    </section>
  )
}

interface PlotProps {
  name: string
  label: string
  top: number
  format(value: number): string
  buckets: Bucket[]
  children: Child
}

function Plot({ name, label, top, format, buckets, children }: PlotProps): JSX.Element {
  return (
    <div class={`plot ${name}`}>
      <svg role="img" aria-label={label}>
        {[0, 0.5, 1].map((share) => (
          <>
            <line class="grid" x2="100%" y1={percent(1 - share)} y2={percent(1 - share)} />
            <text x="-10" y={percent(1 - share)} dy="4" text-anchor="end">
              {share ? format(top * share) : 0}
            </text>
          </>
        ))}
        {children}
        {buckets.map((bucket, index) => (
          <rect class="hover" x={percent(index / buckets.length)} width={percent(1 / buckets.length)} height="100%">
            <title>{describe(bucket)}</title>
          </rect>
        ))}
      </svg>
    </div>
  )
}

function bar(bucket: Bucket, left: number, width: number, top: number): JSX.Element[] {
  let stacked = 0
  return SERIES.filter(([name]) => bucket[name] > 0).map(([name]) => {
    // A single missed event must show beside thousands of others.
    const height = Math.max(bucket[name] / top, 0.015)
    stacked += height
    const box = { x: left + width * 0.16, y: 1 - stacked, width: width * 0.68, height }
    return (
      <rect
        class={name}
        rx="1.5"
        x={percent(box.x)}
        y={percent(box.y)}
        width={percent(box.width)}
        height={percent(height)}
      />
    )
  })
}

function lagMarks(buckets: Bucket[], top: number): Child[] {
  const x = (index: number): string => percent((index + 0.5) / buckets.length)
  const y = (seconds: number): string => percent(1 - seconds / top)
  return buckets.map(({ medianLag, worstLag }, index) => {
    if (medianLag === null) return null
    const next = buckets[index + 1]?.medianLag ?? null
    return (
      <>
        <line class="worst" x1={x(index)} x2={x(index)} y1={y(medianLag)} y2={y(worstLag ?? medianLag)} />
        {next !== null && <line class="median" x1={x(index)} x2={x(index + 1)} y1={y(medianLag)} y2={y(next)} />}
        <circle class="median" cx={x(index)} cy={y(medianLag)} r="2" />
      </>
    )
  })
}

/** Labels the bars in which a round local time falls. The server is on the reader's machine, and shares its zone. */
function timeLabels(buckets: Bucket[], range: Range): Child[] {
  return buckets.map(({ start }, index) => {
    const local = start - new Date(start * 1000).getTimezoneOffset() * MINUTE
    if (local % LABEL_EVERY[range] >= RANGES[range].seconds) return null
    return (
      <text x={percent((index + 0.5) / buckets.length)} y="100%" dy="20" text-anchor="middle">
        {range === 'week' ? weekday(start) : clock(start)}
      </text>
    )
  })
}

function describe(bucket: Bucket): string {
  const { start, medianLag, worstLag } = bucket
  const counts = SERIES.filter(([name]) => bucket[name] > 0).map(([name, label]) => `${label}: ${number(bucket[name])}`)
  const lags = medianLag === null ? [] : [`Lag: ${lag(medianLag)}, at worst ${lag(worstLag ?? medianLag)}`]
  return [`${weekday(start)} ${clock(start)}`, ...(counts.length > 0 ? counts : ['No events']), ...lags].join('\n')
}

function roundTop(most: number): number {
  const unit = 10 ** Math.floor(Math.log10(Math.max(most, 1)))
  const tops = [1, 2, 3, 4, 6, 8, 10].map((factor) => factor * unit)
  return tops.find((top) => top >= Math.max(most, 4)) ?? most
}

function clock(seconds: number): string {
  return new Date(seconds * 1000).toTimeString().slice(0, 5)
}

function weekday(seconds: number): string {
  return new Date(seconds * 1000).toDateString().slice(0, 3)
}
