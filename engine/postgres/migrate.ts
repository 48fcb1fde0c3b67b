import { MirrorError } from '../base/errors.ts'
import { sleep } from '../base/time.ts'
import { type Database, inSchema, sqlState } from './database.ts'
import { MIGRATIONS } from './migrations.generated.ts'

export interface Migration {
  version: number
  name: string
  /** Code that does not know this migration must refuse the schema. */
  breaking: boolean
  sql: string
}

/** `incumbent` is a schema made by one of the sync tools that this one can take over from. */
export type SchemaOwner = 'absent' | 'empty' | 'ours' | 'incumbent' | 'other'

const LOCK = `select pg_advisory_xact_lock(hashtextextended('stripe-mirror :schema', 0));`

/** This line ends a transaction within a migration. A killed migration starts over, so each step can be repeated. */
const STEP = /^-- step$/m

// Shorter than the second after which Postgres looks for a deadlock, so that it is we who give way.
const BRIEF_WAITS = `set local lock_timeout = '800ms';`

// `if not exists` would still ask for the right to create schemas, which a role that was given one may lack.
const LEDGER = `
do $$ begin
  if to_regnamespace(':schema') is null then create schema :schema; end if;
  if to_regclass(':schema._schema_versions') is null then
    create table :schema._schema_versions (
      version integer primary key,
      name text not null,
      breaking boolean not null,
      applied_at timestamptz not null default now()
    );
    alter table :schema._schema_versions enable row level security;
  end if;
end $$;`

// Postgres lets everyone run a new function. Only those of this transaction are touched: the rest may be the user's.
const PROTECT_FUNCTIONS = `
do $$ declare created regprocedure; begin
  for created in
    select oid from pg_proc where pronamespace = ':schema'::regnamespace and xmin = pg_current_xact_id()::xid
  loop
    execute format('revoke all on function %s from public', created);
  end loop;
end $$;`

/** Answers one row with an `owner`. Exported as text for callers that reach the database only through an API. */
export const SCHEMA_OWNER_QUERY = `
select case
  when to_regnamespace(':schema') is null then 'absent'
  when '_schema_versions' = any(names) then 'ours'
  when names && '{_migrations,migrations}' and 'customers' = any(names) then 'incumbent'
  when cardinality(names) = 0 and not exists (select from pg_proc where pronamespace = to_regnamespace(':schema'))
    then 'empty'
  else 'other'
end as owner
from (select array(select relname::text from pg_class where relnamespace = to_regnamespace(':schema')) as names) found`

export async function schemaOwner(db: Pick<Database, 'query'>): Promise<SchemaOwner> {
  const [row] = await db.query<{ owner: SchemaOwner }>(SCHEMA_OWNER_QUERY)
  return row?.owner ?? 'absent'
}

/** Brings the schema up to date, and answers the migrations that this call applied. Calls may race. */
export async function migrate(db: Database, migrations: Migration[] = MIGRATIONS): Promise<Migration[]> {
  checkOwner(await schemaOwner(db), db.schema)
  await db.script(LOCK + LEDGER)
  const applied: Migration[] = []
  for (const migration of await pendingMigrations(db, migrations)) {
    if (await applyMigration(db, migration)) applied.push(migration)
  }
  return applied
}

async function pendingMigrations(db: Database, migrations: Migration[] = MIGRATIONS): Promise<Migration[]> {
  const ledger = await db.query<Omit<Migration, 'sql'>>('select version, name, breaking from :schema._schema_versions')
  const unknown = ledger.find((row) => row.breaking && !migrations.some(({ version }) => version === row.version))
  if (unknown) {
    throw new MirrorError(
      'schema_too_new',
      `The schema has migration ${unknown.version} (${unknown.name}), which this version cannot work with. Upgrade stripe-mirror.`,
    )
  }
  return migrations.filter(({ version }) => !ledger.some((row) => row.version === version))
}

/** The migrations as one text for another tool to run, in one transaction or not. Those already applied are skipped. */
export function migrationScript(schema = 'stripe', migrations: Migration[] = MIGRATIONS): string {
  const steps = migrations.map(
    (migration) => `
do $migration$ begin
if exists (select from :schema._schema_versions where version = ${migration.version}) then return; end if;
${ledgerEntry(migration)}
${migration.sql}
${PROTECT_FUNCTIONS}
end $migration$;`,
  )
  return inSchema(`${[LOCK, LEDGER, ...steps].join('\n')}\n`, schema)
}

/** The parts of a first migration, for a caller that has work to do between them. */
export function migrationSteps(): { lock: string; ledger: string; steps: string[]; protect: string } {
  const steps = MIGRATIONS.map((migration) => `${ledgerEntry(migration)}\n${migration.sql}`)
  return { lock: LOCK, ledger: LEDGER, steps, protect: PROTECT_FUNCTIONS }
}

export function checkOwner(owner: SchemaOwner, schema: string): void {
  if (owner === 'incumbent') {
    throw new MirrorError(
      'schema_not_ours',
      `The schema "${schema}" was made by another Stripe sync tool, and has not been changed. Add --adopt to take it over with its rows, or choose another schema with --schema.`,
    )
  }
  if (owner === 'other') {
    throw new MirrorError(
      'schema_not_ours',
      `The schema "${schema}" holds objects that stripe-mirror did not make, and has not been changed. Choose another schema with --schema.`,
    )
  }
}

function ledgerEntry({ version, name, breaking }: Migration): string {
  return `insert into :schema._schema_versions (version, name, breaking) values (${version}, '${name}', ${breaking});`
}

/** Answers false if another call got there first. */
async function applyMigration(db: Database, migration: Migration): Promise<boolean> {
  const steps = migration.sql.split(STEP)
  const unfinished = `delete from :schema._schema_versions where version = ${migration.version};`
  try {
    for (const [index, step] of steps.entries()) {
      // The ledger row comes first, so that the loser of a race fails there before it has touched anything.
      // Only the last step leaves it behind.
      const parts = [LOCK, ledgerEntry(migration), BRIEF_WAITS, step, PROTECT_FUNCTIONS]
      await whenUnlocked(db, [...parts, index < steps.length - 1 ? unfinished : ''].join('\n'))
    }
    return true
  } catch (error) {
    if ((error as { constraint_name?: string }).constraint_name === '_schema_versions_pkey') return false
    throw error
  }
}

/** Waiting long for a table would queue the user's own queries behind us, so we step back and try again. */
async function whenUnlocked(db: Database, script: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await db.script(script)
    } catch (error) {
      if (sqlState(error) !== '55P03' || attempt === 15) throw error
      await sleep(200 * attempt)
    }
  }
}
