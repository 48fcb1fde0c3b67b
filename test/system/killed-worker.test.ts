import { expect, onTestFinished, test } from 'vitest'
import { seedLarge } from '../../sandbox/shop/index.ts'
import { startStripe } from '../../sandbox/stripe/index.ts'
import { startSupabase } from '../../sandbox/supabase/index.ts'
import { runCli } from '../support/cli.ts'
import { expectExact } from '../support/mirror.ts'

test('a backfill of slow, large pages ends although every worker is killed at its time limit', {
  timeout: 300_000,
}, async () => {
  const [stripe, supabase] = await Promise.all([startStripe(), startSupabase()])
  onTestFinished(async () => void (await Promise.all([stripe.close(), supabase.stop()])))
  seedLarge(stripe, { objects: 10_000 })
  supabase.net.state = 'stalled'
  const env = { ...supabase.env, STRIPE_API_KEY: stripe.secretKey, STRIPE_API_URL: stripe.url }
  expect(await runCli(['supabase', 'install', '--objects', 'invoices', '--worker-interval', '1'], env)).toMatchObject({
    status: 0,
  })

  // A page of 340 KB takes 3 s, so a worker gets no further than one step down any list.
  stripe.settings.latency = { perObjectMs: 30 }
  supabase.edge.options.wallClockMs = 5900
  supabase.net.state = 'working'

  await expect
    .poll(() => supabase.sql`select status from stripe.sync_runs`, { timeout: 280_000 })
    .toEqual([{ status: 'complete' }])
  await expectExact(stripe, supabase.sql, 'invoices')
  expect(supabase.edge.endings.filter(({ ending }) => ending === 'wall clock').length).toBeGreaterThan(1)
})
