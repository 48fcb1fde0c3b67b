// Measures this package and its peers on one account, and checks each target as a ratio within this run.
// docs/performance.md has the method. `--quick` leaves out the slow backfills and the large account.
import { writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { startPostgres } from '../sandbox/postgres.ts'
import { startAccount, startAccountWithCards } from './account.ts'
import { type BackfillResult, measureBackfill } from './backfill.ts'
import { chart } from './chart.ts'
import { type EngineName, titleOf, whyNotRunnable } from './engines.ts'
import { measureInstalled } from './installed.ts'
import { target } from './target.ts'
import { measureWebhooks } from './webhooks.ts'

type Labelled = BackfillResult & { label: string }

const SIZE = 20_000
const { quick, chart: chartPath } = parseArgs({
  options: { quick: { type: 'boolean' }, chart: { type: 'string' } },
}).values

const server = await startPostgres()
// 0.48.5's migrations name this role.
await server.execute('create role postgres')
const stripe = await startAccount(SIZE)

async function backfill(label: string, measuring: Promise<BackfillResult>): Promise<Labelled> {
  const result = await measuring
  const {
    seconds,
    requests,
    refused,
    cpuMsPerThousand: cpu,
    peakMegabytes: peak,
    databaseMegabytes,
    missingRows,
  } = result
  const figures = [
    `${seconds.toFixed(1)} s`,
    `${requests} requests (${refused} refused)`,
    `${cpu.toFixed(0)} ms CPU per 1,000`,
    ...(peak ? [`${peak.toFixed(0)} MB of memory`] : []),
    `${databaseMegabytes.toFixed(0)} MB on disk`,
    `${missingRows} rows missing`,
  ]
  console.log(`  ${label.padEnd(38)}${figures.join(', ')}`)
  return { ...result, label }
}

async function peerBackfills(names: EngineName[]): Promise<Labelled[]> {
  const runnable = names.filter((name) => {
    const obstacle = whyNotRunnable(name)
    if (obstacle) console.log(`  ${titleOf(name)} is left out: ${obstacle}`)
    return !obstacle
  })
  return Promise.all(
    runnable.map(async (name) => {
      const account = await startAccount(SIZE)
      return backfill(
        titleOf(name),
        measureBackfill(name, server, account).finally(() => account.close()),
      )
    }),
  )
}

async function defaultBackfill(label: string, areCardsListed: boolean): Promise<Labelled> {
  const account = await startAccountWithCards(SIZE, areCardsListed)
  return backfill(
    label,
    measureBackfill('stripe-mirror', server, account, ['all']).finally(() => account.close()),
  )
}

try {
  console.log('Backfill of customers, subscriptions, invoices and charges')
  // These three spend their time waiting for Stripe, so they can share the machine.
  const [slowPeers = [], walked] = quick
    ? []
    : await Promise.all([peerBackfills(['1.0.19', '0.48.5']), defaultBackfill('default set, cards by customer', false)])
  const peers = [...(await peerBackfills(['1.0.32'])), ...slowPeers]
  const ours = await backfill('stripe-mirror', measureBackfill('stripe-mirror', server, stripe))
  const byDefault = await defaultBackfill('default set, cards in one list', true)
  if (chartPath) writeFileSync(chartPath, chart([ours, byDefault, ...(walked ? [walked] : [])], peers))

  console.log('Webhooks of ten types, 10 at once')
  const rates = await measureWebhooks(['stripe-mirror', '1.0.19', '0.48.5'], server)
  for (const [name, rate] of rates) console.log(`  ${titleOf(name).padEnd(38)}${rate.toFixed(0)} a second`)

  console.log('Installed')
  const { seconds, invocations, killed, coldWebhookMs, coldEmptyMs } = await measureInstalled(stripe)
  console.log(`  Backfill: ${seconds.toFixed(1)} s, ${invocations} invocations (${killed} killed)`)
  console.log(
    `  Cold start: ${coldWebhookMs.toFixed(0)} ms for a delivery, ${coldEmptyMs.toFixed(0)} ms for an empty function`,
  )

  let large: BackfillResult | undefined
  if (!quick) {
    console.log('Ten times the objects')
    const largeAccount = await startAccount(10 * SIZE)
    const measuring = measureBackfill('stripe-mirror', server, largeAccount).finally(() => largeAccount.close())
    large = await backfill('200,000 objects', measuring)
  }

  console.log('Targets')
  if (peers.length > 0) {
    target(
      'times as fast as the fastest peer',
      Math.min(...peers.map((peer) => peer.seconds)) / ours.seconds,
      '>=',
      4.5,
    )
  }
  target('requests for each page of data', ours.requests / (SIZE / 100), '<=', 1.5)
  target('per cent answered 429', (100 * ours.refused) / ours.requests, '<', 1)
  target('MB of memory', ours.peakMegabytes ?? NaN, '<', 150)
  if (large) target('times as long for ten times the objects', large.seconds / ours.seconds, '<=', 11)
  if (large) target('MB of memory for ten times the objects', large.peakMegabytes ?? NaN, '<', 150)
  target(
    'times the webhook rate of stripe-experiment-sync',
    (rates.get('stripe-mirror') ?? NaN) / (rates.get('1.0.19') ?? NaN),
    '>=',
    1.25,
  )
  target('ms that a cold delivery adds to an empty function', coldWebhookMs - coldEmptyMs, '<=', 100)
  target("times the library's time when installed", seconds / ours.seconds, '<=', 2)
} finally {
  await Promise.all([stripe.close(), server.stop()])
}
