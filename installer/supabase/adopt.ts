// `supabase install --adopt`: the schema is taken over first, and the old tool's other parts go last, once ours work.
import {
  type AdoptingKey,
  type AdoptionReport,
  adopt,
  type Connection,
  readAdoption,
} from '../../engine/adopt/index.ts'
import { sleep } from '../../engine/base/time.ts'
import { inSchema } from '../../engine/postgres/database.ts'
import { createApi } from '../../engine/stripe/api.ts'
import { endpointApi } from '../../engine/stripe/endpoint-api.ts'
import type { Inventory } from '../../functions/stripe-setup/inventory.ts'
import type { Management } from '../../functions/stripe-setup/management.ts'
import type { InstallOptions } from './install-settings.ts'
import type { Plan } from './plan.ts'
import type { Project } from './project.ts'

const OLD = {
  functions: ['stripe-setup', 'stripe-webhook', 'stripe-worker', 'sigma-data-worker'],
  jobs: ['stripe-sync-worker', 'stripe-sync-scheduler', 'stripe-sigma-worker'],
  vault: ['stripe_sync_worker_secret', 'stripe_sigma_worker_secret', 'stripe_sync_skip_until', 'stripe_setup_secret'],
  queue: 'stripe_sync_work',
  comment: /^(stripe-sync |\{.*"status")/,
  tag: 'stripe-sync',
}

const WAIT_SECONDS = 60

/**
 * The old installer's functions. Where there is no sign of that installer the schema came from a library, and a
 * `stripe-webhook` is the user's own.
 */
export async function oldFunctions(management: Management, inventory: Inventory, schema: string): Promise<string[]> {
  const comment = inventory.schemas.find(({ name }) => name === schema)?.comment ?? ''
  if (!OLD.comment.test(comment) && (await oldJobs(management, inventory)).length === 0) return []
  return inventory.functions.filter(({ slug, role }) => !role && OLD.functions.includes(slug)).map(({ slug }) => slug)
}

/** Answers nothing if the schema never was another tool's. */
export async function takeOver(project: Project, plan: Plan, key: AdoptingKey): Promise<AdoptionReport | undefined> {
  const db = connect(project.management, plan.schema)
  await adopt(db, key)
  const [adopted] = await db.query(`select 1 where to_regclass(':schema._adoption') is not null`)
  if (!adopted) return undefined
  // Forgotten here, the old endpoint is not replaced during setup, and so stands until `retire`.
  await db.query(`delete from :schema._managed_webhooks where url = $1 and metadata ->> 'managed_by' = $2`, [
    oldWebhookUrl(project),
    OLD.tag,
  ])
  return readAdoption(db)
}

/** Answers what it removed. The jobs go last: they are the sign by which another attempt finds what is left. */
export async function retire(project: Project, plan: Plan, options: InstallOptions): Promise<string[]> {
  const { management, inventory } = project
  await checkOursWork(project, plan)
  const removed: string[] = []

  const endpoints = endpointApi(createApi({ key: options.stripeKey, url: options.stripeApiUrl }), 'account')
  for (const { id, url, metadata } of await endpoints.list()) {
    if (url !== oldWebhookUrl(project) || metadata?.managed_by !== OLD.tag) continue
    await endpoints.remove(id)
    removed.push(`endpoint ${id}`)
  }

  for (const slug of plan.oldFunctions) {
    if (!plan.roles.some((role) => slug === `${plan.prefix}-${role}`)) await management.deleteFunction(slug)
    removed.push(`function ${slug}`)
  }

  const jobs = await oldJobs(management, inventory)
  if (jobs.length === 0) return removed
  await management.query(`
    delete from vault.secrets where name in (${literals(OLD.vault)});
    do $$ begin
      if to_regclass('pgmq.q_${OLD.queue}') is not null then perform pgmq.drop_queue('${OLD.queue}'); end if;
    end $$;
    select cron.unschedule(jobid) from cron.job where jobname in (${literals(jobs)}) and username = current_user;`)
  return [...removed, ...jobs.map((job) => `cron job ${job}`)]
}

async function checkOursWork({ management, url }: Project, { schema, prefix }: Plan): Promise<void> {
  const stays = 'The old cron job and endpoint stay until you run this command again.'
  const answer = await fetch(`${url}/functions/v1/${prefix}-webhook`, {
    method: 'POST',
    signal: AbortSignal.timeout(30_000),
  })
  await answer.body?.cancel()
  if (answer.status !== 400) {
    throw new Error(`${prefix}-webhook answered ${answer.status} to a request without a signature, not 400. ${stays}`)
  }

  const db = connect(management, schema)
  for (let waited = 0; waited < WAIT_SECONDS; waited++) {
    if ((await db.query('select 1 from :schema._passes where began is not null limit 1')).length > 0) return
    await sleep(1000)
  }
  throw new Error(`${prefix}-worker has read nothing within ${WAIT_SECONDS} s. Its log says why. ${stays}`)
}

async function oldJobs(management: Management, { schemas }: Inventory): Promise<string[]> {
  if (!schemas.some(({ name }) => name === 'cron')) return []
  const jobs = await management.query<{ jobname: string }>(
    `select jobname from cron.job where jobname in (${literals(OLD.jobs)}) and username = current_user`,
  )
  return jobs.map(({ jobname }) => jobname)
}

function oldWebhookUrl({ url }: Project): string {
  return `${url}/functions/v1/stripe-webhook`
}

function literals(names: string[]): string {
  return names.map((name) => `'${name}'`).join(', ')
}

function connect(management: Management, schema: string): Connection {
  return {
    schema,
    query: (text, params) => management.query(inSchema(text, schema), params),
    script: async (text) => void (await management.query(inSchema(text, schema))),
  }
}
