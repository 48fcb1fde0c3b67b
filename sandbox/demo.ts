// `npm start`: the whole product, installed by its own CLI into the sandbox, with a small shop to mirror and an app to pay in.
import { type ChildProcess, type StdioOptions, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import type { Readable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { addExampleProduct, serveExample } from './example.ts'
import { ENV_FILE, startServices, writeEnvFile } from './services.ts'
import { seedShop, seedWholesale } from './shop/index.ts'
import { DAY } from './stripe/index.ts'

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url))
const SHOP = ['--shop-name', 'Daybreak Coffee', '--shop-tagline', 'Fresh coffee, and good things to brew it with']

// Far above what Stripe allows in test mode, to spare the newcomer a wait.
const REQUESTS_PER_SECOND = 400

console.log('Starting a local Stripe and a local Supabase')
const { stripe, supabase, env } = await startServices()
const ownArguments = process.argv.slice(2)
await (ownArguments.length > 0 ? mirrorOwnAccount() : mirrorSampleShop())

async function mirrorSampleShop(): Promise<void> {
  stripe.settings.limits = { account: 2 * REQUESTS_PER_SECOND, endpoint: 2 * REQUESTS_PER_SECOND }
  // First, so that the shop lists it last.
  stripe.clock.at(stripe.clock.now() - 400 * DAY, () => addExampleProduct(stripe))
  seedShop(stripe, { customers: 230 })
  seedWholesale(stripe)

  console.log('\n$ stripe-mirror supabase install --billing --wait\n')
  await succeeds(
    runCli(['supabase', 'install', '--billing', '--wait', '--rate-limit', String(REQUESTS_PER_SECOND)], env),
  )
  console.log('\n$ stripe-mirror supabase expose\n')
  await succeeds(runCli(['supabase', 'expose'], env))
  const [app, shop, dashboard] = await Promise.all([
    serveExample(supabase),
    serve(['storefront', '--port', '0', ...SHOP]),
    serve(['dashboard', '--port', '0', '--database-url', supabase.databaseUrl]),
  ])
  writeEnvFile({ ...env, APP_URL: app.url, STOREFRONT_URL: shop, DASHBOARD_URL: dashboard })

  const product = stripe.all('product').at(-1)?.id
  console.log(`
  The app        ${app.url}/reports
  The shop       ${shop}/
  The dashboard  ${dashboard}/
  The database   psql ${supabase.databaseUrl}

In the app, create an account with any address, meet the paywall, and pay. Its code is in examples/paywall.

Rename a product in Stripe, then reload the shop:

  curl ${stripe.url}/v1/products/${product} -u ${stripe.secretKey}: -d name="Moonrise Blend"

Try the other commands from a second terminal, in this folder:

  node dist/cli.js status --env-file ${ENV_FILE}

Ctrl-C ends the sandbox and discards its data.`)
}

/** `npm start -- --stripe-key sk_test_...`. Stripe cannot deliver to this machine, so its events are polled. */
async function mirrorOwnAccount(): Promise<void> {
  if (!ownArguments.some((argument) => /^--stripe-key(=|$)/.test(argument))) {
    throw new Error('`npm start` takes no arguments, or --stripe-key and the other options of `stripe-mirror start`.')
  }
  writeEnvFile(supabase.env)
  console.log(`\n  The database   psql ${supabase.databaseUrl}\n`)
  await succeeds(runCli(['start', ...ownArguments], { DATABASE_URL: supabase.databaseUrl }))
}

/** The CLI sees only these variables and no `.env`, so that real credentials cannot reach it. */
function runCli(args: string[], variables: Record<string, string>, stdio: StdioOptions = 'inherit'): ChildProcess {
  const { TERM, NO_COLOR } = process.env
  const cwd = fileURLToPath(new URL('.', import.meta.url))
  const child = spawn(process.execPath, [CLI, ...args], { cwd, env: { TERM, NO_COLOR, ...variables }, stdio })
  process.on('exit', () => child.kill('SIGKILL'))
  return child
}

async function succeeds(child: ChildProcess): Promise<void> {
  const [status] = await once(child, 'exit')
  if (status !== 0) throw new Error('The command above failed.')
}

/** Starts a command that serves pages, and answers its URL. */
async function serve(args: string[]): Promise<string> {
  const child = runCli([...args, '--json'], env, ['ignore', 'pipe', 'inherit'])
  let json = ''
  for await (const line of createInterface(child.stdout as Readable)) {
    json += line
    if (line === '}') return JSON.parse(json).url
  }
  throw new Error(`stripe-mirror ${args[0]} did not start.`)
}
