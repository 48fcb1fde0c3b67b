// Times the revenue views on 1,000 subscriptions and then on 10,000. With `--large` it goes on to 100,000, in 16 GB.
import { availableParallelism } from 'node:os'
import postgres from 'postgres'
import { openDatabase } from '../engine/postgres/database.ts'
import { migrate } from '../engine/postgres/migrate.ts'
import { startPostgres } from '../sandbox/postgres.ts'
import { createDatabase } from './account.ts'
import { addCopy, loadFirstThousand } from './revenue-account.ts'
import { target } from './target.ts'

const server = await startPostgres()
const url = await createDatabase(server)
const sql = postgres(url, { max: 1, prepare: false })

/** The median of several runs, in milliseconds, with planning and the way to the client. */
async function time(runs: number, query: (run: number) => PromiseLike<{ length: number }>): Promise<number> {
  const times: number[] = []
  for (let run = 0; run < runs; run++) {
    const started = performance.now()
    if ((await query(run)).length === 0) throw new Error('A query that is timed answered no rows.')
    times.push(performance.now() - started)
  }
  return times.sort((a, b) => a - b)[Math.floor(runs / 2)] ?? NaN
}

type Measured = Record<'all' | 'one' | 'months' | 'ending', number>

async function measure(): Promise<Measured> {
  await sql`vacuum analyze`
  const customers = (await sql`select customer from stripe.subscription_mrr limit 51`).map((row) => row.customer)
  const all = await time(5, () => sql`select * from stripe.subscription_mrr`)
  const one = await time(51, (run) => sql`select * from stripe.subscription_mrr where customer = ${customers[run]}`)
  const months = await time(3, () => sql`select * from stripe.mrr_by_month`)
  const [{ subscriptions, invoices, ending } = {}] = await sql`
    select (select count(*) from stripe.subscriptions) as subscriptions, (select count(*) from stripe.invoices) as invoices,
      (select sum(ending) from stripe.mrr_by_month) as ending`.then((rows): postgres.Row[] => rows)
  console.log(`${subscriptions} subscriptions and ${invoices} invoices`)
  console.log(
    `  subscription_mrr ${all.toFixed(0)} ms, one customer's ${one.toFixed(1)} ms, mrr_by_month ${months.toFixed(0)} ms`,
  )
  return { all, one, months, ending: Number(ending) }
}

/** Grows the account from so many thousand subscriptions to ten times as many. */
async function measureTenTimes(before: Measured, thousands: number): Promise<Measured> {
  const loader = postgres(url, { max: availableParallelism() })
  const copies = Array.from({ length: 9 * thousands }, (_, index) => addCopy(loader, thousands + index))
  await Promise.all(copies).finally(() => loader.end())
  const after = await measure()
  if (Math.abs(after.ending - 10 * before.ending) > 0.01 * thousands)
    throw new Error('Ten copies do not have ten times the MRR.')
  return after
}

try {
  const db = openDatabase({ url })
  await migrate(db).finally(db.close)
  await loadFirstThousand(sql)
  const small = await measure()
  const full = await measureTenTimes(small, 1)
  const large = process.argv.includes('--large') ? await measureTenTimes(full, 10) : undefined

  console.log('Targets')
  target('seconds for all of subscription_mrr', full.all / 1000, '<=', 1)
  target("ms for one customer's", full.one, '<=', 10)
  target('seconds for all of mrr_by_month', full.months / 1000, '<=', 5)
  const [less, more] = large ? [full, large] : [small, full]
  target('times as long for ten times the subscriptions', more.all / less.all, '<=', 12)
  target('times as long for ten times the history', more.months / less.months, '<=', 12)
} finally {
  await sql.end()
  await server.stop()
}
