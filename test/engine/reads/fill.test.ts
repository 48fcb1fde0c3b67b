import { expect, test } from 'vitest'
import { startMirror } from '../../support/mirror.ts'

test('a column that a later release adds is filled in the background, with no read of Stripe and no trigger', async () => {
  const { stripe, sync, sql } = await startMirror({ objects: ['products'] })
  const make = (n) => ({
    id: `prod_${n}`,
    object: 'product',
    created: n,
    name: `Product ${n}`,
    weight: n,
    mine: 'Theirs',
  })
  stripe.load(Array.from({ length: 1200 }, (_, n) => make(n + 1)))
  await sync.processUntilDone()
  await sql.unsafe(`
    alter table stripe.products add mine text default 'Mine';
    create function refuse() returns trigger language plpgsql as $$ begin raise 'Fired.'; end $$;
    create trigger refuse after update on stripe.products for each row execute function refuse();`)
  const file = () => sql`select pg_relation_filenode('stripe.products')`
  const [fileBefore, updatedBefore] = [await file(), await sql`select max(_updated_at) from stripe.products`]

  await sql`select stripe._define_columns('products', '{"id": "ref", "name": "text", "weight": "bigint", "mine": "text"}')`
  expect(await sql`select from stripe.products where weight is not null`).toEqual([])
  await sync.catchUp()

  expect(await sql`select count(*)::int, min(mine) from stripe.products where weight = created`).toEqual([
    { count: 1200, min: 'Mine' },
  ])
  expect(stripe.requests.filter(({ path }) => path.startsWith('/v1/products/'))).toEqual([])
  expect([await file(), await sql`select max(_updated_at) from stripe.products`]).toEqual([fileBefore, updatedBefore])
  expect(await sql`select from stripe._tasks where kind = 'fill'`).toEqual([])
  await expect(sql`update stripe.products set mine = 'Changed'`).rejects.toThrow('Fired.')
})
