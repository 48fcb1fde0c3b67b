// Works out every object table from the catalog and the SDK's types.
import { GROUPS } from '../../engine/catalog/index.ts'
import type { ChildType, ObjectType } from '../../engine/catalog/types.ts'
import { INDEXED } from './indexes.ts'
import { type ColumnKind, type ColumnRule, LEGACY_COLUMNS } from './legacy-columns.ts'
import type { Sdk } from './sdk.ts'

export interface Column {
  name: string
  type: 'text' | 'boolean' | 'bigint' | 'numeric' | 'jsonb'
  rule: ColumnKind | ColumnRule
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
          rule: rule.movedTo || rule.otherwise ? rule : rule.kind,
          indexed: (child && field === parent) || (INDEXED[name]?.includes(field) ?? false),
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
  return kind === 'ref' || kind === 'json_text' ? 'text' : kind === 'digits' ? 'bigint' : kind
}
