// The catalog's personal fields as SQL, for the write path to read.
import { CATALOG } from '../../engine/catalog/index.ts'
import { PERSONAL, PERSONAL_FIELDS, type Personal } from '../../engine/catalog/personal.ts'

// What a platform holds of its connected accounts is no customer's.
const TYPES = CATALOG.filter(({ platform }) => !platform)
const CHILDREN = TYPES.flatMap((type) => type.children ?? [])

const array = (items: string[] = []): string => `'{${items.join(',')}}'::text[]`

function tablesHolding(object: string): string[] {
  const kindsIn = (type: { object: string }): string[] => type.object.replace(/^upcoming_/, '').split('|')
  const tables = [...TYPES, ...CHILDREN].filter((type) => kindsIn(type).includes(object)).map(({ table }) => table)
  if (tables.length === 0) throw new Error(`engine/catalog/personal.ts names "${object}", which no table holds.`)
  return tables
}

function row([object, { owners, parts, fields, guestEmails, describedByStripe = 'false' }]: [
  string,
  Personal,
]): string {
  const foundBy = CHILDREN.find((child) => child.object === object)?.parent ?? 'id'
  const lists = [tablesHolding(object), owners, parts, fields, guestEmails].map(array).join(', ')
  return `  ('${object}', '${foundBy}', ${lists}, '${describedByStripe.replace(/\s+/g, ' ')}')`
}

function trigger(table: string): string {
  return `create or replace trigger _note_detached after update on :schema.${table} for each row
when (old._raw_data ->> 'customer' is not null and new._raw_data ->> 'customer' is null)
execute function :schema._note_detached();`
}

export function personalObjects(): string {
  const declared = Object.entries(PERSONAL)
  const detachable = declared.flatMap(([object, { detachable }]) => (detachable ? tablesHolding(object) : []))
  return `-- Written by \`npm run generate\` from engine/catalog/personal.ts, which describes the columns.
-- \`found_by\` is the column in which an erased id is looked for: a child has no life of its own, so it is the parent's.
create or replace view :schema._personal_objects with (security_invoker) as
select object, found_by, tables, owners, parts, fields || ${array(PERSONAL_FIELDS)} as fields, guest_emails, described_by_stripe
from (values
${declared.map(row).join(',\n')}
) declared(object, found_by, tables, owners, parts, fields, guest_emails, described_by_stripe);

${detachable.map(trigger).join('\n\n')}
`
}
