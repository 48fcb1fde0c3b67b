import type { Database } from '../postgres/database.ts'

/** How an adopted schema differs from what it was, and from a new one. Each record maps a name to its particulars. */
export interface AdoptionReport {
  tables: string[]
  /** Columns that now have our type. */
  retyped: Record<string, string>
  /** Columns that keep the old type, each with what holds it. */
  typesKept: Record<string, string>
  /** Unique keys that stay, each with what needs it. */
  keysKept: Record<string, string>
  /** @deprecated A trigger fills every typed column. Only an adoption by version 0.1 has entries here. */
  filledByTrigger: Record<string, string>
  /** The user's constraints on mirrored tables, which can refuse a row. */
  constraints: Record<string, string>
  /** The old tool's tables and views that are no longer written. */
  left: Record<string, string>
  withoutRowSecurity: string[]
  /** Rows that Stripe no longer has, which a pass has kept because the user's own rows refer to them. */
  keptRows: { table: string; id: string; referredBy: string }[]
}

const ROWS_SHOWN = 20

/** Answers nothing for a schema that began as ours. */
export async function readAdoption(db: Pick<Database, 'query'>): Promise<AdoptionReport | undefined> {
  const notes = await db.query<{ kind: string; subject: string; detail: string }>(
    `select kind, subject, string_agg(detail, ', ' order by detail) as detail from :schema._adoption group by 1, 2 order by 1, 2`,
  )
  if (notes.length === 0) return undefined
  const of = (wanted: string): Record<string, string> =>
    Object.fromEntries(notes.filter(({ kind }) => kind === wanted).map(({ subject, detail }) => [subject, detail]))
  const rowSecurity = of('table')
  const tables = Object.keys(rowSecurity)
  return {
    tables,
    retyped: of('retyped'),
    typesKept: of('type_kept'),
    keysKept: of('key_kept'),
    filledByTrigger: of('filled_by_trigger'),
    constraints: of('constraint'),
    left: of('left'),
    withoutRowSecurity: tables.filter((table) => rowSecurity[table] === 'off'),
    keptRows: await db.query(
      'select object as "table", id, referred_by as "referredBy" from :schema._kept_rows order by object, id',
    ),
  }
}

export function describeAdoption(report: AdoptionReport, schema: string): string {
  const { tables, withoutRowSecurity: open } = report
  const entries = (record: Record<string, string>): string[] => Object.entries(record).map((entry) => entry.join(': '))
  const retyped = entries(report.retyped).filter((line) => !line.endsWith('integer to bigint'))
  const widened = Object.keys(report.retyped).length - retyped.length

  const sections: [heading: string, lines: string[]][] = [
    ['Columns with a new type', [...(widened > 0 ? [`${widened} columns: integer to bigint`] : []), ...retyped]],
    ['Columns that keep their old type, and are null where a value does not fit', entries(report.typesKept)],
    ['Unique keys that stay, so that two accounts cannot share an id there', entries(report.keysKept)],
    ['Constraints of yours that can refuse a row from Stripe', entries(report.constraints)],
    ['Left as they are, and no longer written', entries(report.left)],
    [
      'Row level security stays off',
      open.length === 0 ? [] : [open.length === tables.length ? 'on every table taken over' : open.join(', ')],
    ],
  ]
  return [
    `Took over ${tables.length} tables in the schema "${schema}", with all their rows.`,
    ...sections.flatMap(([heading, lines]) => section(heading, lines)),
  ].join('\n')
}

/** Empty if there are none. */
export function describeKeptRows({ keptRows }: AdoptionReport, schema: string): string {
  const lines = keptRows.map(({ table, id, referredBy }) => `${table} ${id}, for ${referredBy}`)
  if (lines.length > ROWS_SHOWN) lines.splice(ROWS_SHOWN, Infinity, `and more: see ${schema}._kept_rows`)
  return section('Rows that Stripe no longer has, kept because rows of yours refer to them', lines).join()
}

function section(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? [`${heading}:${lines.map((line) => `\n  - ${line}`).join('')}`] : []
}
