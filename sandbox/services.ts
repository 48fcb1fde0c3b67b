import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { type StripeSandbox, startStripe } from './stripe/index.ts'
import { type Supabase, startSupabase } from './supabase/index.ts'

export interface Services {
  stripe: StripeSandbox
  supabase: Supabase
  /** The variables that point the CLI at both. */
  env: Record<string, string>
}

export const ENV_FILE = '.sandbox/env'

const envFile = new URL(`../${ENV_FILE}`, import.meta.url)

/** Starts Stripe and Supabase for as long as this process runs. A signal or an uncaught error ends both cleanly. */
export async function startServices(): Promise<Services> {
  // Whoever waits for the file must not find that of an earlier run.
  rmSync(envFile, { force: true })
  const starting = Promise.all([startStripe(), startSupabase()])

  let stopping = false
  async function stop(status: number): Promise<void> {
    // Ctrl-C arrives twice: from the terminal, and passed on by npm.
    if (stopping) return
    stopping = true
    await starting.then(([stripe, supabase]) => Promise.all([stripe.close(), supabase.stop()])).catch(() => {})
    rmSync(envFile, { force: true })
    process.exit(status)
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop(0))
  process.on('uncaughtException', (error) => {
    if (!stopping) console.error(error.message)
    stop(1)
  })

  const [stripe, supabase] = await starting
  supabase.edge.onLog = (slug, line) => console.error(`[${slug}] ${line}`)
  const keys = { SUPABASE_PUBLISHABLE_KEY: supabase.project.keys.publishable, STRIPE_API_KEY: stripe.secretKey }
  return { stripe, supabase, env: { ...supabase.env, ...keys, STRIPE_API_URL: stripe.url } }
}

/** The file appears whole or not at all, so its presence means that everything is ready. */
export function writeEnvFile(env: Record<string, string>): void {
  const lines = Object.entries(env).map(([name, value]) => `${name}=${value}\n`)
  const draft = `${fileURLToPath(envFile)}.draft`
  mkdirSync(new URL('.', envFile), { recursive: true })
  writeFileSync(draft, lines.join(''))
  renameSync(draft, envFile)
}
