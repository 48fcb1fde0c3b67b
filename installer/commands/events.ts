import { Command } from 'commander'
import * as v from 'valibot'
import { DAY, HOUR, MINUTE } from '../../engine/base/time.ts'
import {
  EVENT_STATES,
  type EventDelivery,
  type EventSummary,
  listEvents,
  replay as replayEvents,
  showEvent,
} from '../../engine/forwarding/events.ts'
import { plural } from '../../engine/status/words.ts'
import { defineCommand } from '../cli/command.ts'
import { databaseSettings, withDatabase } from '../cli/open.ts'
import { integer, list as names, optional, type Setting, text, toggle, withDefault } from '../cli/settings.ts'
import { columns, printable } from '../cli/terminal.ts'

const UNITS: Record<string, number> = { s: 1, m: MINUTE, h: HOUR, d: DAY }

export function time(flag: string, description: string): Setting<Date | undefined> {
  const message =
    'must be a time such as 2026-03-01 or 2026-03-01T14:30 (UTC), Unix seconds, or an age such as 90m or 2d'
  return optional({ flag, description, schema: v.pipe(text, v.transform(parseTime), v.date(message)) })
}

function parseTime(given: string): Date {
  const [, count, unit = ''] = /^(\d{1,9})([smhd])$/.exec(given) ?? []
  if (count) return new Date(Date.now() - Number(count) * (UNITS[unit] ?? 0) * 1000)
  if (/^\d{9,10}$/.test(given)) return new Date(Number(given) * 1000)
  const [, day, clock = '00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:.]+)(Z|[+-]\d\d:\d\d)?)?$/.exec(given) ?? []
  // `Date` would take February 31 for a day in March.
  const isRealDay = day && new Date(day).getUTCDate() === Number(day.slice(-2))
  return new Date(isRealDay ? `${day}T${clock}${zone}` : Number.NaN)
}

const filters = {
  types: optional({ flag: '--type <types>', description: "Only these event types, as in 'invoice.*'", schema: names }),
  object: optional({ flag: '--object <id>', description: "Only an object's events, by its id or type", schema: text }),
  since: time('--since <time>', 'Only from this time on: 2026-03-01T14:30 (UTC), or an age such as 2h'),
  until: time('--until <time>', 'Only up to this time'),
}

const list = defineCommand({
  usage: 'list',
  description: 'Show recorded events, newest first',
  settings: {
    ...filters,
    state: optional({
      flag: '--state <state>',
      description: `Only those that are, or have a delivery that is: ${EVENT_STATES.join(', ')}`,
      schema: v.picklist(EVENT_STATES, `must be one of ${EVENT_STATES.join(', ')}`),
    }),
    limit: withDefault({ flag: '--limit <events>', description: 'Most to show', schema: integer(1, 10_000) }, '20'),
    ...databaseSettings,
  },
  async run(values, { report }) {
    const events = await withDatabase(values, (db) => listEvents(db, values, values.limit))
    const rows = events.map(({ created, id, type, objectId, state, deliveries }) =>
      [utc(created), id, type, objectId ?? '', state, tally(deliveries)].map(printable),
    )
    const table = columns([['CREATED (UTC)', 'ID', 'TYPE', 'OBJECT', 'STATE', 'DELIVERIES'], ...rows], [1, 2, 3, 4, 5])
    report(events, events.length > 0 ? table.join('\n') : 'No events match.')
  },
})

function stateOf({ state, lastError }: EventDelivery): string {
  return state === 'pending' && lastError ? 'retrying' : state
}

function tally(deliveries: EventDelivery[]): string {
  const states = deliveries.map(stateOf)
  return [...new Set(states)].map((state) => `${states.filter((one) => one === state).length} ${state}`).join(', ')
}

const show = defineCommand({
  usage: 'show <id>',
  description: 'Show an event, with every attempt to deliver it',
  settings: databaseSettings,
  async run(values, { args: [id = ''], report }) {
    const event = await withDatabase(values, (db) => showEvent(db, id))
    const payload = JSON.stringify(event.payload, null, 2).split('\n')
    const lines = [...describeEvent(event), ...event.deliveries.flatMap(describeDelivery), '', ...payload]
    report(event, lines.map(printable).join('\n'))
  },
})

function describeEvent(event: EventSummary): string[] {
  const failure = event.lastError ? ` after ${plural(event.attempts, 'attempt')}: ${event.lastError}` : ''
  const rows = [
    ['Event', `${event.id} (${event.type})`],
    ['Object', `${event.objectId ?? 'none'} of ${event.account}`],
    ['Created', `${utc(event.created)} UTC, and came by ${event.source.replace('_', '-')}`],
    ['State', event.state + failure],
  ]
  return columns(rows, [1])
}

function describeDelivery(delivery: EventDelivery): string[] {
  const { destination, to, nextAttemptAt, attempts } = delivery
  const rows = attempts.map(({ at, ms, status, error }) => [
    `  ${utc(at)}`,
    ms === null ? '' : `${ms} ms`,
    error ?? (ms === null ? 'Under way, or its worker was stopped' : status ? `HTTP ${status}` : 'Done'),
  ])
  const next = nextAttemptAt ? `, due at ${utc(nextAttemptAt)}` : ''
  return ['', `To ${to} (${destination}): ${stateOf(delivery)}${next}`, ...columns(rows, [2])]
}

const replay = defineCommand({
  usage: 'replay [id]',
  description: 'Apply and deliver events again: one, all that failed, or those of a time range',
  settings: {
    failed: toggle('--failed', 'Only what failed to apply or to be delivered'),
    ...filters,
    to: optional({
      flag: '--to <destination>',
      description: 'Only to this destination or handler, by id',
      schema: text,
    }),
    ...databaseSettings,
  },
  async run(values, { args: [id], report }) {
    const { failed, types, object, since, until, to } = values
    if (id === undefined && !failed && !since)
      throw new Error("Say what to replay: an event's id, --failed or --since.")
    const state = failed ? 'failed' : undefined
    const queued = await withDatabase(values, (db) => replayEvents(db, { id, state, types, object, since, until, to }))
    const { events, deliveries } = queued
    const parts = [
      ...(events > 0 ? [`${plural(events, 'event')} to be applied`] : []),
      ...(deliveries > 0 ? [`${deliveries} ${deliveries === 1 ? 'delivery' : 'deliveries'}`] : []),
    ]
    const nothing = 'Nothing to replay: no such event has failed to apply, or has a destination to go to.'
    report(queued, parts.length > 0 ? `Queued ${parts.join(' and ')} for the worker.` : nothing)
  },
})

export const events = new Command('events')
  .description('Look at recorded events, and replay them')
  .addCommand(list)
  .addCommand(show)
  .addCommand(replay)

function utc(time: Date | string): string {
  return new Date(time).toISOString().slice(0, 19).replace('T', ' ')
}
