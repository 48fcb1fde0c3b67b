// How figures are put into words, in problems, the terminal and the dashboard alike.
import { DAY, HOUR, MINUTE } from '../base/time.ts'

export function number(value: number): string {
  return value.toLocaleString('en-US')
}

export function plural(count: number, noun: string): string {
  return `${number(count)} ${noun}${count === 1 ? '' : 's'}`
}

/** In Postgres's units, of 1,024. */
export function bytes(count: number): string {
  if (count < 2 ** 20) return `${Math.round(count / 2 ** 10)} kB`
  return count < 10 * 2 ** 30 ? `${number(Math.round(count / 2 ** 20))} MB` : `${Math.round(count / 2 ** 30)} GB`
}

export function duration(seconds: number): string {
  if (seconds < 2 * MINUTE) return `${Math.max(0, Math.round(seconds))} s`
  if (seconds < 2 * HOUR) return `${Math.round(seconds / MINUTE)} min`
  return seconds < 2 * DAY ? `${Math.round(seconds / HOUR)} h` : `${Math.round(seconds / DAY)} days`
}

export function secondsBetween(earlier: string, later: string): number {
  return (Date.parse(later) - Date.parse(earlier)) / 1000
}

export function ago(time: string | null, now: string): string {
  return time ? `${duration(secondsBetween(time, now))} ago` : 'never'
}

/** The first few names, and how many more there are. */
export function some(names: string[]): string {
  return names.length > 5 ? `${names.slice(0, 4).join(', ')} and ${names.length - 4} more` : names.join(', ')
}

/** For each kind of task, what one of them is about and what is to be done with that. */
const WORK: Record<string, [thing: string, done: string]> = {
  read: ['object', 'brought up to date'],
  list: ['list', 'read to the end'],
  shared_read: ['list', 'read to the end'],
  probe: ['list', 'checked for completeness'],
  follow_up: ['check', 'made for the changes that events imply'],
  references: ['table', 'searched for the objects that it names'],
  refresh: ['table', 'refreshed'],
  sweep: ['table', 'checked for deleted objects'],
  event: ['event', 'applied'],
  record_event: ['event', 'recorded'],
  enroll: ['connected account', 'set up'],
  discover: ['list', 'searched for connected accounts'],
  sigma: ['Sigma result', 'stored'],
  endpoints: ['check', 'made of the webhook endpoint'],
  deliver: ['destination', 'served'],
  request: ['queued request', 'sent'],
}

export function failedWork(kind: string, count: number): string {
  const [thing, done] = WORK[kind] ?? ['background job', 'finished']
  return `${plural(count, thing)} could not be ${done}`
}

/** Joins the names that have one reason, so that it is told once. */
export function byReason(entries: [name: string, reason: string][]): [names: string, reason: string][] {
  const reasons = [...new Set(entries.map(([, reason]) => reason))]
  return reasons.map((reason) => [
    some([...new Set(entries.flatMap(([name, its]) => (its === reason ? name : [])))]),
    reason,
  ])
}
