// The engine's own worker, in shifts as on Supabase, with the means to stall and to kill it.

import { work } from '../../engine/queue/worker.ts'
import { ALL_KINDS } from '../../engine/tasks.ts'

/** Gets a row from each transaction that a worker commits for a task that another had already taken over. */
export const WITNESS = 'create table public.usurped_commits (owner text, task text)'

export function modelWorkers(mirror, count) {
  const newestLeases = new Map()
  const shifts = []

  function boot() {
    const worker = { stop: new AbortController(), losses: [], gate: undefined, shift: undefined, onStall() {} }
    // Once it is killed nothing more reaches the database, not even the return of its tasks.
    const db = {
      ...mirror.db,
      async query(...args) {
        worker.stop.signal.throwIfAborted()
        return mirror.db.query(...args)
      },
      batch: (statements) => commit('batch', statements),
      bulk: (statements) => commit('bulk', statements),
    }

    async function commit(method, statements) {
      worker.stop.signal.throwIfAborted()
      const loss = worker.losses.shift()
      const results = loss && !loss.afterCommit ? [] : await mirror.db[method](statements)
      if (loss) throw new Error('The connection was lost.')
      return results
    }

    /** A stall falls between reading and committing, where it does most harm. */
    const stalling = (kind) => ({
      ...kind,
      async run(run) {
        const { id, lease, key } = run.task
        newestLeases.set(id, lease)
        const outcome = await kind.run(run)
        if (worker.gate) worker.onStall()
        await worker.gate?.opened
        if (newestLeases.get(id) === lease) return outcome
        const witness = ['insert into public.usurped_commits values ($1, $2)', [mirror.accountId, key]]
        return { ...outcome, statements: [...(outcome.statements ?? []), witness] }
      },
    })
    const kinds = Object.fromEntries(Object.entries(ALL_KINDS).map(([name, kind]) => [name, stalling(kind)]))
    return Object.assign(worker, { mirror: { ...mirror, db }, kinds })
  }

  const workers = Array.from({ length: count }, boot)

  function resume(index) {
    workers[index].gate?.open()
    workers[index].gate = undefined
  }

  return {
    /** Resolves once the shift has ended or is stalled. A worker that is already on a shift carries on with it. */
    work(index, turns) {
      const worker = workers[index]
      if (worker.shift) return worker.shift
      let turn = 0
      const { signal } = worker.stop
      const ended = work(worker.mirror, {
        kinds: worker.kinds,
        concurrency: 4,
        isSpent: () => turn++ >= turns,
        signal,
      })
        .catch((error) => {
          if (!signal.aborted) throw error
        })
        .finally(() => {
          worker.shift = undefined
        })
      shifts.push(ended)
      const stalled = new Promise((resolve) => {
        worker.onStall = resolve
      })
      worker.shift = Promise.race([ended, stalled])
      return worker.shift
    },
    stall(index) {
      const gate = {}
      gate.opened = new Promise((resolve) => {
        gate.open = resolve
      })
      workers[index].gate ??= gate
    },
    resume,
    /** Its next transaction loses its connection, either on the way there or on the way back. */
    disconnect: (index, afterCommit) => workers[index].losses.push({ afterCommit }),
    kill(index) {
      workers[index].stop.abort()
      resume(index)
      workers[index] = boot()
    },
    /** Resumes them all, and waits for their shifts to end. */
    async rest() {
      for (const index of workers.keys()) resume(index)
      await Promise.all(shifts)
    },
  }
}
