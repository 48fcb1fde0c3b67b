import { type Context, Hono } from 'hono'
import postgres from 'postgres'
import { bearerToken, type Claims } from '../auth/tokens.ts'
import type { Project } from '../project.ts'
import { orderClause, range, selectList } from './clauses.ts'
import { refuse, refuseFor, unsupported } from './errors.ts'
import { isRead, onFunction, onRelation, type Statement, type Target } from './statements.ts'

/**
 * The part of PostgREST that simple supabase-js calls need. `sql` connects as `authenticator`, and each request takes
 * its token's role, so that Postgres itself applies the grants and policies.
 */
export function dataRoutes(project: Project, sql: postgres.Sql): Hono {
  const app = new Hono()

  app.all('/rpc/:name', (c) => handle(c, (target) => onFunction(sql, target)))
  app.all('/:name', (c) => handle(c, (target) => onRelation(sql, target, prefers(c, 'return=representation')), true))

  async function handle(c: Context, plan: (target: Target) => Promise<Statement>, onTable = false): Promise<Response> {
    const claims = callerOf(c.req.raw.headers)
    const role = String(claims.role ?? 'anon')
    const target = await targetOf(c)
    const statement = await plan(target)
    const status = onTable && target.method === 'POST' ? 201 : statement.gives === 'nothing' ? 204 : 200
    try {
      return await sql.begin(statement.readOnly ? 'read only' : '', async (transaction) => {
        await transaction`
          select set_config('role', ${role}, true), set_config('request.jwt.claims', ${JSON.stringify(claims)}, true),
            set_config('search_path', ${`${target.schema}, ${project.postgrest.db_extra_search_path}`}, true),
            (select count(set_config(split_part(setting, '=', 1), split_part(setting, '=', 2), true))
             from pg_roles, unnest(rolconfig) setting where rolname = ${role})`
        const body = await run(c, transaction, statement, target.query)
        if (body === null || status === 204) return c.body(null, status)
        return c.body(body, status, { 'content-type': 'application/json; charset=utf-8' })
      })
    } catch (error) {
      if (error instanceof postgres.PostgresError) refuseFor(error, role)
      throw error
    }
  }

  function callerOf(headers: Headers): Claims {
    const token = bearerToken(headers) ?? headers.get('apikey') ?? ''
    if (token === project.keys.publishable) return { role: 'anon' }
    if (token === project.keys.secret) return { role: 'service_role' }
    const verdict = project.tokens.verify(token)
    if ('claims' in verdict) return verdict.claims
    if (verdict.refused === 'expired') refuse(401, 'PGRST303', 'JWT expired')
    refuse(401, 'PGRST301', 'No suitable key or wrong key type')
  }

  async function targetOf(c: Context): Promise<Target> {
    const { method } = c.req
    const exposed = project.postgrest.db_schema.split(/ *, */)
    const schema = c.req.header(isRead(method) ? 'accept-profile' : 'content-profile') ?? exposed[0] ?? ''
    if (!exposed.includes(schema)) refuse(406, 'PGRST106', `Invalid schema: ${schema}`)
    if (prefers(c, 'resolution=')) unsupported('upserts')
    const sent = method === 'POST' || method === 'PATCH'
    const body = sent ? await c.req.json().catch(() => refuse(400, 'PGRST102', 'Empty or invalid json')) : undefined
    return { method, schema, name: c.req.param('name') ?? '', query: new URL(c.req.url).searchParams, body }
  }

  /** Answers the JSON that Postgres itself writes, so that numbers and times look as they do through PostgREST. */
  async function run(
    c: Context,
    transaction: postgres.TransactionSql,
    { text, gives }: Statement,
    query: URLSearchParams,
  ): Promise<string | null> {
    if (gives === 'nothing') return transaction.unsafe(text).then(() => null)
    if (gives === 'value') {
      const [row] = await transaction.unsafe(`select to_json(value)::text as json from (${text}) result`)
      return row?.json ?? 'null'
    }
    const { limit, offset } = range(query, project.postgrest.max_rows)
    const [{ rows, total }] = await transaction.unsafe<[{ rows: string[]; total: string }]>(`
      with source as (${text})
      select ${prefers(c, 'count=') ? '(select count(*) from source)' : `'*'`} as total, array(
        select to_json(page)::text
        from (select ${selectList(query)} from source ${orderClause(query)} limit ${limit} offset ${offset}) page
      ) as rows`)
    c.header('content-range', `${rows.length > 0 ? `${offset}-${offset + rows.length - 1}` : '*'}/${total}`)
    if (!c.req.header('accept')?.includes('vnd.pgrst.object')) return `[${rows.join(',')}]`
    const details = `The result contains ${rows.length} rows`
    if (rows.length !== 1) refuse(406, 'PGRST116', 'Cannot coerce the result to a single JSON object', { details })
    return rows.join()
  }

  return app
}

function prefers(c: Context, preference: string): boolean {
  return c.req.header('prefer')?.includes(preference) ?? false
}
