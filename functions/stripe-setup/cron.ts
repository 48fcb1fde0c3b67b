import type { Database } from '../../engine/postgres/database.ts'

export const DEFAULT_INTERVAL = 60
export const INTERVAL_RULE = 'must be 1 to 59 seconds, or whole minutes up to 59 (60, 120, 180...)'

/** pg_cron counts either seconds or minutes. Undefined for an interval that it cannot keep. */
export function cronSchedule(seconds: number): string | undefined {
  if (!Number.isInteger(seconds) || seconds < 1) return undefined
  if (seconds < 60) return `${seconds} seconds`
  return seconds % 60 === 0 && seconds < 3600 ? `*/${seconds / 60} * * * *` : undefined
}

/** Each with the schema that Supabase wants it in. */
export const EXTENSIONS = { pg_cron: 'pg_catalog', pg_net: 'extensions', supabase_vault: 'vault' }

export async function enableExtensions(db: Database): Promise<void> {
  const present = await db.query<{ extname: string }>('select extname from pg_extension')
  for (const [name, schema] of Object.entries(EXTENSIONS)) {
    // Even with `if not exists`, the statement sets off Supabase's event triggers, which redo the extension's grants.
    if (present.some(({ extname }) => extname === name)) continue
    await db.query(`create extension if not exists ${name} with schema ${schema}`)
  }
}

/** Makes a token in Vault unless it is there, and answers its digest. The token itself never leaves the database. */
export async function ensureToken(db: Database, name: string, description: string): Promise<string> {
  await db.query(
    `select vault.create_secret(replace(gen_random_uuid()::text || gen_random_uuid(), '-', ''), $1, $2)
     where not exists (select from vault.secrets where name = $1)`,
    [name, description],
  )
  const [token] = await db.query<{ digest: string }>(
    `select encode(sha256(convert_to(decrypted_secret, 'utf8')), 'hex') as digest
     from vault.decrypted_secrets where name = $1`,
    [name],
  )
  if (!token) throw new Error(`Vault did not keep the secret ${name}.`)
  return token.digest
}

/** pg_cron never prunes its history. The range of ids spares us reading that of other jobs, which can be huge. */
export function jobCommand(schema: string, name: string): string {
  return `select "${schema}"._tick();
delete from cron.job_run_details using (select max(runid) as newest from cron.job_run_details) history
where runid > newest - 10000 and (runid < newest - 5000 or end_time < now() - interval '1 day')
  and jobid in (select jobid from cron.job where jobname = '${name}' and username = current_user)`
}

/** Without an interval the job keeps its schedule, and a new one runs every minute. */
export async function scheduleJob(db: Database, name: string, seconds: number | undefined): Promise<void> {
  const [current] = await db.query<{ schedule: string }>(
    'select schedule from cron.job where jobname = $1 and username = current_user',
    [name],
  )
  const schedule = current && seconds === undefined ? current.schedule : cronSchedule(seconds ?? DEFAULT_INTERVAL)
  const job = [name, schedule, jobCommand(db.schema, name)]
  await db.batch([
    // Scheduling a job again does not switch it back on.
    [
      'select cron.unschedule(jobid) from cron.job where jobname = $1 and username = current_user and not active',
      [name],
    ],
    [
      `select cron.schedule($1::text, $2::text, $3::text)
       where not exists (select from cron.job where (jobname, schedule, command) = ($1, $2, $3) and username = current_user)`,
      job,
    ],
  ])
}
