// Access on the oldest and the newest Postgres, neither of which has Supabase's roles.
import { expect, onTestFinished, test } from 'vitest'
import { exposeScript } from '../../engine/billing/expose.ts'
import { runMigrations } from '../../engine/index.ts'
import { APP, stock } from '../engine/billing/app.ts'
import { connect } from '../support/database.ts'
import { joinMirror, quiet } from '../support/mirror.ts'
import { PROGRAMS, startSystemPostgres } from '../support/system-postgres.ts'

test.for([15, 18])("on plain Postgres %i, an app's own role can be given the check", async (version, { skip }) => {
  skip(!PROGRAMS[version], 'needs POSTGRES_18, a conda environment with Postgres 18')
  const server = await startSystemPostgres(version)
  onTestFinished(() => server.stop())
  await connect(server.url('admin')).unsafe('create role mirror login; create role app login')
  await connect(server.url('admin'))`create database shop owner mirror`
  const databaseUrl = server.url('mirror', 'shop')
  const [sql, app] = [connect(databaseUrl), connect(server.url('app', 'shop'))]
  await runMigrations({ databaseUrl, logger: quiet })
  const { stripe, sync } = await joinMirror({ databaseUrl, sql, onTestFinished })
  stock(stripe)
  await sync.processUntilDone()
  await sql.unsafe(`
    create table members as values ('acme', 'ada', true), ('acme', 'bo', false);
    select stripe.set_teams('members', 'column1', 'column2', 'column3'), stripe.set_owner_key('userId')`)

  const handler = sync.billingHandler({ appUrls: APP, authenticate: () => ({ id: 'ada' }) })
  const call = async (route, body) =>
    (await handler(new Request(`${APP}/${route}`, { method: 'POST', body: JSON.stringify(body) }))).json()
  for (const order of [{ price: 'pro', team: 'acme' }, { price: 'book' }]) {
    const { session } = await call('checkout', order)
    stripe.completeCheckout(session)
    await call('confirm', { session })
  }
  expect(
    await sql`select owner, source from stripe.access where key in ('book', 'pro', 'reports') order by key`,
  ).toEqual([
    { owner: 'ada', source: 'purchase' },
    { owner: 'acme', source: 'subscription' },
    { owner: 'acme', source: 'entitlement' },
  ])

  const ask = () => app`select stripe.has_access('bo', 'pro') as pro, stripe.has_access('bo', 'book') as book`
  await sql`grant usage on schema stripe to app`
  await expect(ask()).rejects.toThrow('permission denied')
  await sql`grant execute on function stripe.has_access to app`
  expect(await ask()).toEqual([{ pro: true, book: false }])
  await expect(app`table stripe.access`).rejects.toThrow('permission denied')
  await expect(sql.unsafe(exposeScript())).rejects.toThrow("need Supabase's auth.uid()")
})
