import type { Names } from '../../../../engine/base/names.ts'
import { inSchema } from '../../../../engine/postgres/database.ts'
import { commentStatement } from '../../../../functions/stripe-setup/comment.ts'
import { cronSchedule, DEFAULT_INTERVAL, EXTENSIONS, jobCommand } from '../../../../functions/stripe-setup/cron.ts'

/**
 * What `install` adds to the migrations, and `supabase db diff` would otherwise report. The job does nothing until an
 * install has registered a worker.
 */
export function asInstalled(names: Names, schema: string): string {
  const extensions = Object.entries(EXTENSIONS).map(([name, home]) =>
    ifPossible(`pg_extension where extname = '${name}'`, `create extension ${name} with schema ${home}`),
  )
  const job = ifPossible(
    `cron.job where jobname = '${names.cronJob}'`,
    `perform cron.schedule('${names.cronJob}', '${cronSchedule(DEFAULT_INTERVAL)}', $job$${jobCommand(schema, names.cronJob)}$job$)`,
  )
  return `${inSchema(commentStatement(names, 'installed'), schema)};\n${[...extensions, job].join('')}`
}

/** A plain Postgres, as in CI, has none of these, and the tables are of use without them. */
function ifPossible(existing: string, creation: string): string {
  return `
do $$ begin
  if not exists (select from ${existing}) then
    ${creation};
  end if;
exception when others then raise notice 'Left out, since only the Edge Functions need it: %', sqlerrm;
end $$;
`
}
