// The TypeScript modules and the reference page that follow from the catalog and the SDK.
import Stripe from 'stripe'
import { CATALOG, DEFAULT_OBJECTS } from '../../engine/catalog/index.ts'
import { EMPTY_COLUMNS, LEFT_OUT_EVENTS, LEFT_OUT_LISTS } from '../../engine/catalog/left-out.ts'
import { referencesOf } from '../../engine/catalog/paths.ts'
import type { Sdk } from './sdk.ts'
import type { Column, Table } from './tables.ts'

const NOTICE = 'Written by `npm run generate`. Do not edit.'

function byObject(events: [type: string, object: string][]): Map<string, string[]> {
  const grouped = new Map<string, string[]>()
  for (const [type, object] of events) if (object) grouped.set(object, [...(grouped.get(object) ?? []), type])
  return grouped
}

const snapshotEvents = (sdk: Sdk): Map<string, string[]> =>
  byObject([...sdk.snapshotEvents].filter(([type]) => !(type in LEFT_OUT_EVENTS)))

/** An object without an id has thin events that point to its owner, so only their name tells what has changed. */
const ownedBy = (eventType: string): string | undefined =>
  CATALOG.find(({ object, idFrom }) => idFrom && eventType.startsWith(`v1.${object}.`))?.object

export function eventsModule(sdk: Sdk): string {
  const thin = byObject(
    [...sdk.thinEvents]
      .filter(([type]) => !sdk.snapshotEvents.has(type.slice('v1.'.length)))
      .map(([type, related]) => [type, related && (ownedBy(type) ?? related)]),
  )
  const record = (events: Map<string, string[]>): string =>
    `{\n${[...events].map(([object, types]) => `  '${object}': ${JSON.stringify(types)},\n`).join('')}}`
  return `// ${NOTICE}

export const API_VERSION = '${Stripe.API_VERSION}'

/** Snapshot event types, by the object that they carry. */
export const SNAPSHOT_EVENTS: Record<string, string[]> = ${record(snapshotEvents(sdk))}

/** The thin event types that have no snapshot twin, by the object that they say has changed. */
export const THIN_EVENTS: Record<string, string[]> = ${record(thin)}
`
}

// The types that both `pg` and `postgres` give by default.
const ROW_TYPES: Record<Column['type'], string> = {
  text: 'string',
  boolean: 'boolean',
  bigint: 'Bigint',
  numeric: 'Numeric',
  jsonb: 'Json',
}

export function rowsModule(tables: Table[]): string {
  const typeName = ({ name }: Table): string => `${name.replace(/(?:^|_)(.)/g, (_, first) => first.toUpperCase())}Row`
  const rows = tables.map((table) => {
    const fields = table.columns.map(
      ({ name, type }) => `  ${name}: ${ROW_TYPES[type]}${table.key.includes(name) ? '' : ' | null'}\n`,
    )
    return `export interface ${typeName(table)} extends MirroredRow {\n${fields.join('')}}\n`
  })
  return `// ${NOTICE}

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json }

/** Drivers give a \`bigint\` column as a string, and the Data API as a number. */
export type Bigint = string | number

export type Numeric = string | number

export interface MirroredRow {
  _raw_data: { [key: string]: Json }
  _account_id: string
  _last_synced_at: Date | string
  _updated_at: Date | string
}

${rows.join('\n')}
/** The row type of each table, by its name. */
export interface Tables {
${tables.map((table) => `  ${table.name}: ${typeName(table)}\n`).join('')}}
`
}

const REFERENCED = new Set(CATALOG.flatMap(referencesOf).map(({ table }) => table))

export function referencePage(tables: Table[], sdk: Sdk): string {
  const events = snapshotEvents(sdk)
  const code = (text: string): string => `\`${text.replaceAll('|', '\\|')}\``

  function row({ name, type, child, columns }: Table): string {
    const lists = type.routes.map((route) => (route.byOwner ? type.retrieve : route.lists.at(-1)?.path)?.split('?')[0])
    const announced = events.has(type.object) || type.rereadOn ? ['events'] : []
    const named = REFERENCED.has(name) ? ['rows that name it'] : []
    const sources = child
      ? [`with ${code(type.table)}`]
      : [...new Set(lists.map((path = '') => code(path))), ...announced, ...named]
    const kinds = Object.keys(ROW_TYPES).flatMap((kind) => {
      const names = columns.filter((column) => column.type === kind).map((column) => column.name)
      return names.length > 0 ? `**${kind}** ${names.join(', ')}` : []
    })
    const details = `<details><summary>${columns.length}</summary>${kinds.join('<br>')}</details>`
    return `| ${code(name)} | ${code((child ?? type).object)} | ${sources.join(', ')} | ${details} |`
  }

  const groups = [...new Set(tables.map(({ group }) => group))].map((group) => {
    const members = tables.filter((table) => table.group === group)
    const isDefault = members.every(({ type }) => DEFAULT_OBJECTS.includes(type))
    const head = '| Table | Stripe object | Filled from | Columns |\n| --- | --- | --- | --- |'
    return `## ${group}${isDefault ? ' (default)' : ''}\n\n${head}\n${members.map(row).join('\n')}\n`
  })
  const leftOut = Object.entries({ ...LEFT_OUT_LISTS, ...LEFT_OUT_EVENTS }).map(
    ([what, why]) => `| ${code(what)} | ${why} |`,
  )
  const empty = Object.entries(EMPTY_COLUMNS).map(([why, columns]) => `| ${columns.map(code).join(', ')} | ${why} |`)

  return `<!-- ${NOTICE} -->

# Table reference

The ${tables.length} object tables, by the group that \`--objects\` knows them under. Columns follow API version
\`${Stripe.API_VERSION}\`. [Tables](tables.md) explains what all of them have in common.

${groups.join('\n')}
## Columns that stay null

| Columns | Reason |
| --- | --- |
${empty.join('\n')}

## Left out

| List or event | Reason |
| --- | --- |
${leftOut.join('\n')}
`
}
