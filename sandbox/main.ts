// `npm run sandbox`: an empty Stripe account and a Supabase project with nothing installed.
import { ENV_FILE, startServices, writeEnvFile } from './services.ts'

const { stripe, supabase, env } = await startServices()
writeEnvFile(env)

console.log(`The sandbox is up. Ctrl-C ends it and discards its data.

  Stripe           ${stripe.url}
  Management API   ${supabase.management.url}
  Project          ${supabase.url}
  Database         psql ${supabase.databaseUrl}

Its keys and addresses are in ${ENV_FILE}. To install into it, from another terminal:

  node dist/cli.js supabase install --env-file ${ENV_FILE}

What its functions log is printed here. docs/sandbox.md shows how to fill the account, and how to try a paywall.
`)
