// Status and its problems as lines for a terminal.

import { MB } from '../../engine/mirror/disk.ts'
import { diskOf } from '../../engine/status/disk.ts'
import type { Health, Problem, Status, Verdict } from '../../engine/status/index.ts'
import {
  ANSWERS,
  connectedOf,
  cronOf,
  eventsOf,
  isEmpty,
  queueOf,
  rowsOf,
  stateOf,
} from '../../engine/status/summary.ts'
import { ago, bytes, duration, number } from '../../engine/status/words.ts'
import { columns, paint, printable } from './terminal.ts'

type Stream = NodeJS.WriteStream

const COLORS = { healthy: 'green', backfilling: 'cyan', degraded: 'yellow', failing: 'red' } as const satisfies Record<
  Health,
  string
>
const MARKS = { error: ['red', '✗'], warning: ['yellow', '!'], notice: ['dim', 'i'] } as const
const LISTED_ACCOUNTS = 3
const LISTED_TABLES = 6
const DEEPEST_INDENT = 6

export function statusLines(stream: Stream, source: string, status: Status | Verdict): string[] {
  const { title, meaning } = ANSWERS[status.health]
  const answer = `${paint(stream, COLORS[status.health], `● ${title}.`)} ${meaning}`
  const problems = status.problems.flatMap((problem) => ['', ...problemLines(stream, problem)])
  if (!('account' in status)) return [answer, paint(stream, 'dim', `  ${source}`), ...problems]

  const { account, schema } = status
  const place = `  ${account.id} (${account.livemode ? 'live' : 'test'} mode) in the schema "${schema.name}" of ${source}`
  const [heading = '', ...objects] = objectLines(status)
  const empty = status.objects.filter(isEmpty).map(({ table }) => table)
  const emptyLines = empty.length > 0 ? wrap(stream, `Empty: ${empty.join(', ')}`) : []
  return [
    answer,
    paint(stream, 'dim', place),
    ...problems,
    '',
    ...columns(vitals(status), [1]),
    '',
    paint(stream, 'dim', heading),
    ...objects,
    ...emptyLines.map((line) => paint(stream, 'dim', line)),
  ]
}

export function problemLines(stream: Stream, { severity, message, fix }: Problem, indent = ''): string[] {
  const [color, mark] = MARKS[severity]
  return [
    ...wrap(stream, message).map((line, row) => `${row === 0 ? paint(stream, color, mark) : ' '} ${line}`),
    ...wrap(stream, fix).map((line, row) => `  ${row === 0 ? paint(stream, 'dim', '→') : ' '} ${line}`),
  ].map((line) => indent + line)
}

function vitals(status: Status): string[][] {
  const { account, events, queue, reads, worker, connected, checkedAt: now } = status
  const rows = [
    ['Last webhook', ago(events.lastWebhookAt, now)],
    ['Webhooks', eventsOf(status)],
    ['Failed events', number(events.failed)],
    ['Caught up to', `${ago(account.caughtUpAt, now)}, checked every ${duration(account.catchUpSeconds)}`],
    ['Queue', `${number(queue.due)} due, ${queueOf(status)}`],
    ...status.endpoints.map((endpoint) => ['Endpoint', `${endpoint.status} (${endpoint.id}, ${endpoint.kind})`]),
    ...(worker ? [['Cron job', cronOf(status)]] : []),
    ['Stripe reads', `${number(reads.used)} of ${number(reads.budget)} in 30 days`],
    ['Disk', diskOf(status.disk)],
    ...sizeLines(status).map((line) => ['', line]),
  ]
  if (connected.count + connected.disconnected === 0) return rows
  return [
    ...rows,
    ['Connected', `${connectedOf(status)}, ${number(reads.usedByConnected)} of ${number(reads.budget)} reads`],
    ...connected.accounts
      .slice(0, LISTED_ACCOUNTS)
      .map(({ id, checkedAt }) => ['', `${id} checked ${ago(checkedAt, now)}`]),
  ]
}

function sizeLines({ disk, objects }: Status): string[] {
  const filled = ['events', ...objects.filter(({ rows }) => rows > 0).map(({ table }) => table)]
  // Every table takes some kilobytes, used or not.
  const largest = disk.tables.filter((each) => filled.includes(each.table) || each.bytes >= MB).slice(0, LISTED_TABLES)
  return columns(largest.map((each) => [each.table, bytes(each.bytes)]))
}

function objectLines({ objects, checkedAt }: Status): string[] {
  const rows = objects
    .filter((object) => !isEmpty(object))
    .map((object) => [
      object.table,
      rowsOf(object),
      ago(object.lastFullPassAt, checkedAt),
      object.error ? `${stateOf(object)}: ${oneLine(object.error)}` : stateOf(object),
    ])
  return columns([['Table', 'Rows', 'Last full pass', 'State'], ...rows], [2, 3])
}

function oneLine(text: string): string {
  return printable(text).replace(/\s+/g, ' ').trim()
}

function wrap(stream: Stream, text: string): string[] {
  const width = stream.isTTY && stream.columns ? stream.columns - DEEPEST_INDENT : Number.POSITIVE_INFINITY
  const lines: string[] = []
  for (const word of oneLine(text).split(' ')) {
    const last = lines.at(-1)
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] += ` ${word}`
    else lines.push(word)
  }
  return lines
}
