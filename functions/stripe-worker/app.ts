import { Hono } from 'hono/tiny'
import { describeError } from '../../engine/base/errors.ts'
import { openMirror } from '../../engine/library/open.ts'
import { runInvocation } from '../../engine/queue/invocation.ts'
import { checkAlerts } from '../../engine/status/notify.ts'
import { ALL_KINDS } from '../../engine/tasks.ts'
import { type Environment, stripeAccess, VARIABLES, withDatabase } from '../shared/environment.ts'
import { bearerToken, hasDigest } from '../shared/tokens.ts'

const CONNECTIONS = 4

/** `waitUntil` keeps the isolate alive after its answer. */
export function createWorker(waitUntil: (work: Promise<unknown>) => void): Hono<{ Bindings: Environment }> {
  return new Hono<{ Bindings: Environment }>().all('*', async (c) => {
    if (!(await hasDigest(bearerToken(c), c.env[VARIABLES.workerTokenDigest]))) {
      return c.text("Forbidden: this is not the worker's token.", 403)
    }
    // pg_net sends nothing else for the whole project until it has our answer.
    waitUntil(runWorker(c.env).catch((error) => console.error(describeError(error))))
    return c.json({ started: true })
  })
}

function runWorker(env: Environment): Promise<void> {
  return withDatabase(env, CONNECTIONS, async (db) => {
    const mirror = await openMirror({ db, ...stripeAccess(env) })
    await runInvocation(mirror, ALL_KINDS, {
      beforeEnd: (isWorkLeft) => checkAlerts(mirror, isWorkLeft ? 'if stale' : 'now'),
    })
  })
}
