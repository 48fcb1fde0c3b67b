// What status reports. Times are ISO 8601, on the database's clock.
import type { DiskUse } from '../mirror/disk.ts'
import type { Database } from '../postgres/database.ts'

/** Status only sends single statements, so the Management API can stand in for a connection. */
export type Queryable = Pick<Database, 'schema' | 'query'>

export type Health = 'healthy' | 'backfilling' | 'degraded' | 'failing'

export type ProblemCode =
  | 'project_paused'
  | 'project_unhealthy'
  | 'not_installed'
  | 'install_unfinished'
  | 'function_missing'
  | 'function_outdated'
  | 'function_failing'
  | 'database_unreachable'
  | 'connection_unprotected'
  | 'database_read_only'
  | 'database_is_copy'
  | 'schema_too_new'
  | 'schema_outdated'
  | 'key_revoked'
  | 'key_mismatch'
  | 'permission_missing'
  | 'stripe_unreachable'
  | 'endpoint_missing'
  | 'endpoint_disabled'
  | 'endpoint_changed'
  | 'signing_secret_wrong'
  | 'deliveries_missing'
  | 'cron_not_firing'
  | 'pg_net_failing'
  | 'worker_stalled'
  | 'catch_up_failing'
  | 'not_backfilled'
  | 'events_failed'
  | 'tasks_failed'
  | 'backfill_paused'
  | 'disk_nearly_full'
  | 'alerts_failing'
  | 'read_budget_spent'
  | 'forwarding_failing'
  | 'requests_failed'
  | 'other_accounts'

export interface Problem {
  code: ProblemCode
  /** An `error` stops the mirror from keeping up, a `warning` leaves a part of it late, and a `notice` does neither. */
  severity: 'error' | 'warning' | 'notice'
  message: string
  fix: string
}

export interface Verdict {
  health: Health
  /** The worst first. */
  problems: Problem[]
}

export interface Status extends Verdict, Facts {}

export interface Facts {
  checkedAt: string
  schema: { name: string; version: number; readOnly: boolean }
  /** The install's `--name`, if it has one. */
  installName: string | null
  /** The database is a branch or a restored backup that has not been claimed. */
  isCopy: boolean
  account: {
    id: string
    livemode: boolean
    /** Every event from before this moment has been seen. */
    caughtUpAt: string | null
    catchUpSeconds: number
    /** Accounts with keys of their own in the same schema. */
    others: string[]
  }
  objects: ObjectStatus[]
  events: EventCounts
  endpoints: { id: string; kind: string; url: string; status: string }[]
  queue: Queue
  /** Null unless Postgres wakes a worker function, as in a Supabase install. */
  worker: WorkerStatus | null
  /** Unattended reads in the last 30 days. Connected accounts have a second budget of the same size. */
  reads: { used: number; usedByConnected: number; budget: number }
  /** The ids of destinations that refuse events, and the names of handlers that no program is running. */
  forwarding: { failing: string[]; unattended: string[] }
  /** Calls to Stripe that were queued in SQL, and that failed for good in the last day. */
  requests: { failed: number }
  /** The ids of alerts and heartbeats whose last message was not accepted. */
  alerts: { failing: string[] }
  disk: Disk
  connected: {
    count: number
    disconnected: number
    backfilling: number
    /** At most 100, those that have waited longest first. */
    accounts: { id: string; checkedAt: string | null }[]
  }
}

export interface Disk extends DiskUse {
  mirrorBytes: number
  /** Every table of the schema with its indexes, the largest first. */
  tables: { table: string; bytes: number }[]
}

export interface ObjectStatus {
  table: string
  /** Stripe has no list of what is `events_only`. `denied` lacks a permission, and `unavailable` a Stripe product. */
  state:
    | 'not_started'
    | 'backfilling'
    | 'paused'
    | 'ready'
    | 'rechecking'
    | 'events_only'
    | 'denied'
    | 'unavailable'
    | 'error'
  /** Of the whole table, whatever the account. */
  rows: number
  rowsEstimated: boolean
  /** Of the pass under way. `remaining` is an estimate, where one can be made. */
  progress: { processed: number; remaining: number | null } | null
  lastFullPassAt: string | null
  error: string | null
}

export interface EventCounts {
  lastWebhookAt: string | null
  /** The next three count from here: a day ago, or later if there have been very many events. */
  since: string
  byWebhook: number
  /** Events that a webhook should have brought, and that only catch-up found. */
  missed: number
  /** Those of them that came after the last webhook. */
  missedSinceWebhook: number
  failed: number
  /** Why they failed: one example, and one more for each trigger of the user's that refuses some. */
  errors: string[]
}

export interface Queue {
  due: number
  running: number
  /** Tasks that are held back to spare the month's reads. */
  paced: number
  /** Tasks of backfills that wait for room on the disk. */
  paused: number
  oldestDueSeconds: number
  /** For how long work has waited that a running worker would have taken at once. */
  neglectedSeconds: number
  failed: { kind: string; count: number; error: string }[]
}

export interface WorkerStatus {
  url: string
  wokenAt: string | null
  /** Null if there is no job, and absent if this role may not see pg_cron. */
  cron?: { schedule: string; active: boolean; lastRunAt: string | null; error: string | null } | null
  /** How the last call to the worker went. Absent if this role may not see pg_net. */
  call?: { queued: number; status: number | null; error: string | null }
}
