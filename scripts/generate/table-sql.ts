// The SQL that brings a schema's tables to what the catalog and the SDK call for. No table or column is ever removed.
import type { Database } from '../../engine/postgres/database.ts'
import type { ColumnRules } from './legacy-columns.ts'
import type { Column, Table } from './tables.ts'

export interface Migrated {
  /** The text of the migrations so far. */
  sql: string
  /** The columns of each table that they have made. */
  columns: Map<string, string[]>
  /** The columns of each table that have an index to themselves. */
  indexed: Map<string, string[]>
  withoutPolicy: string[]
}

const STEP = '-- step'

/** Tables that hand-written migrations make, with their typed columns. Sigma's rows hold only text. */
const HAND_WRITTEN: Record<string, ColumnRules> = {
  events: {
    id: 'ref',
    object: 'text',
    api_version: 'text',
    created: 'bigint',
    data: 'jsonb',
    livemode: 'boolean',
    pending_webhooks: 'bigint',
    request: 'json_text',
    type: 'text',
    updated: 'bigint',
  },
  exchange_rates_from_usd: { buy_currency_exchange_rates: 'text' },
  subscription_item_change_events_v2_beta: {
    currency: 'text',
    mrr_change: 'digits',
    quantity_change: 'digits',
    subscription_id: 'text',
    customer_id: 'text',
    price_id: 'text',
    product_id: 'text',
    local_event_timestamp: 'text',
  },
}

export async function readMigrated(db: Database, sql: string): Promise<Migrated> {
  const rows = await db.query<{ name: string; columns: string[]; indexed: string[]; has_policy: boolean }>(
    `select relname as name, jsonb_agg(attname) as columns,
       coalesce(jsonb_agg(attname) filter (where to_regclass(format(':schema.%I', relname || '_' || attname || '_idx')) is not null), '[]') as indexed,
       exists (select from pg_policy where polrelid = c.oid) as has_policy
     from pg_class c join pg_attribute on attrelid = c.oid and attnum > 0 and not attisdropped
     where relnamespace = ':schema'::regnamespace and relkind = 'r' group by c.oid order by relname`,
  )
  return {
    sql,
    columns: new Map(rows.map(({ name, columns }) => [name, columns])),
    indexed: new Map(rows.map(({ name, indexed }) => [name, indexed])),
    withoutPolicy: rows.filter((row) => !row.has_policy).map(({ name }) => name),
  }
}

/** A table that exists is changed in a transaction of its own. New ones cannot be made twice, so they come last. */
export function additions(tables: Table[], migrated: Migrated): string[] {
  const steps = Object.entries(HAND_WRITTEN).flatMap(([name, rules]) => defineColumns(name, rules, migrated.sql))
  const others = migrated.withoutPolicy.filter((name) => !tables.some((table) => table.name === name))
  steps.push(...others.map(addPolicy))
  const created: string[] = []
  for (const table of tables) {
    const present = migrated.columns.get(table.name)
    const added = table.columns.filter(({ name }) => !present?.includes(name))
    const kept = table.columns.filter((column) => !added.includes(column))
    // A table's first definition claims every column that it names, so a new one, which may be the user's, waits.
    const first = present ? defineColumns(table.name, rulesOf(kept), migrated.sql) : []
    const statements = [
      ...first,
      ...defineColumns(table.name, rulesOf(table.columns), present ? migrated.sql + first.join() : ''),
      ...changeIndexes(table, migrated.indexed.get(table.name) ?? []),
      ...(present && !migrated.withoutPolicy.includes(table.name) ? [] : [addPolicy(table.name)]),
    ]
    if (statements.length === 0) continue
    if (present) steps.push(statements.join('\n'))
    else created.push([createTable(table), ...statements].join('\n'))
  }
  return [...steps.map((step) => `${step}\n${STEP}`), ...created]
}

/** A column keeps the rule that it was released with, even if the SDK has dropped or changed its field. */
function defineColumns(table: string, wanted: ColumnRules, migrated: string): string[] {
  const calls = migrated.matchAll(new RegExp(`_define_columns\\('${table}', \\$rules\\$(.*)\\$rules\\$\\)`, 'g'))
  const released: ColumnRules = JSON.parse([...calls].at(-1)?.[1] ?? '{}')
  if (Object.keys(wanted).every((name) => name in released)) return []
  const rules = JSON.stringify({ ...wanted, ...released })
  return [`do $$ begin perform :schema._define_columns('${table}', $rules$${rules}$rules$); end $$;`]
}

function rulesOf(columns: Column[]): ColumnRules {
  return Object.fromEntries(columns.map(({ name, rule }) => [name, rule]))
}

function changeIndexes({ name: table, columns }: Table, existing: string[]): string[] {
  return columns.flatMap(({ name, indexed }) => {
    if (indexed === existing.includes(name)) return []
    return indexed
      ? `create index if not exists ${table}_${name}_idx on :schema.${table} ("${name}");`
      : `do $$ begin perform :schema._drop_unused_index('${table}', '${name}'); end $$;`
  })
}

function addPolicy(table: string): string {
  return `do $$ begin perform :schema._add_default_policy('${table}'); end $$;`
}

function createTable({ name, columns, key }: Table): string {
  const lines = [
    ...columns.map((column) => `"${column.name}" ${column.type}`),
    '_raw_data jsonb not null',
    '_account_id text not null',
    '_last_synced_at timestamptz not null default now()',
    '_updated_at timestamptz not null default now()',
    `primary key (${key.join(', ')})`,
  ]
  return `create table :schema.${name} (\n  ${lines.join(',\n  ')}\n);\nalter table :schema.${name} enable row level security;`
}
