import { raw } from 'hono/html'
import type { JSX } from 'hono/jsx/jsx-runtime'
import type { Health, Status } from '../../../engine/status/index.ts'
import { ANSWERS, eventsOf, queueOf } from '../../../engine/status/summary.ts'
import { ago, duration, number } from '../../../engine/status/words.ts'
import type { Source } from '../../supabase/source.ts'
import { Chart } from './chart.tsx'
import { Connected, FailedEvents, Machinery, Tables } from './panels.tsx'
import { SCRIPT } from './script.ts'
import { Head, Header, Problems } from './shell.tsx'
import type { Range, Snapshot } from './snapshot.ts'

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
  return (
    <html lang="en">
      <Head title={title} color={ICON_COLORS[health]}>
        <script type="module">{raw(SCRIPT)}</script>
      </Head>
      <body data-refresh={source.refreshSeconds}>
        <div id="live">
          <Header page="Health" place={source.name} account={snapshot.activity && snapshot.status.account} />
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
