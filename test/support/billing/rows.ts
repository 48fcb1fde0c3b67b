import { randomUUID } from 'node:crypto'
import type { Sql } from 'postgres'
import type { Fields, StripeObject } from '../../../sandbox/stripe/index.ts'

const TABLES: Fields = { invoiceitem: 'invoice_items', line_item: 'invoice_line_items' }

/** The objects by table, with the children that the write path would give rows of their own. */
export function rowsOf(objects: StripeObject[]) {
  const tables: Record<string, StripeObject[]> = {}
  const children = ({ id, items, lines }: Fields): StripeObject[] => [
    ...(items?.data ?? []),
    ...(lines?.data ?? []).map((line: Fields) => ({ ...line, invoice: id })),
  ]
  for (const object of objects.flatMap((object) => [object, ...children(object)])) {
    const table: string = TABLES[object.object] ?? `${object.object}s`
    tables[table] ??= []
    tables[table].push(object)
  }
  return tables
}

/** Stores the objects as an account of their own, and answers its id. */
export async function insertAccount(sql: Sql, objects: StripeObject[], account = `acct_${randomUUID().slice(0, 8)}`) {
  for (const [table, rows] of Object.entries(rowsOf(objects))) {
    await sql`insert into stripe.${sql(table)} (_raw_data, _account_id)
              select row, ${account} from jsonb_array_elements(${sql.json(rows)}) row`
  }
  await sql`insert into stripe._archive (account_id, object, id, created, data, rank, sources)
            select _account_id, 'coupons', id, created, _raw_data, 0, '{}'::text[] from stripe.coupons where _account_id = ${account}
            union all
            select _account_id, 'discounts', id, 0, _raw_data, 0, '{}' from stripe.discounts where _account_id = ${account}`
  return account
}
