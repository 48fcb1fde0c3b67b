import { afterAll, expect, vi } from 'vitest'
import { install, uninstall } from '../../installer/index.ts'
import { startStripe } from '../../sandbox/stripe/index.ts'
import { type SupabaseOptions, startSupabase } from '../../sandbox/supabase/index.ts'
import { runCli } from './cli.ts'

/** A sandbox Stripe and Supabase with nothing installed, ended with the test file. Cron runs only on `cron.tick()`. */
export async function startProject(options: SupabaseOptions = {}) {
  const [stripe, supabase] = await Promise.all([
    startStripe({ limits: false }),
    startSupabase({ cron: 'manual', ...options }),
  ])
  afterAll(() => Promise.all([stripe.close(), supabase.stop()]))
  const { edge, sql, management } = supabase
  // Tests install far more often than a person would.
  management.rateLimit.requests = 10_000

  const env = { ...supabase.env, STRIPE_API_KEY: stripe.secretKey, STRIPE_API_URL: stripe.url }
  const target = {
    supabaseAccessToken: supabase.token,
    supabaseProjectRef: supabase.ref,
    supabaseManagementUrl: management.url,
    baseProjectUrl: supabase.url,
    stripeApiUrl: stripe.url,
  }
  const functionUrl = (slug) => `${supabase.url}/functions/v1/${slug}`
  const has = async (relation) => (await sql`select to_regclass(${relation}) as oid`)[0].oid !== null

  const project = {
    stripe,
    supabase,
    sql,
    env,
    functionUrl,
    /** The built CLI, pointed at the two. */
    cli: (args: string, overrides = {}, program?) => runCli(args.split(' '), { ...env, ...overrides }, { program }),
    /** The same installer in this process, which is quicker. */
    install: (overrides = {}) =>
      install({ ...target, stripeKey: stripe.secretKey, maxRequestsPerSecond: 2000, ...overrides }),
    uninstall: (overrides = {}) => uninstall({ ...target, ...overrides }),

    /** Waits until the newest run has this status. */
    backfilled: (status = 'complete') =>
      vi.waitFor(
        async () =>
          expect(await sql`select status from stripe.sync_runs order by started_at desc limit 1`).toEqual([{ status }]),
        { timeout: 60_000, interval: 100 },
      ),

    /** Signs an event with the installed endpoint's secret and posts it to the webhook function. */
    deliver(event, timestamp?) {
      const secret = edge.secrets.get('STRIPE_MIRROR_WEBHOOK_SECRETS').split(',')[0]
      const { payload, signature } = stripe.sign(event, secret, timestamp)
      const headers = { 'stripe-signature': signature }
      return fetch(functionUrl('stripe-webhook'), { method: 'POST', headers, body: payload })
    },

    /** Answers the error of an install that must fail before it has changed anything. */
    async refusal(overrides = {}) {
      const before = await project.inventory()
      const error = await project.install({ objects: 'customers', ...overrides }).catch((error) => error)
      expect(error).toBeInstanceOf(Error)
      expect(await project.inventory()).toEqual(before)
      return error.message
    },

    /** All that an install can make or change, on both sides, apart from rows and the extensions that stay. */
    async inventory() {
      return {
        functions: Object.fromEntries([...edge.functions].map(([slug, { version }]) => [slug, version])),
        secrets: Object.fromEntries(edge.secrets),
        endpoints: [...stripe.all('webhook_endpoint'), ...stripe.all('v2.core.event_destination')],
        schemas: [
          ...(await sql`
            select nspname, obj_description(n.oid), (select count(*) from pg_class where relnamespace = n.oid)
            from pg_namespace n where nspname !~ '^(pg_|cron$|net$)' order by 1`),
        ],
        vault: [...(await sql`select name, secret from vault.secrets order by name`)],
        jobs: (await has('cron.job')) ? [...(await sql`select * from cron.job order by jobid`)] : [],
        jobRuns: (await has('cron.job')) ? (await sql`select distinct jobid from cron.job_run_details`).length : 0,
      }
    },
  }
  return project
}
