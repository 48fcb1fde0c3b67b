// Times the access check at two sizes of account, and counts how often a policy makes it. docs/access.md has the method.
// `--sizes 10000,100000` is quicker.
import { parseArgs } from 'node:util'
import postgres from 'postgres'
import { exposeScript } from '../engine/billing/expose.ts'
import { NO_TIME_LIMIT, openDatabase } from '../engine/postgres/database.ts'
import { migrate } from '../engine/postgres/migrate.ts'
import { startPostgres } from '../sandbox/postgres.ts'
import { addSupabaseRoles } from '../sandbox/supabase/roles.ts'
import { fillWithBuyers, userId } from './buyers.ts'

const CHECKS = 2000
const ROUNDS = 5
const POLICY_ROWS = 100_000

const { values } = parseArgs({ options: { sizes: { type: 'string', default: '100000,1000000' } } })
const sizes = values.sizes.split(',').map(Number)
const server = await startPostgres({ settings: { track_functions: 'all' } })

async function prepare(size: number, index: number): Promise<postgres.Sql> {
  const database = `access_${index}`
  await server.execute(`create database ${database} owner postgres`)
  const url = server.url({ user: 'postgres', database })
  const db = openDatabase({ url, max: 1, driver: NO_TIME_LIMIT })
  await migrate(db)
  await db.script(exposeScript())
  await fillWithBuyers(db, size)
  await db.close()
  return postgres(url, { max: 1, prepare: false })
}

/** As a policy asks: signed in, through `public`. Each check is a statement of its own, timed at the client. */
async function timeChecks(sql: postgres.Sql, size: number, round: number): Promise<number[]> {
  const times: number[] = []
  await sql`set role authenticated`
  for (let check = 0; check < CHECKS; check++) {
    // Strides through the account, so that no user is asked about twice.
    const user = 1 + (((round * CHECKS + check) * 7919) % size)
    await sql`select set_config('request.jwt.claims', ${JSON.stringify({ sub: userId(user) })}, false)`
    const started = performance.now()
    const [row] = await sql.unsafe(`select public.stripe_has_access('pro') as allowed`)
    times.push(performance.now() - started)
    if (row?.allowed !== (user % 2 === 0)) throw new Error(`The answer for user ${user} is wrong.`)
  }
  await sql`reset role`
  return times
}

async function countPolicyCalls(sql: postgres.Sql): Promise<{ rows: number; calls: number }> {
  await sql.unsafe(`
    create table reports as select generate_series(1, ${POLICY_ROWS}) as id;
    alter table reports enable row level security;
    grant select on reports to authenticated;
    create policy "pro only" on reports for select using ((select public.stripe_has_access('pro')))`)
  return sql.begin(async (transaction) => {
    const callsSoFar = async (): Promise<number> => {
      const [row] = await transaction`select calls from pg_stat_xact_user_functions where funcname = 'has_access'`
      return Number(row?.calls ?? 0)
    }
    const before = await callsSoFar()
    await transaction`select set_config('role', 'authenticated', true),
      set_config('request.jwt.claims', ${JSON.stringify({ sub: userId(2) })}, true)`
    const [seen] = await transaction`select count(*)::int as rows from reports`
    return { rows: seen?.rows, calls: (await callsSoFar()) - before }
  })
}

function percentile(times: number[], share: number): number {
  return times.toSorted((a, b) => a - b)[Math.floor(times.length * share)] ?? Number.NaN
}

function verdict(isMet: boolean, target: string): void {
  console.log(`${isMet ? 'met   ' : 'MISSED'} ${target}`)
  if (!isMet) process.exitCode = 1
}

const accounts: { size: number; sql: postgres.Sql; times: number[] }[] = []
try {
  await addSupabaseRoles(server)
  for (const [index, size] of sizes.entries()) accounts.push({ size, sql: await prepare(size, index), times: [] })
  // The sizes take turns, so that a busy moment of the machine falls on both.
  for (let round = 0; round < ROUNDS; round++) {
    for (const { size, sql, times } of accounts) times.push(...(await timeChecks(sql, size, round)))
  }
  for (const { size, times } of accounts) {
    const [median, slow, first] = [percentile(times, 0.5), percentile(times, 0.99), times[0]].map((ms) =>
      ms?.toFixed(2),
    )
    console.log(
      `${size.toLocaleString('en')} customers: median ${median} ms, 99th percentile ${slow} ms, a connection's first ${first} ms`,
    )
  }
  const [small = 0, large = 0] = accounts.map(({ times }) => percentile(times, 0.5))
  verdict(small < 1, 'A check takes under 1 ms on the smaller account')
  verdict(large <= 2 * small, `It takes at most twice that on the larger (${(large / small).toFixed(2)} times)`)
  const { rows, calls } = await countPolicyCalls(accounts[0]?.sql as postgres.Sql)
  verdict(
    rows === POLICY_ROWS && calls === 1,
    `A policy over ${rows.toLocaleString('en')} rows checks once (calls: ${calls})`,
  )
} finally {
  await Promise.all(accounts.map(({ sql }) => sql.end()))
  await server.stop()
}
