// Each run writes at most one migration, with all that the folder's migrations lack. None is ever edited.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { sha256 } from '../../../../engine/base/digest.ts'
import type { Names } from '../../../../engine/base/names.ts'
import { sleep } from '../../../../engine/base/time.ts'
import { VERSION } from '../../../../engine/base/version.ts'
import { exposeScript } from '../../../../engine/billing/expose.ts'
import { inSchema } from '../../../../engine/postgres/database.ts'
import { migrationScript, SCHEMA_OWNER_QUERY } from '../../../../engine/postgres/migrate.ts'
import { MIGRATIONS, SCHEMA_VERSION } from '../../../../engine/postgres/migrations.generated.ts'
import { asInstalled } from './as-installed.ts'
import { type File, list } from './folder.ts'
import { nextVersion } from './version.ts'

const MIGRATION_FILE = /^(\d+)_.*\.sql$/

export async function planMigration(
  folder: string,
  names: Names,
  options: { schema?: string; expose?: boolean },
): Promise<{ schema: string; isExposed: boolean; files: File[] }> {
  const existing = list(folder, 'migrations').filter((name) => MIGRATION_FILE.test(name))
  const history = existing.map((name) => readFileSync(join(folder, 'migrations', name), 'utf8')).join('\n')
  const schema = chooseSchema(history, names, options.schema)
  const written = writtenVersions(history, schema)
  const pending = MIGRATIONS.filter(({ version }) => !written.includes(version))

  const exposeMark = `-- expose "${schema}", revision`
  const isExposed = options.expose || history.includes(exposeMark)
  const revision = `${exposeMark} ${(await sha256(exposeScript(schema))).slice(0, 12)}`
  const parts = [
    ...(pending.length > 0 ? [migrationScript(schema, pending)] : []),
    ...(pending.length > 0 || !history.includes(`is '${names.label} v`) ? [asInstalled(names, schema)] : []),
    ...(isExposed && !history.includes(revision) ? [`${revision}\n${exposeScript(schema)}`] : []),
  ]
  if (parts.length === 0) return { schema, isExposed, files: [] }

  const { version, waitMs } = nextVersion(
    existing.map((name) => name.replace(/_.*/, '')),
    new Date(),
  )
  await sleep(waitMs)
  const path = `migrations/${version}_${names.label.replaceAll('-', '_')}.sql`
  return { schema, isExposed, files: [{ path, text: asOneStatement(schema, parts) }] }
}

function chooseSchema(history: string, { label, schema: usual }: Names, wanted: string | undefined): string {
  const claims = [...history.matchAll(/^comment on schema "(\w+)" is '(stripe-mirror\S*) v/gm)]
  const current = claims.findLast((claim) => claim[2] === label)?.[1]
  const schema = wanted ?? current ?? usual
  if (current && current !== schema) {
    throw new Error(`The migrations have this install in the schema "${current}". For a second install, give --name.`)
  }
  const other = claims.find((claim) => claim[1] === schema && claim[2] !== label)
  if (other) throw new Error(`The schema "${schema}" belongs to another install, ${other[2]}. Choose another name.`)
  return schema
}

/** Read from the rows that they add to the ledger, so the output of `migrate --print` counts too. */
function writtenVersions(history: string, schema: string): number[] {
  const entries = history.matchAll(
    new RegExp(`insert into "${schema}"\\._schema_versions \\(.*\\) values \\((\\d+),`, 'g'),
  )
  const versions = Array.from(entries, ([, version]) => Number(version))
  if (versions.some((version) => version > SCHEMA_VERSION)) {
    throw new Error(`A newer stripe-mirror than ${VERSION} wrote these migrations. Upgrade the package.`)
  }
  const dumped = new RegExp(`create table (if not exists )?"?${schema}"?\\."?_schema_versions`, 'i')
  if (versions.length === 0 && dumped.test(history)) {
    throw new Error(
      `A migration holds a dump of the schema "${schema}", as \`supabase db pull\` and \`migration squash\` write it. A dump lacks the rows that say which version it is. Take that schema's statements out of it, then run this again.`,
    )
  }
  return versions
}

/** One statement is one transaction even under plain psql, and leaves nothing to a tool that splits a file by guesswork. */
function asOneStatement(schema: string, parts: string[]): string {
  return `-- Written by \`stripe-mirror supabase init\`, version ${VERSION}. Do not edit it: a later version adds a file of its own.
-- What \`stripe-mirror supabase install\` has already applied is skipped.
do $stripe_mirror$ begin
if (${inSchema(SCHEMA_OWNER_QUERY, schema).trim()}) in ('incumbent', 'other') then
  raise 'The schema "${schema}" holds objects that stripe-mirror did not make, and has not been changed.'
  using hint = 'If another Stripe sync tool made it, first run stripe-mirror supabase install --adopt.';
end if;

execute $statements$
${parts.join('\n')}$statements$;
end $stripe_mirror$;
`
}
