// Works out every object table from the catalog and the SDK's types, and writes the SQL for what a schema lacks.
import { GROUPS } from '../../engine/catalog/index.ts'
import type { ChildType, ObjectType } from '../../engine/catalog/types.ts'
import type { Database } from '../../engine/postgres/database.ts'
import { type ColumnKind, type ColumnRule, LEGACY_COLUMNS } from './legacy-columns.ts'
import type { Sdk } from './sdk.ts'

export interface Column {
  name: string
  type: 'text' | 'boolean' | 'bigint' | 'numeric' | 'jsonb'
  expression: string
  indexed: boolean
}

export interface Table {
  name: string
  group: string
  type: ObjectType
  /** Set where the table holds children of `type`. */
  child?: ChildType
  key: string[]
  columns: Column[]
}

/** The references that people join on. */
const JOINED = ['charge', 'customer', 'invoice', 'payment_intent', 'price', 'product', 'subscription']
const DATED = ['balance_transactions', 'charges', 'invoices']
const NEVER_STORED = ['client_secret', 'confirmation_secret']
const DECLARED_AS: Record<string, string> = { upcoming_invoice: 'invoice' }

export function planTables(sdk: Sdk): Table[] {
  return Object.entries(GROUPS).flatMap(([group, types]) =>
    types.flatMap((type) =>
      [undefined, ...(type.children ?? [])].map((child) => {
        const { table: name, parent, scoped } = child ?? type
        const columns = [...rulesFor(sdk, type, child)].map(([field, rule]) => ({
          name: field,
          type: sqlType(rule.kind),
          expression: expression(field, rule),
          indexed:
            (rule.kind === 'ref' && (JOINED.includes(field) || field === parent)) ||
            (field === 'created' && DATED.includes(name)),
        }))
        return { name, group, type, child, key: ['id', '_account_id', ...(scoped && parent ? [parent] : [])], columns }
      }),
    ),
  )
}

function rulesFor(sdk: Sdk, type: ObjectType, child: ChildType | undefined): Map<string, ColumnRule> {
  const { table, object, parent, deletion } = child ?? type
  const rules = new Map<string, ColumnRule>([['id', { kind: 'ref' }]])
  const absent = [...NEVER_STORED]
  if (!child) absent.push(...(type.secret ?? []), ...(type.children ?? []).flatMap((c) => (c.onRequest ? c.field : [])))

  // An account is a payment source only in name, and would bring dozens of columns that nothing fills.
  for (const name of object.replace(/^account\|/, '').split('|')) {
    const fields = sdk.fields.get(DECLARED_AS[name] ?? name)
    if (!fields) throw new Error(`The SDK declares no object "${name}", which the catalog names for ${table}.`)
    for (const [field, kind] of fields) {
      if (rules.has(field) || absent.includes(field)) continue
      rules.set(field, { kind: kind === 'text' && JOINED.includes(field) ? 'ref' : kind })
    }
  }
  if (parent) rules.set(parent, { kind: 'ref' })
  if (deletion === 'flag') rules.set('deleted', { kind: 'boolean' })
  for (const [field, rule] of Object.entries(LEGACY_COLUMNS[table] ?? {})) {
    rules.set(field, typeof rule === 'string' ? { kind: rule } : rule)
  }
  return rules
}

function sqlType(kind: ColumnKind): Column['type'] {
  return kind === 'ref' || kind === 'json_text' ? 'text' : kind
}

function expression(field: string, { kind, movedTo, otherwise }: ColumnRule): string {
  const places = [field, ...(movedTo ? [movedTo] : [])].map((place) => {
    const [arrow, path] = place.includes('.') ? ['#>', `'{${place.split('.')}}'`] : ['->', `'${place}'`]
    if (kind === 'json_text') return `_raw_data ${arrow}> ${path}`
    const value = `_raw_data ${arrow} ${path}`
    return kind === 'jsonb' ? `nullif(${value}, 'null')` : `:schema._${kind}(${value})`
  })
  const options = [...places, ...(otherwise ? [otherwise] : [])]
  return options.length > 1 ? `coalesce(${options.join(', ')})` : options.join()
}

/** The columns of each table that the migrations so far have made. */
export async function existingColumns(db: Database): Promise<Map<string, string[]>> {
  const rows = await db.query<{ name: string; columns: string[] }>(
    `select table_name as name, jsonb_agg(column_name) as columns
     from information_schema.columns where table_schema = $1 group by table_name`,
    [db.schema],
  )
  return new Map(rows.map(({ name, columns }) => [name, columns]))
}

/** Only ever adds. */
export function additions(tables: Table[], existing: Map<string, string[]>): string[] {
  return tables.flatMap(({ name, key, columns }) => {
    const present = existing.get(name)
    const added = columns.filter((column) => !present?.includes(column.name))
    if (added.length === 0) return []
    const definitions = added.map((c) => `"${c.name}" ${c.type} generated always as (${c.expression}) stored`)
    const indexes = added.filter((c) => c.indexed).map((c) => `create index on :schema.${name} ("${c.name}");`)
    // An adopted table may have had the column all along.
    const table = present
      ? `alter table :schema.${name}\n${definitions.map((definition) => `  add if not exists ${definition}`).join(',\n')};`
      : createTable(name, definitions, key)
    return [table, ...indexes].join('\n')
  })
}

function createTable(name: string, definitions: string[], key: string[]): string {
  const lines = [
    ...definitions,
    '_raw_data jsonb not null',
    '_account_id text not null',
    '_last_synced_at timestamptz not null default now()',
    '_updated_at timestamptz not null default now()',
    `primary key (${key.join(', ')})`,
  ]
  return `create table :schema.${name} (\n  ${lines.join(',\n  ')}\n);\nalter table :schema.${name} enable row level security;`
}
