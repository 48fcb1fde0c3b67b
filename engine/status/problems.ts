// The problems that both status and doctor can find: one from what was recorded, the other by asking.
import { describeError, MirrorError } from '../base/errors.ts'
import type { Facts, Problem, WorkerStatus } from './types.ts'
import { duration } from './words.ts'

export const INSTALL = 'Run `stripe-mirror supabase install` again'

/** The way to set things right again, which depends on how the mirror is run. */
export function setUpAgain({ worker }: Facts): string {
  return worker ? INSTALL : 'Restart `stripe-mirror start`, or whatever made the endpoint'
}

export function copyIsQuiet({ worker }: Facts): Problem {
  const command = worker ? '`stripe-mirror supabase install` for this project' : '`stripe-mirror claim`'
  return {
    code: 'database_is_copy',
    severity: 'error',
    message:
      'This database is a copy of another, such as a branch or a restored backup. It makes no outside call, so its rows go stale.',
    fix: `To make it a mirror of its own, run ${command}. Add --moved if it replaces the original.`,
  }
}

export function keyRevoked({ worker }: Facts): Problem {
  return {
    code: 'key_revoked',
    severity: 'error',
    message: 'Stripe no longer accepts the key. It has been revoked, or has expired.',
    fix: `Make a key at https://dashboard.stripe.com/apikeys. ${worker ? INSTALL : 'Restart your workers'} with it: rows and progress are kept.`,
  }
}

export function permissionMissing({ worker }: Facts, what: string, reason: string): Problem {
  const again = worker ? 'supabase install' : 'backfill'
  return {
    code: 'permission_missing',
    severity: 'warning',
    message: `The key may not read ${what}. ${reason}`,
    fix: `Grant it at https://dashboard.stripe.com/apikeys, then run \`stripe-mirror ${again}\` again. Or choose fewer objects with \`--objects\`.`,
  }
}

export function endpointDown(facts: Facts, id: string, status: string): Problem {
  const isGone = status === 'missing'
  return {
    code: isGone ? 'endpoint_missing' : 'endpoint_disabled',
    severity: 'warning',
    message: `The webhook endpoint ${id} has been ${isGone ? 'deleted' : 'disabled'} in Stripe. ${onCatchUp(facts)}`,
    fix: `${setUpAgain(facts)}, which ${isGone ? 'makes a new one' : 'enables it'}.`,
  }
}

export function onCatchUp({ account }: Facts): string {
  return `Catch-up carries the mirror, so changes arrive up to ${duration(account.catchUpSeconds)} late.`
}

export function pgNetStalled(): Problem {
  return {
    code: 'pg_net_failing',
    severity: 'error',
    message: 'pg_net is not sending its queued requests, so the worker is not woken.',
    fix: 'Run `select net.worker_restart()` in the SQL editor. If that does not help, restart the project.',
  }
}

/** What the answer to the last call of the worker function says is wrong, if anything. */
export function callFailed({ call, url }: WorkerStatus): Problem | undefined {
  if (call?.error) {
    return {
      code: 'pg_net_failing',
      severity: 'error',
      message: `pg_net cannot reach the worker at ${url}: ${call.error}`,
      fix: 'See https://status.supabase.com. If all is well there, restart the project.',
    }
  }
  if (!call?.status || call.status < 300) return undefined
  return {
    code: call.status === 404 ? 'function_missing' : 'function_failing',
    severity: 'error',
    message: `The worker function answered ${call.status} when it was last woken.`,
    fix: `${INSTALL}.`,
  }
}

/** Why status itself could not be read. */
export function unreadable(error: unknown): Problem {
  const message = describeError(error)
  const code = error instanceof MirrorError ? error.code : undefined
  if (code === 'schema_too_new') {
    const fix = 'Use the newest version (`npx stripe-mirror@latest`) for every worker, and to install again.'
    return { code, severity: 'error', message, fix }
  }
  if (code === 'not_migrated' || code === 'account_unknown') {
    const fix = 'If the mirror is somewhere else, name the place with `--schema`, `--project` or `--database-url`.'
    return { code: 'not_installed', severity: 'error', message, fix }
  }
  return {
    code: 'database_unreachable',
    severity: 'error',
    message: `The database cannot be read: ${message}`,
    fix: 'Check that it is running, and that the address and the credentials are right.',
  }
}
