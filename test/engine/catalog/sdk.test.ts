// These fail after an upgrade of the Stripe SDK, until the catalog has caught up with it.
import { readFileSync } from 'node:fs'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { snapshotEventsFor } from '../../../engine/catalog/event-types.ts'
import { IMPLICATIONS, implicationsOf } from '../../../engine/catalog/implied/index.ts'
import { CATALOG } from '../../../engine/catalog/index.ts'
import { EMPTY_COLUMNS, LEFT_OUT_EVENTS, LEFT_OUT_LISTS } from '../../../engine/catalog/left-out.ts'
import { openDatabase } from '../../../engine/postgres/database.ts'
import { migrate } from '../../../engine/postgres/migrate.ts'
import { MIGRATIONS, SCHEMA_VERSION } from '../../../engine/postgres/migrations.generated.ts'
import { eventsModule, referencePage, rowsModule } from '../../../scripts/generate/modules.ts'
import { readSdk, readSdkRequests, type Sdk } from '../../../scripts/generate/sdk.ts'
import { additions, readMigrated } from '../../../scripts/generate/table-sql.ts'
import { planTables } from '../../../scripts/generate/tables.ts'
import { createMigratedDatabase } from '../../support/database.ts'
import { IMPLY_NOTHING } from './imply-nothing.ts'
import { SENT_UNASKED } from './optional-fields.ts'

const requests = new Map(readSdkRequests().map((request) => [request.endpoint, request]))
const endpointOf = (path, method = 'GET') => `${method} ${path.split('?')[0].replace('{parent}', '{id}')}`
const children = CATALOG.flatMap((type) => type.children ?? [])
const lists = CATALOG.flatMap(({ routes }) => routes.flatMap((route) => route.lists))

let sdk: Sdk
beforeAll(() => {
  sdk = readSdk()
})

describe('the catalog', () => {
  test('reads every list of the SDK, or leaves it out with a reason', () => {
    const read = new Set([...lists, ...children].map(({ path }) => endpointOf(path)))
    const leftOut = Object.keys(LEFT_OUT_LISTS).map((path) => endpointOf(path))
    const offered = [...requests.values()].filter(({ isList }) => isList).map(({ endpoint }) => endpoint)

    expect([...read, ...leftOut].sort()).toEqual(offered.sort())
  })

  test('takes every event of the SDK, or leaves it out with a reason', () => {
    const known = [...snapshotEventsFor(CATALOG), ...Object.keys(LEFT_OUT_EVENTS)]

    expect(known.sort()).toEqual([...sdk.snapshotEvents.keys()].sort())
  })

  test('makes only requests that the SDK knows, with the parameters that they need', () => {
    const retrievals = CATALOG.flatMap(({ retrieve: path, retrieveBy }) => (path ? [[path, retrieveBy]] : []))
    for (const [path, method] of [...[...lists, ...children].map(({ path }) => [path]), ...retrievals]) {
      const params = requests.get(endpointOf(path, method))?.params
      const given = [...new URLSearchParams(path?.split('?')[1]).keys()]
      expect(params, path).toBeDefined()
      expect(
        params?.map((param) => param.replace('!', '')),
        path,
      ).toEqual(expect.arrayContaining(given))
      expect(
        given.map((param) => `${param}!`),
        path,
      ).toEqual(expect.arrayContaining(params?.filter((param) => param.endsWith('!')) ?? []))
    }
  })

  test('pages and slices a list only where the SDK says that it can', () => {
    for (const { path, dated, unpaged } of lists) {
      const { params = [] } = requests.get(endpointOf(path)) ?? {}
      expect(params.includes('starting_after'), path).toBe(!unpaged)
      if (dated) expect(params, path).toContain('created')
    }
  })

  test('slices every account-wide list that it can', () => {
    for (const { table, object, routes, createdField = 'created' } of CATALOG) {
      const [list, next] = routes[0]?.lists ?? []
      if (!list || next || routes[0]?.byOwner) continue
      const takesRange = requests.get(endpointOf(list.path))?.params.includes('created')
      expect(list.dated ?? false, table).toBe(takesRange && sdk.fields.get(object)?.has(createdField))
    }
  })
})

describe('the generator', () => {
  test('has been run since the SDK or the catalog last changed', () => {
    const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8')
    expect(read('engine/catalog/events.generated.ts')).toBe(eventsModule(sdk))
    expect(read('engine/catalog/rows.generated.ts')).toBe(rowsModule(planTables(sdk)))
    expect(read('docs/table-reference.md')).toBe(referencePage(planTables(sdk), sdk))
  })

  test('answers a new SDK with a migration that only adds, and fills the rows that are there', async () => {
    const db = openDatabase({ url: await createMigratedDatabase() })
    onTestFinished(() => db.close())
    const since = (migrations) => readMigrated(db, migrations.map(({ sql }) => sql).join('\n'))
    expect(additions(planTables(sdk), await since(MIGRATIONS))).toEqual([])
    const product = { id: 'prod_1', name: 'Tea', description: 'Green', weight: 250, customer: { id: 'cus_1' } }
    await db.query(`insert into :schema.products (_account_id, _raw_data) values ('acct_1', $1)`, [product])
    await db.script('drop table :schema.topups')

    const fields = new Map(sdk.fields.get('product'))
    fields.set('weight', 'bigint').set('customer', 'ref').set('description', 'jsonb').delete('name')
    const upgraded = planTables({ ...sdk, fields: new Map(sdk.fields).set('product', fields) })
    const sql = additions(upgraded, await since(MIGRATIONS)).join('\n')
    const migrations = [...MIGRATIONS, { version: SCHEMA_VERSION + 1, name: 'objects', breaking: false, sql }]
    await migrate(db, migrations)

    await db.query(`insert into :schema.products (_account_id, _raw_data) values ('acct_2', $1)`, [product])
    expect(await db.query('select name, description, weight, customer from :schema.products')).toEqual(
      Array(2).fill({ name: 'Tea', description: 'Green', weight: 250, customer: 'cus_1' }),
    )
    expect(await db.query('select id from :schema.topups')).toEqual([])
    expect(additions(upgraded, await since(migrations))).toEqual([])
  })
})

describe('every column', () => {
  const empty = Object.values(EMPTY_COLUMNS).flat()

  /** The columns that neither Stripe unasked, nor an expansion, nor the engine gives a value. */
  function unfilled(given: Sdk, tables = planTables(given)) {
    return tables.flatMap(({ name: table, type, child, columns }) => {
      const { object, parent, expand = [] } = child ?? type
      const objects = object
        .replace(/^account\|/, '')
        .replace('upcoming_', '')
        .split('|')
      const supplied = ['id', 'deleted', parent, ...(Array.isArray(expand) ? expand : Object.keys(expand))]
      const isSent = (field) =>
        !field.endsWith('_secret') &&
        objects.some(
          (name) =>
            given.fields.get(name)?.has(field) &&
            (!given.optional.has(`${name}.${field}`) || SENT_UNASKED.includes(`${table}.${field}`)),
        )
      return columns
        .filter(({ name, rule }) => !(supplied.includes(name) || isSent(name) || rule.otherwise))
        .filter(({ rule }) => !(rule.movedTo && isSent(rule.movedTo.split('.')[0])))
        .map(({ name }) => `${table}.${name}`)
    })
  }

  test('is filled, or is documented as empty', () => {
    expect(unfilled(sdk).sort()).toEqual(empty.toSorted())
  })

  test('that the catalog gains and nothing can fill is noticed', () => {
    const newer = structuredClone(sdk)
    newer.fields.get('price').set('on_request', 'jsonb')
    newer.optional.add('price.on_request')
    const tables = planTables(newer)
    tables[0].columns.push({ name: 'made_up', type: 'text', rule: 'text', indexed: false })

    expect(unfilled(newer, tables).filter((column) => !empty.includes(column))).toEqual([
      'products.made_up',
      'prices.on_request',
    ])
  })
})

describe('implied changes', () => {
  test('have been considered for every event type', () => {
    const without = [...sdk.snapshotEvents].filter(([type, object]) => implicationsOf(object, type).length === 0)

    expect(without.map(([type]) => type).sort()).toEqual(IMPLY_NOTHING.toSorted())
  })

  test('name events, tables and columns that exist', () => {
    const causes = [...sdk.snapshotEvents].flatMap(([type, object]) => [type, object, type.replace(/\w+$/, '*')])
    const tables = planTables(sdk)
    for (const { on, table, column = 'id', action } of IMPLICATIONS) {
      const { type, child, columns = [] } = tables.find(({ name }) => name === table) ?? {}
      expect(causes).toEqual(expect.arrayContaining(on))
      expect(child, table).toBeUndefined()
      expect(columns.find(({ name }) => name === column)?.type, `${table}.${column}`).toBe('text')
      if (!action) expect(type.retrieve, table).toBeDefined()
    }
  })
})
