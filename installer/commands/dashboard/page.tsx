import { raw } from 'hono/html'
import type { JSX } from 'hono/jsx/jsx-runtime'
import type { Health, Problem, Status } from '../../../engine/status/index.ts'
import { ANSWERS, eventsOf, queueOf } from '../../../engine/status/summary.ts'
import { ago, duration, number } from '../../../engine/status/words.ts'
import type { Source } from '../../supabase/source.ts'
import { Chart } from './chart.tsx'
import { Connected, FailedEvents, Machinery, Tables } from './panels.tsx'
import { SCRIPT } from './script.ts'
import type { Range, Snapshot } from './snapshot.ts'
import { STYLES } from './styles.ts'

const ICON_COLORS: Record<Health, string> = {
  healthy: '1a9e63',
  backfilling: '5b5bd6',
  degraded: 'e09b12',
  failing: 'dc3d43',
}

const SIGNS: Record<Health, string> = {
  healthy: 'm7 12.5 3.3 3.3L17 9',
  backfilling: 'M12 7v10m-4.5-4.5L12 17l4.5-4.5',
  degraded: 'M12 7v6m0 4v.01',
  failing: 'm8 8 8 8m0-8-8 8',
}

interface PageProps {
  source: Pick<Source, 'name' | 'refreshSeconds'>
  range: Range
  snapshot: Snapshot
  retried: boolean
}

export function Page({ source, range, snapshot, retried }: PageProps): JSX.Element {
  const { health, problems } = snapshot.status
  const { title, meaning } = ANSWERS[health]
  const icon = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><circle cx="8" cy="8" r="6" fill="#${ICON_COLORS[health]}"/></svg>`
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title} · stripe-mirror</title>
        <link rel="icon" href={`data:image/svg+xml,${encodeURIComponent(icon)}`} />
        <style>{raw(STYLES)}</style>
        <script type="module">{raw(SCRIPT)}</script>
      </head>
      <body data-refresh={source.refreshSeconds}>
        <div id="live">
          <header>
            <span class="brand">
              <svg viewBox="0 0 20 20" aria-hidden="true">
                <path d="M8.5 2v16L1 14V6z" />
                <path d="M11.5 2v16l7.5-4V6z" opacity=".4" />
              </svg>
              stripe-mirror
            </span>
            <span class="place">{source.name}</span>
            {snapshot.activity && <Account {...snapshot.status.account} />}
          </header>
          <main>
            <section class={`verdict ${health}`}>
              <svg viewBox="0 0 24 24" aria-hidden="true">
                <path d={SIGNS[health]} />
              </svg>
              <div>
                <h1>{title}</h1>
                <p>{meaning}</p>
              </div>
            </section>
            {problems.length > 0 && <Problems problems={problems} />}
            {snapshot.activity && (
              <>
                <Vitals status={snapshot.status} />
                <Chart range={range} buckets={snapshot.activity.buckets} />
                <FailedEvents status={snapshot.status} events={snapshot.activity.failed} range={range} />
                <div class="split">
                  <Tables status={snapshot.status} />
                  <div>
                    <Machinery status={snapshot.status} />
                    <Connected status={snapshot.status} />
                  </div>
                </div>
              </>
            )}
          </main>
        </div>
        <p id="notice" role="status">
          {retried ? 'Queued for a worker to try again now.' : ''}
        </p>
      </body>
    </html>
  )
}

function Account({ id, livemode }: Status['account']): JSX.Element {
  return (
    <span class="account">
      <code>{id}</code>
      <span class={livemode ? 'tag' : 'tag warning'}>{livemode ? 'Live mode' : 'Test mode'}</span>
    </span>
  )
}

function Problems({ problems }: { problems: Problem[] }): JSX.Element {
  return (
    <ul class="card problems" aria-label="Problems">
      {problems.map(({ severity, message, fix }) => (
        <li>
          <span class={`tag ${severity}`}>{severity}</span>
          <div>
            <p>{withCode(message)}</p>
            <p class="muted">{withCode(fix)}</p>
          </div>
        </li>
      ))}
    </ul>
  )
}

/** Messages put commands between backticks. */
function withCode(text: string): (string | JSX.Element)[] {
  return text.split('`').map((part, index) => (index % 2 ? <code>{part}</code> : part))
}

function Vitals({ status }: { status: Status }): JSX.Element {
  const { events, account, queue, reads, checkedAt } = status
  return (
    <dl class="card vitals">
      <div>
        <dt>Last webhook</dt>
        <dd class="figure">{events.lastWebhookAt ? ago(events.lastWebhookAt, checkedAt) : 'None yet'}</dd>
        <dd>{eventsOf(status)}</dd>
      </div>
      <div>
        <dt>Caught up to</dt>
        <dd class="figure">{ago(account.caughtUpAt, checkedAt)}</dd>
        <dd>Lost events are looked for every {duration(account.catchUpSeconds)}</dd>
      </div>
      <div>
        <dt>Queue</dt>
        <dd class="figure">{queue.due + queue.running > 0 ? `${number(queue.due)} due` : 'Idle'}</dd>
        <dd>{queueOf(status)}</dd>
      </div>
      <div>
        <dt>Reads in 30 days</dt>
        <dd class="figure">
          {number(reads.used)} <small>of {number(reads.budget)}</small>
        </dd>
        <dd>
          <progress value={reads.used} max={reads.budget} aria-label="Share of the read budget used" />
        </dd>
      </div>
    </dl>
  )
}
