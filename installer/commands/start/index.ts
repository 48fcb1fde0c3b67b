import { sleep } from '../../../engine/base/time.ts'
import { queueBackfill } from '../../../engine/library/passes.ts'
import { runWorker } from '../../../engine/library/worker.ts'
import type { Mirror } from '../../../engine/mirror/mirror.ts'
import { type ObjectProgress, readProgress } from '../../../engine/reads/progress.ts'
import { isLive } from '../../../engine/stripe/key.ts'
import { ALL_KINDS } from '../../../engine/tasks.ts'
import { type Context, defineCommand } from '../../cli/command.ts'
import { withSession } from '../../cli/open.ts'
import { count, hasEnded, showProgress } from '../../cli/progress.ts'
import { progressStream } from '../../cli/terminal.ts'
import { type Listener, listen } from './listen.ts'
import { describePolling, poll } from './poll.ts'
import { serveProxy } from './proxy.ts'
import { acrossResets, watchSchema } from './resets.ts'
import { type StartValues, startSettings, usesTunnel, webhookSecrets } from './settings.ts'
import { loadNgrok } from './tunnel.ts'

export const start = defineCommand({
  usage: 'start',
  description: 'Migrate, backfill, and stay live until stopped',
  settings: startSettings,
  run: runStart,
})

export async function runStart(values: StartValues, { env, json, report }: Context): Promise<void> {
  const webhookSecret = webhookSecrets(values, env)
  if (usesTunnel(values)) loadNgrok()
  const stream = progressStream(json)
  // A delivery need not wait for the re-reads that it causes, since this process stays up.
  const config = { waitUntil: (rereads: Promise<unknown>) => void rereads.catch(() => {}) }
  // Where live data or a registered endpoint is lost with the schema, a person should look first.
  const resumes = !isLive(values.stripeKey) && !values.publicUrl && !usesTunnel(values)
  let hasReported = false

  const run = (onStarted?: () => void): Promise<void> =>
    withSession(values, config, async (mirror, signal, session) => {
      const proxy = await serveProxy(mirror, values)
      let listener: Listener | undefined
      try {
        listener = await listen(session, mirror, { ...values, webhookSecret })
        const pollInterval = values.pollInterval ?? usualInterval(mirror, listener)
        await catchUpAtOnce(mirror)
        if (!values.skipBackfill) await queueBackfill(mirror, 'start')
        const { url, publicUrl } = listener ?? {}
        const started = { account: mirror.accountId, url, publicUrl, pollInterval, proxyUrl: proxy?.url }
        if (!hasReported) report(started, describe(mirror, listener, pollInterval, proxy?.url))
        hasReported = true
        onStarted?.()
        await stayLive(mirror, { pollInterval, resumes }, stream, signal)
      } finally {
        await Promise.all([listener?.close(), proxy?.close()])
      }
    })
  await (resumes ? acrossResets(values, stream, run) : run())
}

/** Forwarding from `stripe listen` is easily left off, so it does not replace polling as a registered endpoint does. */
function usualInterval({ livemode }: Mirror, listener: Listener | undefined): StartValues['pollInterval'] {
  if (listener) return listener.publicUrl ? undefined : 60
  return livemode ? 15 : 2
}

/** For what happened while no process was running. */
async function catchUpAtOnce({ db, accountId }: Mirror): Promise<void> {
  await db.query(
    `update :schema._tasks set run_at = now() where owner_id = $1 and account_id = $1 and kind = 'catch_up' and lease is null`,
    [accountId],
  )
}

function describe(
  { accountId, livemode, db }: Mirror,
  listener: Listener | undefined,
  pollInterval?: number,
  proxyUrl?: string,
): string {
  const lines = [
    `Mirroring ${accountId} (${livemode ? 'live' : 'test'} mode) into the schema "${db.schema}".`,
    listener?.publicUrl && `Stripe sends events to ${listener.publicUrl}, which must lead to ${listener.url}`,
    listener && !listener.publicUrl && `Forward events with: stripe listen --forward-to ${listener.url}`,
    proxyUrl && `The proxy to Stripe's API is at ${proxyUrl}`,
    pollInterval && describePolling(pollInterval),
  ]
  return lines.filter(Boolean).join('\n')
}

/** Works and polls until the signal aborts. If either fails, the other is stopped. */
async function stayLive(
  mirror: Mirror,
  { pollInterval, resumes }: { pollInterval: number | undefined; resumes: boolean },
  stream: NodeJS.WriteStream,
  stopped: AbortSignal,
): Promise<void> {
  const failed = new AbortController()
  const signal = AbortSignal.any([stopped, failed.signal])
  let isAnnounced = false

  async function announce(): Promise<void> {
    const objects = await watchBackfill(mirror, stream, signal)
    if (signal.aborted) return
    const lacking = objects.filter(({ status }) => status === 'error').map(({ object }) => object)
    const caveat = lacking.length > 0 ? `, but incomplete in ${lacking.join(', ')}: see \`stripe-mirror status\`` : ''
    stream.write(`The mirror is live${caveat}. Press Ctrl-C to stop.\n`)
    isAnnounced = true
  }
  function onApplied(events: number): void {
    const time = new Date().toTimeString().slice(0, 8)
    if (isAnnounced) stream.write(`  ${time}  ${count(events)} event${events === 1 ? '' : 's'} applied\n`)
  }

  const jobs = [
    runWorker(mirror, { kinds: ALL_KINDS, signal }),
    pollInterval ? poll(mirror, pollInterval, onApplied, signal) : undefined,
    resumes ? watchSchema(mirror.db, signal) : undefined,
    announce(),
  ]
  await Promise.all(jobs.map((job) => job?.catch((error) => failed.abort(error))))
  failed.signal.throwIfAborted()
}

/** Answers the last reading. */
async function watchBackfill(
  { db, accountId }: Mirror,
  stream: NodeJS.WriteStream,
  signal: AbortSignal,
): Promise<ObjectProgress[]> {
  let objects = await readProgress(db, accountId)
  if (objects.every(hasEnded)) return objects
  const display = showProgress(stream)
  while (!objects.every(hasEnded)) {
    display.update(objects)
    await sleep(500, signal)
    if (signal.aborted) return objects
    // The worker reports a database that is down.
    objects = await readProgress(db, accountId).catch(() => objects)
  }
  display.finish(objects)
  return objects
}
