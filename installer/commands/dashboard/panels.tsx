import type { JSX } from 'hono/jsx/jsx-runtime'
import { isFull } from '../../../engine/mirror/disk.ts'
import type { FailedEvent } from '../../../engine/status/activity.ts'
import { diskOf } from '../../../engine/status/disk.ts'
import type { ObjectStatus, Status } from '../../../engine/status/index.ts'
import { connectedOf, cronOf, isEmpty, rowsOf, shareDone, stateOf } from '../../../engine/status/summary.ts'
import { ago, number, plural } from '../../../engine/status/words.ts'
import type { Range } from './snapshot.ts'

const LISTED_ACCOUNTS = 8

const TONES: Record<ObjectStatus['state'], string> = {
  error: 'error',
  denied: 'warning',
  not_started: 'warning',
  paused: 'warning',
  backfilling: 'busy',
  rechecking: 'busy',
  ready: 'good',
  events_only: 'good',
  unavailable: 'notice',
}

const ENDPOINT_NAMES: Record<string, string> = { connect: 'Connect endpoint', thin: 'Thin events' }

export function FailedEvents({
  status,
  events,
  range,
}: {
  status: Status
  events: FailedEvent[]
  range: Range
}): JSX.Element {
  const { failed } = status.events
  return (
    <section id="failed" class="card">
      <form method="post" action={`/retry?range=${range}`}>
        <div class="heading">
          <h2>Failed events</h2>
          <p class="muted">
            {events.length === 0 && 'None. Every event that arrived has been applied.'}
            {failed > events.length && `The newest ${events.length} of ${number(failed)}`}
          </p>
          {events.length > 1 && (
            <button type="submit" id="retry-all" name="all">
              Retry all
            </button>
          )}
        </div>
        <ul class="failures">
          {events.map(({ id, type, objectId, attempts, error, receivedAt }) => (
            <li>
              <div>
                <p>
                  <b>{type}</b> <code>{objectId}</code>
                </p>
                <p class="reason">{error}</p>
                <p class="muted">
                  {id} · {ago(receivedAt, status.checkedAt)} · {plural(attempts, 'attempt')}
                </p>
              </div>
              <button type="submit" id={`retry-${id}`} name="event" value={id} aria-label={`Retry ${id}`}>
                Retry
              </button>
            </li>
          ))}
        </ul>
      </form>
    </section>
  )
}

export function Tables({ status }: { status: Status }): JSX.Element {
  const { objects, checkedAt } = status
  const offered = objects.filter(({ state }) => state !== 'unavailable')
  const filled = offered.filter(({ state }) => ['ready', 'rechecking', 'events_only'].includes(state)).length
  const rows = objects.reduce((sum, object) => sum + object.rows, 0)
  const about = objects.some(({ rowsEstimated }) => rowsEstimated) ? '~' : ''
  const empty = objects.filter(isEmpty).map(({ table }) => table)
  // What needs a look comes first.
  const order = Object.keys(TONES)
  const sorted = objects
    .filter((object) => !isEmpty(object))
    .sort((a, b) => order.indexOf(a.state) - order.indexOf(b.state) || b.rows - a.rows)
  return (
    <section class="card">
      <div class="heading">
        <h2>Backfill</h2>
        <p class="muted">
          {filled} of {plural(offered.length, 'table')} filled, {about + plural(rows, 'row')}
        </p>
        {filled < offered.length && <progress value={filled} max={offered.length} aria-label="Tables filled" />}
      </div>
      <table>
        <thead>
          <tr>
            <th>Table</th>
            <th class="number">Rows</th>
            <th>State</th>
            <th class="number wide">Last full pass</th>
          </tr>
        </thead>
        <tbody>
          {sorted.map((object) => (
            <tr>
              <th scope="row">{object.table}</th>
              <td class={object.rows > 0 ? 'number' : 'number muted'}>{rowsOf(object)}</td>
              <td>
                <span class={`dot ${TONES[object.state]}`}>{stateOf(object)}</span>
                {shareDone(object) !== undefined && <progress value={shareDone(object)} aria-label={object.table} />}
                {object.error && <p class="muted">{object.error}</p>}
              </td>
              <td class="number wide muted">{ago(object.lastFullPassAt, checkedAt)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {empty.length > 0 && (
        <p class="empty muted">
          <b>Empty:</b> {empty.join(', ')}
        </p>
      )}
    </section>
  )
}

export function Machinery({ status }: { status: Status }): JSX.Element {
  const { endpoints, worker, schema, problems, checkedAt } = status
  const tone = (...codes: string[]): string => (problems.some(({ code }) => codes.includes(code)) ? 'error' : 'good')
  const parts = [
    ...endpoints.map(({ kind, status }) => [
      ENDPOINT_NAMES[kind] ?? 'Endpoint',
      status,
      status === 'enabled' ? 'good' : 'warning',
    ]),
    ...(endpoints.length === 0
      ? [['Endpoint', worker ? 'missing' : 'not managed here', worker ? 'warning' : 'notice']]
      : []),
    ...(worker
      ? [
          ['Cron job', cronOf(status), tone('cron_not_firing')],
          [
            'Worker',
            `woken ${ago(worker.wokenAt, checkedAt)}`,
            tone('worker_stalled', 'pg_net_failing', 'function_missing', 'function_failing'),
          ],
        ]
      : []),
    ['Database', schema.readOnly ? 'read-only' : 'writable', tone('database_read_only')],
    ['Disk', diskOf(status.disk), isFull(status.disk) ? 'warning' : 'good'],
    ['Schema', `${schema.name}, migration ${schema.version}`, 'good'],
  ]
  return (
    <section class="card">
      <div class="heading">
        <h2>Setup</h2>
      </div>
      <dl class="facts">
        {parts.map(([name, state, color]) => (
          <div>
            <dt class={`dot ${color}`}>{name}</dt>
            <dd>{state}</dd>
          </div>
        ))}
      </dl>
    </section>
  )
}

export function Connected({ status }: { status: Status }): JSX.Element | null {
  const { connected, reads, checkedAt: now } = status
  if (connected.count + connected.disconnected === 0) return null
  return (
    <section class="card">
      <div class="heading">
        <h2>Connected</h2>
        <p class="muted">{connectedOf(status)}</p>
      </div>
      <dl class="facts">
        <div>
          <dt>Reads in 30 days</dt>
          <dd>
            {number(reads.usedByConnected)} of {number(reads.budget)}
          </dd>
        </div>
        {connected.accounts.slice(0, LISTED_ACCOUNTS).map(({ id, checkedAt }) => (
          <div>
            <dt>
              <code>{id}</code>
            </dt>
            <dd>checked {ago(checkedAt, now)}</dd>
          </div>
        ))}
      </dl>
    </section>
  )
}
