// The functions as they are deployed: on Deno, under the platform's CPU and wall-clock limits, with a 60 s cron.
import { setTimeout as sleep } from 'node:timers/promises'
import { VARIABLES } from '../functions/shared/environment.ts'
import type { StripeObject, StripeSandbox } from '../sandbox/stripe/index.ts'
import { type Supabase, startSupabase } from '../sandbox/supabase/index.ts'
import { runCli } from '../test/support/cli.ts'
import { checkComplete, OBJECTS } from './account.ts'
import { RATE } from './engines.ts'
import { updateEvent } from './event-mix.ts'

export interface InstalledResult {
  seconds: number
  invocations: number
  killed: number
  /** Medians, from a new isolate's start to its answer. */
  coldWebhookMs: number
  coldEmptyMs: number
}

const COLD_STARTS = 31

export async function measureInstalled(stripe: StripeSandbox): Promise<InstalledResult> {
  stripe.settings.limits = {}
  const supabase = await startSupabase({ isolates: 'fresh' })
  try {
    // The first wake is held back, so that the time is the backfill's and not the installer's.
    supabase.net.state = 'stalled'
    const env = { ...supabase.env, STRIPE_API_KEY: stripe.secretKey, STRIPE_API_URL: stripe.url }
    const install = await runCli(
      ['supabase', 'install', '--objects', OBJECTS.join(), '--rate-limit', String(RATE)],
      env,
    )
    if (install.status !== 0) throw new Error(install.stderr)

    const start = performance.now()
    const invokedBefore = supabase.edge.invocations['stripe-worker'] ?? 0
    supabase.net.state = 'working'
    while ((await supabase.sql`select from stripe._passes where closed_at is null`).length > 0) await sleep(100)
    const seconds = (performance.now() - start) / 1000
    await checkComplete(stripe, supabase.databaseUrl)
    return {
      seconds,
      invocations: (supabase.edge.invocations['stripe-worker'] ?? 0) - invokedBefore,
      killed: supabase.edge.endings.filter(({ ending }) => ending !== 'finished').length,
      ...(await measureColdStarts(supabase, stripe)),
    }
  } finally {
    await supabase.stop()
  }
}

async function measureColdStarts(
  supabase: Supabase,
  stripe: StripeSandbox,
): Promise<{ coldWebhookMs: number; coldEmptyMs: number }> {
  const { edge, url } = supabase
  await edge.deploy('empty', `Deno.serve(() => new Response('{}'))`)
  // So that no event ties with the backfill.
  stripe.clock.advance(60)

  async function post(slug: string, customer: StripeObject): Promise<number> {
    const secret = edge.secrets.get(VARIABLES.webhookSecrets) ?? ''
    const event = { ...updateEvent(stripe, customer, 1), created: stripe.clock.now() }
    const { payload: body, signature } = stripe.sign(event, secret)
    while (edge.alive() > 0) await sleep(10)
    const start = performance.now()
    const answer = await fetch(`${url}/functions/v1/${slug}`, {
      method: 'POST',
      body,
      headers: { 'stripe-signature': signature },
    })
    if (!answer.ok) throw new Error(`${slug} answered ${answer.status}: ${await answer.text()}`)
    return performance.now() - start
  }

  const [webhook, empty]: [number[], number[]] = [[], []]
  for (const customer of stripe.all('customer').slice(0, COLD_STARTS)) {
    empty.push(await post('empty', customer))
    webhook.push(await post('stripe-webhook', customer))
  }
  const changed = await supabase.sql`select from stripe.customers where metadata ->> 'round' = '1'`
  if (changed.length !== COLD_STARTS) throw new Error(`Only ${changed.length} of the cold deliveries were applied.`)

  const median = (times: number[]): number => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)] ?? NaN
  return { coldWebhookMs: median(webhook), coldEmptyMs: median(empty) }
}
