import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { inSchema } from '../../../engine/postgres/database.ts'
import { MIGRATIONS } from '../../../engine/postgres/migrations.generated.ts'
import { changedSince, readDefinitions } from '../../../scripts/generate/definitions.ts'
import { connect, createMigratedDatabase } from '../../support/database.ts'

// Each table's fill function is made by `_create_fill_triggers`, and so has no file.
const routinesAndViews = (sql) => sql`
  select proname as name, pg_get_functiondef(oid) as text, obj_description(oid, 'pg_proc') as comment
  from pg_proc where pronamespace = 'stripe'::regnamespace
    and oid not in (select tgfoid from pg_trigger where tgname = '~fill_columns')
  union all
  select relname, concat(reloptions, pg_get_viewdef(oid)), obj_description(oid, 'pg_class')
  from pg_class where relnamespace = 'stripe'::regnamespace and relkind = 'v'
  order by 1, 2`

test('the migrations arrive at the files in sql/definitions, and at nothing else', async () => {
  const sql = connect(await createMigratedDatabase())
  const migrated = await routinesAndViews(sql)
  const definitions = readDefinitions()
  for (const definition of definitions) await sql.unsafe(inSchema(definition.sql, 'stripe'))

  expect(await routinesAndViews(sql)).toEqual(migrated)
  expect(new Set(migrated.map(({ name }) => name))).toEqual(new Set(definitions.map(({ name }) => name)))
})

test('no released migration has been edited', () => {
  const released = JSON.parse(readFileSync('sql/released.json', 'utf8'))
  const digests = MIGRATIONS.map(({ version, name, sql }) => [
    `${String(version).padStart(4, '0')}_${name}`,
    createHash('sha256').update(sql).digest('hex'),
  ])
  expect(Object.fromEntries(digests)).toMatchObject(released)
})

test('a definition is migrated again when it differs from its last version, even if it had that text before', () => {
  const version = (n) => `create or replace view :schema.answer as select ${n};\n`
  const changed = (history, n) => changedSince(history, [{ name: 'answer', sql: `-- Why.\n${version(n)}` }]).length
  expect([changed('', 1), changed(version(1), 1), changed(version(1), 2)]).toEqual([1, 0, 1])
  expect(changed(version(1) + version(2), 1)).toBe(1)
})
