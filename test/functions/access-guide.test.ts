// Follows docs/access.md as a reader would, by running its own snippets.
import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { StripeSync } from '../../engine/index.ts'
import { startProject } from '../support/project.ts'
import { signedInClient } from '../support/supabase-js.ts'
import { addProduct, every } from './storefront/mirror.ts'

const PAGE = readFileSync(new URL('../../docs/access.md', import.meta.url), 'utf8')
const snippets = [...PAGE.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code)
const AsyncFunction = (async () => {}).constructor

const { stripe, supabase, sql, cli } = await startProject()

/** Runs the next snippet with these names in scope, and answers what it printed or exported. */
async function runNext(scope) {
  let printed
  const console = { log: (...values) => (printed = values) }
  const code = snippets.shift().replace(/^export const (\w+) = (.*)/gm, 'const $1 = $2; console.log($1)')
  await new AsyncFunction('console', ...Object.keys(scope), code)(console, ...Object.values(scope))
  return printed
}

test('every snippet works, in the order of the page', { timeout: 180_000 }, async () => {
  addProduct(stripe, 'plan', [{ ...every('month', 1000), lookup_key: 'pro' }])
  for (const line of snippets.shift().trim().split('\n')) {
    expect(await cli(line.replace('stripe-mirror ', ''))).toMatchObject({ status: 0 })
  }
  await sql.unsafe(snippets.shift())
  const { client, id, token } = await signedInClient(supabase)
  expect((await client.from('reports').select('title')).data).toEqual([])

  const location = { href: '', search: '' }
  const browser = { supabase: client, location }
  await runNext(browser)
  const paid = await fetch(location.href, { method: 'POST', body: 'action=pay', redirect: 'manual' })
  const back = new URL(paid.headers.get('location'))
  expect(back.origin).toBe('http://localhost:3000')
  location.search = back.search
  expect(await runNext(browser)).toEqual([[{ title: 'For members only' }]])
  await runNext(browser)
  expect(await (await fetch(location.href)).text()).toContain('Cancel subscription')

  await sql.unsafe(snippets.shift())
  expect(await sql`select past_due from stripe._access_settings`).toEqual([{ past_due: false }])
  const [answer, grants] = await sql.unsafe(snippets.shift())
  expect([answer, grants]).toMatchObject([[{ has_access: false }], [{ owner: id }, { owner: id }]])
  expect(await runNext(browser)).toEqual([true, expect.arrayContaining([{ key: 'pro', source: 'subscription' }])])

  const poolConfig = { connectionString: supabase.databaseUrl }
  const sync = new StripeSync({ poolConfig, stripeSecretKey: stripe.secretKey, stripeApiUrl: stripe.url })
  onTestFinished(() => sync.close())
  const [made] = await runNext({ sync })
  expect(stripe.get('customer', made)).toMatchObject({ email: 'ada@example.com' })

  const old = stripe.call('POST /v1/customers').id
  await sql`create table profiles as select 7 as id, ${old}::text as stripe_customer_id`
  await sql.unsafe(snippets.shift())
  expect(await sync.customerFor('7')).toBe(old)

  await sql`create table team_members as select ${id}::uuid as team_id, gen_random_uuid() as user_id, 'admin' as role`
  await sql.unsafe(snippets.shift())
  expect(await sql`select stripe.has_access(user_id::text, 'pro') from team_members`).toEqual([{ has_access: true }])

  snippets[0] = snippets[0].replace('https://abc.supabase.co', supabase.url)
  const [handler] = await runNext({ sync })
  const init = { method: 'POST', headers: { authorization: `Bearer ${token}` } }
  expect((await handler(new Request('https://app.example.com/api/billing/portal', init))).status).toBe(200)
  expect(snippets).toEqual([])
})
