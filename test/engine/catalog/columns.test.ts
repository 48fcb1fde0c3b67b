import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CATALOG } from '../../../engine/catalog/index.ts'
import { apply } from '../../../engine/mirror/apply.ts'
import { observe } from '../../../engine/mirror/observation.ts'
import { toWrites } from '../../../engine/mirror/references.ts'
import { parseClean } from '../../../engine/stripe/sanitize.ts'
import { answerSpan } from '../../../engine/stripe/span.ts'
import { LEGACY_COLUMNS } from '../../../scripts/generate/legacy-columns.ts'
import { sharedDatabase } from '../../support/catalog.ts'
import { connect, createDatabase, createMigratedDatabase } from '../../support/database.ts'
import { sharedPath } from '../../support/shared.ts'

const start = sharedDatabase()

/** Each column's type, by table. */
async function columnTypes(sql): Promise<Record<string, Record<string, string>>> {
  const rows = await sql`
    select relname as name, jsonb_object_agg(attname, format_type(atttypid, null)) as columns
    from pg_class join pg_attribute on attrelid = oid
    where relnamespace = 'stripe'::regnamespace and relkind in ('r', 'v') and attnum > 0 group by relname`
  return Object.fromEntries(rows.map(({ name, columns }) => [name, columns]))
}

// It does not compress, so it is too long for an index entry.
const noise = (length) =>
  fc
    .sample(fc.integer({ min: 0x10000, max: 0x10ffff }), { seed: 1, numRuns: length })
    .map((point) => String.fromCodePoint(point))
    .join('')
const AWKWARD = [
  ...[null, true, 1.5, -1e308, 5e-324, 2 ** 63, -(2 ** 63)],
  ...['', 'NaN', '1e999999', '12\n', '9'.repeat(200), 'nul\0', 'half \ud83d', noise(127), noise(800)],
  ...[[null], { id: 7 }, { id: { id: 'x' } }, { id: noise(800) }, { 'key\0': 1 }, { data: [null, 1, { id: 2 }] }],
]

/** An object that has `value` in the field of every column, and in every place that a column falls back on. */
function everywhere(table, columns, value, atMovedPlaces) {
  const fields = Object.keys(columns[table]).filter((name) => !name.startsWith('_'))
  if (!atMovedPlaces) return Object.fromEntries(fields.map((field) => [field, value]))
  const nest = (path, into = {}) => {
    const [step, ...rest] = path
    return step === undefined
      ? value
      : step === '0'
        ? [nest(rest, into[0])]
        : { ...into, [step]: nest(rest, into[step]) }
  }
  const places = Object.values(LEGACY_COLUMNS[table] ?? {}).flatMap((rule) => rule.movedTo ?? [])
  return places.reduce((object, place) => nest(place.split('.'), object), {})
}

test('no JSON value in any column can fail a write', async () => {
  const { sql, open } = await start()
  const mirror = await open({ objects: ['everything'] })
  const columns = await columnTypes(sql)
  let run = 0

  function objectsOf(type, values) {
    const variants = (table, value) =>
      [false, ...(table in LEGACY_COLUMNS ? [true] : [])].map((moved) => everywhere(table, columns, value, moved))
    return values.flatMap((value) => {
      const children = (type.children ?? []).map(({ table, field }) => {
        const data = variants(table, value).map((child) => ({ ...child, id: crypto.randomUUID() }))
        return [field, { data: [...data, value] }]
      })
      return [...variants(type.table, value), ...(children.length > 0 ? [Object.fromEntries(children)] : [])]
    })
  }

  async function writeAll(values) {
    const account = `acct_${run++}`
    for (const type of CATALOG) {
      const objects = objectsOf(type, values)
      const observations = objects.map((object, index) => {
        const id = `id_${index}`
        const identified = parseClean(JSON.stringify({ ...object, [type.idFrom ?? 'id']: id }))
        return observe(type, identified, { account: id, parent: 'parent', expanded: true, span: answerSpan(null, 0) })
      })
      await apply({ ...mirror, accountId: account }, account, toWrites(type, account, observations))
      const [stored] =
        await sql`select count(*)::int from stripe.${sql(type.table)} where _account_id = ${account} and id like 'id%'`
      expect(stored?.count, type.table).toBe(objects.length)
    }
  }

  const anyValue = fc.oneof(
    fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }),
    fc.double().map(String),
    fc.bigInt().map(Number),
  )
  await fc.assert(fc.asyncProperty(fc.array(anyValue, { minLength: 20, maxLength: 20 }), writeAll), {
    seed: 5,
    numRuns: 2,
    examples: [[AWKWARD]],
    endOnFailure: true,
  })
})

test('values keep their precision, a reference is an id, and a value of another type is null', async () => {
  const { sql, sync, stripe } = await start()
  const price = {
    id: 'price_1',
    object: 'price',
    unit_amount: 99_999_999_999,
    unit_amount_decimal: '999999999998.999999999999',
    product: { id: 'prod_1', object: 'product' },
    type: 'invented',
    nickname: 'nul\0',
    active: 'yes',
    created: 1.5,
    lookup_key: 7,
  }

  await sync.processEvent(stripe.emit('price.created', price))

  expect(await sql`select * from stripe.prices where _account_id = ${stripe.accountId}`).toMatchObject([
    {
      ...price,
      unit_amount: '99999999999',
      product: 'prod_1',
      nickname: 'nul\uFFFD',
      active: null,
      created: null,
      lookup_key: null,
    },
  ])
})

test("the incumbent's tables and columns exist, and the docs list each whose type differs", async (context) => {
  const theirs = JSON.parse(readFileSync(sharedPath(context, 'reference/incumbent-columns.json'), 'utf8'))
  const ours = await columnTypes((await start()).sql)
  const docs = readFileSync(new URL('../../../docs/moving.md', import.meta.url), 'utf8').split('\n')

  const differences = Object.entries(theirs)
    .filter(([table]) => !table.startsWith('_'))
    .flatMap(([table, columns]) =>
      Object.entries(columns).map(([column, was]) => ({ name: `${table}.${column}`, was, is: ours[table]?.[column] })),
    )
    .filter(({ was, is }) => was !== is && !(was === 'integer' && is === 'bigint'))
  const isListed = ({ name, was, is }) =>
    docs.some((line) => line.startsWith(`| \`${was}\` | \`${is}\` |`) && line.includes(`\`${name}\``))

  expect(differences.filter((difference) => !isListed(difference)).map((d) => Object.values(d).join(' '))).toEqual([])
})

test('an empty install takes under 15 MB', async () => {
  const sizes = [await createDatabase(), await createMigratedDatabase()].map(async (url) => {
    const [row] = await connect(url)`select pg_database_size(current_database())::float8 as bytes`
    return row?.bytes
  })
  const [before, after] = await Promise.all(sizes)

  expect(after - before).toBeLessThan(15e6)
})
