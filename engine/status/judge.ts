// Decides from the facts whether the data can be trusted, and says why not.

import { adviseWithName } from '../base/names.ts'
import { MINUTE } from '../base/time.ts'
import { SCHEMA_VERSION } from '../postgres/migrations.generated.ts'
import { diskProblems } from './disk.ts'
import { notices } from './notices.ts'
import {
  callFailed,
  copyIsQuiet,
  endpointDown,
  INSTALL,
  keyRevoked,
  onCatchUp,
  permissionMissing,
  pgNetStalled,
} from './problems.ts'
import type { Facts, Health, Problem, Verdict } from './types.ts'
import { ago, duration, failedWork, plural, secondsBetween, some } from './words.ts'

const SEVERITIES: Problem['severity'][] = ['error', 'warning', 'notice']
const UNAUTHORIZED = /: 401 /

export function judge(facts: Facts): Verdict {
  // A copy lacks its cron job's runs, its webhooks and more, and all for the one reason.
  const found = facts.isCopy
    ? [copyIsQuiet(facts)]
    : [database, cron, calls, work, failures, objects, diskProblems, deliveries, notices].flatMap((rule) => [
        ...rule(facts),
      ])
  const problems = worstFirst(withName(found, facts.installName ?? undefined))
  return { health: healthOf(facts, problems), problems }
}

export function withName(problems: Problem[], name: string | undefined): Problem[] {
  return problems.map((problem) => ({
    ...problem,
    message: adviseWithName(problem.message, name),
    fix: adviseWithName(problem.fix, name),
  }))
}

export function worstFirst(problems: Problem[]): Problem[] {
  return problems.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
}

function healthOf({ objects, connected }: Facts, problems: Problem[]): Health {
  if (problems.some(({ severity }) => severity === 'error')) return 'failing'
  if (problems.some(({ severity }) => severity === 'warning')) return 'degraded'
  return connected.backfilling > 0 || objects.some(({ state }) => state === 'backfilling') ? 'backfilling' : 'healthy'
}

function* database({ schema, worker }: Facts): Iterable<Problem> {
  if (schema.readOnly) {
    yield {
      code: 'database_read_only',
      severity: 'error',
      message: 'The database is read-only, as Supabase makes it when the disk is full. Nothing can be written.',
      fix: 'Enlarge the disk or free some space. Stripe retries its deliveries for three days, and catch-up finds the rest.',
    }
  }
  if (schema.version === SCHEMA_VERSION) return
  const message = `The schema is at migration ${schema.version}, and this version of stripe-mirror at ${SCHEMA_VERSION}.`
  yield schema.version > SCHEMA_VERSION
    ? {
        code: 'schema_too_new',
        severity: 'notice',
        message,
        fix: 'The two still work together. Upgrade stripe-mirror when you can.',
      }
    : {
        code: 'schema_outdated',
        severity: 'notice',
        message,
        fix: `${worker ? INSTALL : 'Run `stripe-mirror migrate`'} to upgrade it.`,
      }
}

function* cron(facts: Facts): Iterable<Problem> {
  const job = facts.worker?.cron
  if (job === undefined) return
  const problem = (message: string, fix = `${INSTALL}.`): Problem => ({
    code: 'cron_not_firing',
    severity: 'error',
    message,
    fix,
  })
  if (!job) yield problem('The cron job that wakes the worker is gone.')
  else if (!job.active) yield problem('The cron job that wakes the worker has been switched off.')
  else if (job.error !== null) {
    if (!facts.schema.readOnly) yield problem(`The cron job fails: ${job.error.trim()}`)
  } else if (
    (job.lastRunAt ? secondsBetween(job.lastRunAt, facts.checkedAt) : facts.queue.neglectedSeconds) > patience(facts)
  ) {
    yield problem(
      `The cron job is scheduled, but pg_cron is not running it. Last run: ${ago(job.lastRunAt, facts.checkedAt)}.`,
      "Restart the project, which restarts pg_cron's scheduler.",
    )
  }
}

function* calls({ worker, queue, checkedAt }: Facts): Iterable<Problem> {
  // With nothing due, the last call may be long past, and no new one will come to clear it.
  if (!worker?.call || queue.due === 0) return
  // A wake that is not answered is repeated, so a stalled queue holds either an old call or several.
  const waited = secondsBetween(worker.wokenAt ?? checkedAt, checkedAt)
  const isStalled = worker.call.queued > 2 || (worker.call.queued > 0 && waited > MINUTE)
  const problem = isStalled ? pgNetStalled() : callFailed(worker)
  if (problem) yield problem
}

function* work(facts: Facts): Iterable<Problem> {
  const { queue, worker, events, checkedAt } = facts
  if (queue.neglectedSeconds <= patience(facts)) return
  // A program that takes webhooks may do without a worker, at the price of never noticing a lost one.
  const hasWebhooks = events.lastWebhookAt && secondsBetween(events.lastWebhookAt, checkedAt) < queue.neglectedSeconds
  yield {
    code: 'worker_stalled',
    severity: !worker && hasWebhooks ? 'warning' : 'error',
    message: `Work has waited ${duration(queue.neglectedSeconds)} for a worker. Until one runs, a lost webhook goes unnoticed.`,
    fix: worker
      ? "Run `stripe-mirror doctor`, and read the worker function's logs."
      : 'Run `stripe-mirror worker`, or call catchUp() on a schedule.',
  }
}

function* failures(facts: Facts): Iterable<Problem> {
  const { queue, events } = facts
  if (queue.failed.some(({ error }) => UNAUTHORIZED.test(error))) yield keyRevoked(facts)
  if (events.failed > 0) {
    yield {
      code: 'events_failed',
      severity: 'warning',
      message: `${plural(events.failed, 'event')} could not be applied, so some rows may be out of date: ${events.errors.join('; ')}`,
      fix: 'The usual cause is a trigger or constraint of your own. They are kept and retried. See `stripe-mirror events list --state failed`.',
    }
  }
  const fix = 'Fix the cause. The work is kept, and retried by itself.'
  for (const { kind, count, error } of queue.failed) {
    if ((kind === 'event' && events.failed > 0 && !error.startsWith('Its worker')) || UNAUTHORIZED.test(error)) continue
    yield kind === 'catch_up'
      ? { code: 'catch_up_failing', severity: 'error', message: `Missed events cannot be read: ${error}`, fix }
      : { code: 'tasks_failed', severity: 'warning', message: `${failedWork(kind, count)}: ${error}`, fix }
  }
}

function* objects(facts: Facts): Iterable<Problem> {
  const denied = facts.objects.filter(({ state }) => state === 'denied')
  for (const reason of new Set(denied.map(({ error }) => error))) {
    const tables = denied.filter(({ error }) => error === reason).map(({ table }) => table)
    yield permissionMissing(facts, some(tables), reason ?? '')
  }
  const empty = facts.objects.filter(({ state }) => state === 'not_started').map(({ table }) => table)
  if (empty.length === 0) return
  yield {
    code: 'not_backfilled',
    severity: 'warning',
    message: `There has been no backfill of ${some(empty)}, so older objects are missing.`,
    fix: `${facts.worker ? INSTALL : 'Run `stripe-mirror backfill`'}.`,
  }
}

function* deliveries(facts: Facts): Iterable<Problem> {
  const { endpoints, events, worker } = facts
  const down = endpoints.filter(({ status }) => status !== 'enabled')
  for (const { id, status } of down) yield endpointDown(facts, id, status)
  if (worker && endpoints.length === 0) {
    const message = `There is no webhook endpoint. ${onCatchUp(facts)}`
    yield { code: 'endpoint_missing', severity: 'warning', message, fix: `${INSTALL}.` }
  }
  // A mirror that has never had a webhook lives on catch-up by design.
  const expectsWebhooks = endpoints.length > 0 || events.lastWebhookAt !== null
  if (down.length > 0 || !expectsWebhooks || events.missedSinceWebhook === 0) return
  yield {
    code: 'deliveries_missing',
    severity: 'warning',
    message: `Webhooks are not arriving: catch-up has found ${plural(events.missedSinceWebhook, 'event')} since the last one. ${onCatchUp(facts)}`,
    fix: 'Run `stripe-mirror doctor` to find out why. This clears with the next webhook.',
  }
}

/** How long work may wait before that is a fault: five minutes, or three turns of a slower cron job. */
function patience({ worker }: Facts): number {
  const minutes = Number(/^\*\/(\d+) /.exec(worker?.cron?.schedule ?? '')?.[1] ?? 1)
  return Math.max(5, 3 * minutes) * MINUTE
}
