// Each run writes at most one migration, with all that the folder's migrations lack. None is ever edited.
import { sha256 } from '../../../../engine/base/digest.ts'
import type { Names } from '../../../../engine/base/names.ts'
import { sleep } from '../../../../engine/base/time.ts'
import { VERSION } from '../../../../engine/base/version.ts'
import { exposedNames, exposeScript } from '../../../../engine/billing/expose.ts'
import { inSchema } from '../../../../engine/postgres/database.ts'
import { migrationScript, SCHEMA_OWNER_QUERY } from '../../../../engine/postgres/migrate.ts'
import { MIGRATIONS } from '../../../../engine/postgres/migrations.generated.ts'
import type { File } from '../../../supabase/repository/folder.ts'
import { asInstalled } from './as-installed.ts'
import {
  chooseSchema,
  firstToUseExposed,
  firstToUseSchema,
  holds,
  type MigrationFile,
  readHistory,
  writtenVersions,
} from './history.ts'
import { nextVersion, versionBetween } from './version.ts'

export interface MigrationPlan {
  schema: string
  isExposed: boolean
  files: File[]
  /** What the user must do before the migrations will apply. */
  warnings: string[]
}

export async function planMigration(
  folder: string,
  names: Names,
  options: { schema?: string; expose?: boolean },
): Promise<MigrationPlan> {
  const history = readHistory(folder)
  const schema = chooseSchema(history, names, options.schema)
  const written = writtenVersions(history, schema)
  const pending = MIGRATIONS.filter(({ version }) => !written.includes(version))

  const exposeMark = `-- expose "${schema}", revision`
  const isExposed = options.expose || holds(history, exposeMark)
  const revision = `${exposeMark} ${(await sha256(exposeScript(schema))).slice(0, 12)}`
  const parts = [
    pending.length > 0 && migrationScript(schema, pending),
    (pending.length > 0 || !holds(history, `is '${names.label} v`)) && asInstalled(names, schema),
    isExposed && !holds(history, revision) && `${revision}\n${exposeScript(schema)}`,
  ].filter((part) => part !== false)

  const needsExpose = firstToUseExposed(history, schema)
  const { hasAccess } = exposedNames(schema)
  const warnings =
    needsExpose && !isExposed
      ? [`${needsExpose.name} calls ${hasAccess}, which no migration makes. Run this again with --expose.`]
      : []
  if (parts.length === 0) return { schema, isExposed, files: [], warnings }

  // An upgrade must follow all our earlier files, so it always goes last.
  const addsOnlyExpose = isExposed && pending.length === 0
  const dependent = written.length === 0 ? firstToUseSchema(history, schema) : addsOnlyExpose ? needsExpose : undefined
  const { version, warning } = await chooseVersion(history, dependent)
  const path = `migrations/${version}_${names.label.replaceAll('-', '_')}.sql`
  const files = [{ path, text: asOneStatement(schema, parts) }]
  return { schema, isExposed, files, warnings: warning ? [warning, ...warnings] : warnings }
}

/** Ours goes last, unless a migration that is already there depends on it. */
async function chooseVersion(
  history: MigrationFile[],
  dependent: MigrationFile | undefined,
): Promise<{ version: string; warning?: string }> {
  const earlier = dependent && versionBetween(history[history.indexOf(dependent) - 1]?.version, dependent.version)
  if (earlier) {
    return {
      version: earlier,
      warning: `${dependent.name} uses the mirror, so ours sorts before it. Where that one is already applied, run \`supabase db push --include-all\`.`,
    }
  }
  const versions = history.map(({ version }) => version)
  const { version, waitMs } = nextVersion(versions, new Date())
  await sleep(waitMs)
  const warning =
    dependent &&
    `${dependent.name} uses the mirror, but no number is free before it. Renumber so that ours comes first.`
  return { version, warning }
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
