import type postgres from 'postgres'
import { identifier, literal, whereClause } from './clauses.ts'
import { refuse } from './errors.ts'

export interface Target {
  method: string
  schema: string
  name: string
  query: URLSearchParams
  body: unknown
}

/** The SQL that a request stands for, before its columns, order and range are applied. */
export interface Statement {
  text: string
  /** `value` is one row with one column, named `value`. */
  gives: 'rows' | 'value' | 'nothing'
  readOnly: boolean
}

interface Routine {
  parameters: { name: string | null; type: string }[]
  required: number
  gives: Statement['gives']
  volatile: boolean
}

export async function onRelation(sql: postgres.Sql, target: Target, returning: boolean): Promise<Statement> {
  const { method, schema, name, query, body } = target
  const [found] = await sql`
    select from pg_class c join pg_namespace n on n.oid = relnamespace where nspname = ${schema} and relname = ${name}`
  if (!found) refuse(404, 'PGRST205', `Could not find the table '${schema}.${name}' in the schema cache`)

  const table = `${identifier(schema)}.${identifier(name)}`
  const where = whereClause(query)
  if (isRead(method)) return { text: `select * from ${table} ${where}`, gives: 'rows', readOnly: true }

  const rows = [body ?? {}].flat()
  const columns = [...new Set(rows.flatMap(Object.keys))].map(identifier).join(', ')
  const values = `select ${columns} from json_populate_recordset(null::${table}, ${literal(JSON.stringify(rows))})`
  const write = {
    POST: `insert into ${table} ${columns && `(${columns})`} ${values}`,
    PATCH: `update ${table} set (${columns}) = (${values}) ${where}`,
    DELETE: `delete from ${table} ${where}`,
  }[method]
  if (!write) refuse(405, 'PGRST117', `Unsupported HTTP method: ${method}`)
  // Rows are read back only on request, since that takes the right to select them.
  return { text: `${write} returning ${returning ? '*' : 1}`, gives: returning ? 'rows' : 'nothing', readOnly: false }
}

export async function onFunction(sql: postgres.Sql, { method, schema, name, query, body }: Target): Promise<Statement> {
  const inQuery = [...query].filter(([key]) => !['select', 'order', 'limit', 'offset'].includes(key))
  const given = isRead(method) ? Object.fromEntries(inQuery) : Object(body)
  const names = Object.keys(given)
  const routine = (await routines(sql, schema, name)).find(
    ({ parameters, required }) =>
      names.every((key) => parameters.some((parameter) => parameter.name === key)) &&
      parameters.slice(0, required).every((parameter) => names.includes(parameter.name ?? '')),
  )
  if (!routine) {
    refuse(404, 'PGRST202', `Could not find the function ${schema}.${name}(${names.join(', ')}) in the schema cache`)
  }

  const json = literal(JSON.stringify(given))
  const named = routine.parameters.flatMap(({ name, type }) => {
    if (!name || !names.includes(name)) return []
    return `${identifier(name)} => (select * from json_to_record(${json}) as given(${identifier(name)} ${type}))`
  })
  const call = `${identifier(schema)}.${identifier(name)}(${named.join(', ')})`
  const where = isRead(method) ? '' : whereClause(query)
  return {
    text: routine.gives === 'rows' ? `select * from ${call} ${where}` : `select ${call} as value`,
    gives: routine.gives,
    readOnly: isRead(method) || !routine.volatile,
  }
}

function routines(sql: postgres.Sql, schema: string, name: string): Promise<Routine[]> {
  return sql<Routine[]>`
    select pronargs - pronargdefaults as required, provolatile = 'v' as volatile,
      case when proretset then 'rows' when prorettype = 'void'::regtype then 'nothing' else 'value' end as gives,
      to_json(array(
        select json_build_object('name', proargnames[position], 'type', format_type(type, null))
        from unnest(proargtypes::oid[]) with ordinality as parameter(type, position) order by position
      )) as parameters
    from pg_proc p join pg_namespace n on n.oid = pronamespace where nspname = ${schema} and proname = ${name}`
}

export function isRead(method: string): boolean {
  return method === 'GET' || method === 'HEAD'
}
