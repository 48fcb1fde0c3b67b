// Times the revenue views on 1,000 subscriptions and then on 10,000. docs/revenue.md has the method.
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

async function measure(): Promise<Record<'all' | 'one' | 'months' | 'ending', number>> {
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

try {
  const db = openDatabase({ url })
  await migrate(db).finally(db.close)
  await loadFirstThousand(sql)
  const small = await measure()
  for (let copy = 1; copy < 10; copy++) await addCopy(sql, copy)
  const large = await measure()
  if (Math.abs(large.ending - 10 * small.ending) > 0.01) throw new Error('Ten copies do not have ten times the MRR.')

  console.log('Targets')
  target('seconds for all of subscription_mrr', large.all / 1000, '<=', 1)
  target("ms for one customer's", large.one, '<=', 10)
  target('seconds for all of mrr_by_month', large.months / 1000, '<=', 5)
  target('times as long for ten times the subscriptions', large.all / small.all, '<=', 12)
  target('times as long for ten times the history', large.months / small.months, '<=', 12)
} finally {
  await sql.end()
  await server.stop()
}
