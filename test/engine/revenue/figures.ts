import { beforeAll, expect, test } from 'vitest'
import { Ledger } from '../../support/billing/ledger.ts'
import { inOldShapes } from '../../support/billing/old-shapes.ts'
import { insertAccount } from '../../support/billing/rows.ts'
import { connect, createMigratedDatabase } from '../../support/database.ts'

/** An account's rows of a view, without its id, with numbers as numbers and a month as `2024-03`. */
export async function readView(sql, view, account, order = '1') {
  const [{ rows }] = await sql.unsafe(
    `select coalesce(jsonb_agg(to_jsonb(v) - '_account_id' order by ${order}), '[]') as rows from stripe.${view} v where _account_id = $1`,
    [account],
  )
  const short = (value) => (/^\d{4}-\d\d-01$/.test(value) ? value.slice(0, 7) : value)
  return rows.map((row) => Object.fromEntries(Object.entries(row).map(([column, value]) => [column, short(value)])))
}

/**
 * Answers a function that stores the account which its argument writes, in a database that the file shares.
 * It is stored in today's shapes and in those of 2020, and each view that is read must be the same for both.
 */
export function useAccounts() {
  let sql
  beforeAll(async () => {
    sql = connect(await createMigratedDatabase())
  })

  return async function account(write, { oldToo = true } = {}) {
    const ledger = new Ledger()
    const edit = write(ledger)
    ledger.close()
    const objects = (typeof edit === 'function' && edit(ledger.objects)) || ledger.objects
    const id = await insertAccount(sql, objects)
    const oldId = oldToo && (await insertAccount(sql, inOldShapes(objects)))

    async function view(name, order) {
      const rows = await readView(sql, name, id, order)
      if (oldId) expect(await readView(sql, name, oldId, order), `${name} in old shapes`).toEqual(rows)
      return rows
    }
    return {
      id,
      sql,
      ledger,
      view,
      /** Each subscription's MRR now, smallest first. */
      now: async () => (await view('subscription_mrr', 'mrr')).map(({ mrr }) => mrr),
      /** The MRR at the end of January 2024 and of the months after it. */
      async endings(count) {
        const rows = await view('mrr_by_month', 'month')
        const months = Array.from({ length: count }, (_, index) =>
          new Date(Date.UTC(2024, index)).toISOString().slice(0, 7),
        )
        return months.map((month) => rows.find((row) => row.month === month)?.ending ?? 0)
      },
    }
  }
}

/** Answers a way to declare a test whose figures are the MRR at the end of January 2024, of February, and so on. */
export function historyTests(account) {
  return (name, expected, write, options) =>
    test(name, async () => expect(await (await account(write, options)).endings(expected.length)).toEqual(expected))
}
