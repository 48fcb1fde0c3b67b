// Runs the app in examples/paywall against the sandbox, by the steps of its README.
import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { bag, EMBLEMS, picture } from './shop/pictures.ts'
import type { StripeSandbox } from './stripe/index.ts'
import type { Supabase } from './supabase/index.ts'

const FOLDER = new URL('../examples/paywall/', import.meta.url)

const PLANS = [
  { nickname: 'Monthly', unit_amount: 600, recurring: { interval: 'month' } },
  { nickname: 'Yearly', unit_amount: 6000, recurring: { interval: 'year' } },
  { nickname: 'Lifetime', unit_amount: 18_000 },
]

/** Adds the product that the app sells. It emits no events. */
export function addExampleProduct(stripe: StripeSandbox): void {
  const cover = picture('#e8dccb', bag('#8a4b24', EMBLEMS.sunrise, 'Notes'))
  stripe.silently(() => {
    stripe.call('POST /v1/products', {
      id: 'pro',
      name: 'Daybreak Notes Pro',
      description: 'Short reports on beans, water and grind.',
      images: [stripe.serveFile('notes.svg', 'image/svg+xml', cover)],
      marketing_features: ['Every report', 'New ones as they appear', 'Recipes with exact weights'].map((name) => ({
        name,
      })),
    })
    for (const plan of PLANS) stripe.call('POST /v1/prices', { ...plan, currency: 'usd', product: 'pro' })
  })
}

/** Makes the app's table and starts its server. The mirror must be installed and exposed. */
export async function serveExample(supabase: Supabase): Promise<{ url: string; stop(): void }> {
  await supabase.sql.file(fileURLToPath(new URL('schema.sql', FOLDER)))
  const env = { SUPABASE_URL: supabase.url, SUPABASE_PUBLISHABLE_KEY: supabase.project.keys.publishable, PORT: '0' }
  const server = spawn(process.execPath, ['server.js'], { cwd: FOLDER, env, stdio: ['ignore', 'pipe', 'inherit'] })
  const stop = (): void => void server.kill()
  process.on('exit', stop)
  for await (const line of createInterface(server.stdout)) return { url: line.slice(line.indexOf('http')), stop }
  throw new Error('The example app did not start.')
}
