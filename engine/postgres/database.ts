import { clearImmediate, setImmediate } from 'node:timers'
import postgres from 'postgres'
import { describeError, MirrorError } from '../base/errors.ts'
import { type Semaphore, semaphore } from '../base/semaphore.ts'
import { sleep } from '../base/time.ts'
import { resolveConnection, type Tls } from './connection.ts'
import { isFull, isUnreachable } from './pooler.ts'
import { superviseTls, type Warner } from './tls.ts'

/** An array is sent as a Postgres array, an object as JSON. For a JSON array, pass its text, or that text's bytes. */
export type Param = string | number | boolean | null | undefined | Date | readonly (string | number)[] | object

/** In SQL text, `:schema` stands for the mirror's schema. */
export type Statement = [text: string, params?: Param[]]

export interface Database {
  schema: string
  query<Row = Record<string, unknown>>(text: string, params?: Param[]): Promise<Row[]>
  /** Runs the statements as one transaction in one round trip, and answers the rows of each. */
  batch<Row = Record<string, unknown>>(statements: Statement[]): Promise<Row[][]>
  /** Those who write a pass's rows hold a place here. That leaves a connection free, so that no webhook queues behind them. */
  bulk: Semaphore
  /** Runs a text of many statements, without parameters, as one transaction. */
  script(text: string): Promise<void>
  close(): Promise<void>
}

export interface QueryResult<Row> {
  rows: Row[]
  /** The rows that the statement answered or changed. */
  rowCount: number
}

export interface Pool extends Database {
  /** Runs a user's own SQL, in which nothing is replaced. */
  verbatim<Row>(text: string, params?: Param[]): Promise<QueryResult<Row>>
}

export interface DatabaseOptions {
  url?: string
  /** Used instead when `url`, usually a pooler, cannot be reached. */
  fallbackUrl?: string
  schema?: string
  /** The most connections to hold. */
  max?: number
  ssl?: Tls
  /** Told of a connection that is weaker than verified TLS. Default: the console. */
  log?: Warner
  /** Anything else for the driver. */
  driver?: postgres.Options<Record<string, never>>
}

/** Driver options for a migration, which may rewrite a large table. */
export const NO_TIME_LIMIT = { query_timeout: 0 }

const UNKNOWN_TYPE = 705
const BIGINT = 20
const RETRY_AT_ONCE = ['40001', '40P01']

/** The driver calls its timers as methods of an object, which Deno's refuse. */
const PLAIN_TIMERS = {
  setTimeout: (callback: () => void, ms: number) => setTimeout(callback, ms),
  clearTimeout: (timer: number) => clearTimeout(timer),
  setImmediate: (callback: () => void) => setImmediate(callback),
  clearImmediate: (timer: ReturnType<typeof setImmediate>) => clearImmediate(timer),
  now: () => performance.now(),
}

/** Connects on first use. Nothing relies on a session, so a transaction pooler works as well as Postgres itself. */
export function openDatabase(settings: DatabaseOptions): Pool {
  const { url, fallbackUrl, schema = 'stripe', max = 4, ssl, log, driver } = settings
  checkSchemaName(schema)
  const connect = (given: string | undefined): postgres.Sql => {
    const { url: address, ...tls } = resolveConnection(given, ssl)
    const options = {
      ...tls,
      max,
      prepare: false,
      fetch_types: false,
      // Older poolers mix up transactions that are pipelined.
      max_pipeline: 1,
      connect_timeout: 10,
      idle_timeout: 20,
      query_timeout: 120,
      onnotice: (): void => {},
      connection: { application_name: 'stripe-mirror' },
      ...('Deno' in globalThis && { timers: PLAIN_TIMERS }),
      ...driver,
      types: {
        bigint: { to: BIGINT, from: [BIGINT], serialize: String, parse: Number },
        unknown: { to: UNKNOWN_TYPE, from: [], serialize: encode, parse: String },
      },
    }
    try {
      const sql = address ? postgres(address, options) : postgres(options)
      superviseTls(sql.options, { url: given, ssl }, log)
      return sql
    } catch (error) {
      throw new MirrorError('invalid_option', `The connection string cannot be used: ${describeError(error)}`)
    }
  }
  const clients = [connect(url)]
  let reached = false
  let closed = false

  async function run<T>(send: (sql: postgres.Sql) => PromiseLike<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      if (closed) throw new MirrorError('closed', 'This client has been closed. Create a new one.')
      const sql = clients.at(-1) as postgres.Sql
      try {
        const result = await send(sql)
        reached = true
        return result
      } catch (error) {
        if (fallbackUrl && !reached && sql === clients[0] && isUnreachable(error)) clients[1] ??= connect(fallbackUrl)
        else if (attempt < 5 && RETRY_AT_ONCE.includes(sqlState(error))) await sleep(Math.random() * 20 * attempt)
        else if (attempt < 4 && isFull(error)) await sleep((1 + Math.random()) * 100 * 2 ** attempt)
        else throw explain(error, schema)
      }
    }
  }

  // A parameter that claims a type, even "unknown", spares the round trip in which the driver would ask for it.
  const prepare = (sql: postgres.Sql, [text, params = []]: Statement): postgres.PendingQuery<postgres.Row[]> =>
    sql.unsafe(
      inSchema(text, schema),
      params.map((param) => sql.typed(param ?? null, UNKNOWN_TYPE)),
      { simple: false },
    )

  const batch = async <Row>(statements: Statement[]): Promise<Row[][]> =>
    (await run((sql) => sql.batch(statements.map((statement) => prepare(sql, statement))))) as unknown as Row[][]

  return {
    schema,
    query: async <Row>(text: string, params?: Param[]) =>
      [...(await run((sql) => prepare(sql, [text, params])))] as Row[],
    batch,
    bulk: semaphore(Math.max(1, max - 1)),
    script: async (text) => void (await run((sql) => sql.unsafe(inSchema(text, schema)))),
    async verbatim<Row>(text: string, params: Param[] = []) {
      const result = await run((sql) =>
        sql.unsafe(
          text,
          params.map((param) => sql.typed(param === null || param === undefined ? null : encode(param), UNKNOWN_TYPE)),
        ),
      )
      return { rows: [...result] as Row[], rowCount: result.count ?? result.length }
    },
    async close() {
      closed = true
      await Promise.all(clients.map((sql) => sql.end({ timeout: 5 })))
    },
  }
}

export function inSchema(text: string, schema: string): string {
  checkSchemaName(schema)
  return text.replace(/(?<!:):schema\b/g, `"${schema}"`)
}

/** Limits the rest of a batch, so that it never queues up for long behind the user's own locks. */
export function within({ lockMs, statementMs }: { lockMs: number; statementMs: number }): Statement {
  return [
    `select set_config('lock_timeout', $1, true), set_config('statement_timeout', $2, true)`,
    [lockMs, statementMs],
  ]
}

/** The SQLSTATE of an error from Postgres, the driver's own code for any other, or else an empty string. */
export function sqlState(error: unknown): string {
  const code = (error as { code?: unknown } | undefined)?.code
  return typeof code === 'string' ? code : ''
}

/** Whether Postgres refused a statement for its content, as opposed to being down, full or read-only. */
export function isRefusal(error: unknown): boolean {
  if (!(error instanceof postgres.PostgresError) || error.code.startsWith('SM')) return false
  // A trigger may have raised the code of an outage, or ended its own connection. If the outage is real, the next write shows it.
  if (error.routine === 'exec_stmt_raise' || (error.code === '57P01' && error.where)) return true
  if (/^(25006|53|57P|58)/.test(error.code)) return false
  // A trigger can raise any code, as pg_net does `XX000` for a bad URL. Only its error has a context.
  return Boolean(error.where) || !/^(08|25|28|XX)/.test(error.code)
}

function checkSchemaName(schema: string): void {
  if (/^(?!pg_)[a-z_][a-z0-9_]{0,62}$/.test(schema)) return
  throw new MirrorError(
    'invalid_option',
    `The schema name ${JSON.stringify(schema)} must be at most 63 lowercase letters, digits and underscores.`,
  )
}

function encode(param: Param): string | Uint8Array {
  if (param instanceof Uint8Array) return param
  if (param instanceof Date) return param.toISOString()
  if (Array.isArray(param)) return `{${param.map((item) => `"${String(item).replace(/["\\]/g, '\\$&')}"`).join()}}`
  return typeof param === 'object' ? JSON.stringify(param) : String(param)
}

function explain(error: unknown, schema: string): unknown {
  const state = sqlState(error)
  const { message = '', where } = error as { message?: string; where?: string }
  if (state === 'SM001') return new MirrorError('schema_too_new', message)
  if (state === 'SM009') return new MirrorError('database_is_copy', message)
  const isOursMissing =
    ['3F000', '42P01', '42883'].includes(state) && !where && new RegExp(`[ "]${schema}[".]`).test(message)
  if (!isOursMissing) return error
  return new MirrorError(
    'not_migrated',
    `The schema "${schema}" is missing or out of date. Run \`stripe-mirror migrate\` or runMigrations(), or on Supabase \`stripe-mirror supabase install\`.`,
    { cause: error },
  )
}
