// Makes, changes and deletes objects in Stripe, and watches the mirror follow.
import { sleep } from '../../../engine/base/time.ts'
import type { Queryable, Status } from '../../../engine/status/types.ts'
import type { Query } from '../../../engine/stripe/api.ts'
import { type Kind, NAME, type TestObjects } from './objects.ts'

export interface Check {
  name: string
  ok: boolean
  detail: string
}

export interface Watch {
  db: Queryable
  status: Status
  objects: TestObjects
  timeoutSeconds: number
  pollMs: number
  signal: AbortSignal
}

type Subject = { kind: Kind; id: string }

const WATCHED: Partial<Record<Kind, Query>> = {
  customers: { name: NAME },
  products: { name: NAME },
  coupons: { name: NAME, percent_off: 1, duration: 'once' },
}

/** Our endpoint hears only of the objects that are mirrored. */
export function watchedKinds({ objects }: Status): Kind[] {
  const kinds = Object.keys(WATCHED) as Kind[]
  const mirrored = kinds.filter((kind) => objects.some(({ table }) => table === kind))
  if (mirrored.length > 0) return mirrored
  throw new Error(`selftest needs a mirror that holds one of ${kinds.join(', ')}. Add one to --objects.`)
}

/** Ends at the first check that fails, since the others would only wait as long for the same reason. */
export async function* watchArrivals(watch: Watch): AsyncIterable<Check> {
  const { objects } = watch
  const subjects: Subject[] = []
  const setStep = async (...steps: string[]): Promise<void> => {
    for (const { kind, id } of subjects) {
      for (const step of steps) await objects.update(kind, id, { 'metadata[step]': step })
    }
  }
  const create = async (): Promise<void> => {
    for (const kind of watchedKinds(watch.status)) {
      const { body } = await objects.create(kind, { ...WATCHED[kind], 'metadata[step]': 'made' })
      subjects.push({ kind, id: body.id })
    }
  }
  const remove = async (): Promise<void> => {
    for (const { kind, id } of subjects) await objects.remove(kind, id)
  }

  const steps: [name: string, act: () => Promise<void>, expected: string, settled?: boolean][] = [
    ['New objects arrive', create, 'made'],
    ['Changes arrive', () => setStep('changed'), 'changed'],
    ['Changes within one second end on the last', () => setStep('first', 'second', 'last'), 'last', true],
    ['Deletions arrive', remove, 'gone'],
  ]
  for (const [name, act, expected, settled = false] of steps) {
    await act()
    const check = { name, ...(await waitFor(watch, subjects, expected, settled)) }
    yield check
    if (!check.ok) return
  }
  yield await checkSource(watch, subjects)
}

/** With `settled`, the re-reads must have run too, which shows that a worker does. */
async function waitFor(
  { db, timeoutSeconds, pollMs, signal }: Watch,
  subjects: Subject[],
  expected: string,
  settled: boolean,
): Promise<Omit<Check, 'name'>> {
  const states = subjects.map(
    ({ kind }, index) => `
      select '${kind}' as kind, coalesce((
        select metadata ->> 'step' from :schema.${kind} where id = $${index + 1} and _raw_data -> 'deleted' is null limit 1
      ), 'gone') as step, exists (select from :schema._tasks where kind = 'read' and args ->> 'id' = $${index + 1}) as unsure`,
  )
  const startedAt = performance.now()
  while (true) {
    const rows = await db.query<{ kind: string; step: string; unsure: boolean }>(
      states.join(' union all '),
      subjects.map(({ id }) => id),
    )
    const seconds = (performance.now() - startedAt) / 1000
    const late = rows.filter(({ step, unsure }) => step !== expected || (settled && unsure))
    if (late.length === 0) return { ok: true, detail: `after ${seconds.toFixed(1)} s` }
    if (seconds >= timeoutSeconds) {
      const what = late.every(({ step }) => step === expected) ? 'no worker has re-read' : 'the mirror is behind in'
      return { ok: false, detail: `after ${timeoutSeconds} s, ${what} ${late.map(({ kind }) => kind).join(', ')}` }
    }
    await sleep(pollMs, signal)
    signal.throwIfAborted()
  }
}

/** Catch-up can hide an endpoint that is broken. */
async function checkSource({ db, status }: Watch, subjects: Subject[]): Promise<Check> {
  const events = await db.query<{ source: string }>(
    `select source from :schema.events where received_at >= $1 and object_id = any(string_to_array($2, ','))`,
    [status.checkedAt, subjects.map(({ id }) => id).join()],
  )
  const delivered = events.filter(({ source }) => source === 'webhook').length
  if (delivered === 0 && status.endpoints.length === 0) {
    return { name: 'Events come by polling', ok: true, detail: 'the mirror has no webhook endpoint' }
  }
  return { name: 'Events come by webhook', ok: delivered > 0, detail: `${delivered} of ${events.length}` }
}
