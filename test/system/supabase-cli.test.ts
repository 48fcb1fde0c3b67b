import { expect, test } from 'vitest'
import { expectExact } from '../support/mirror.ts'
import { startProject } from '../support/project.ts'
import { supabaseCli } from '../support/supabase-cli.ts'

const project = await startProject()
const { stripe, supabase, sql } = project

test('the Supabase CLI deploys the functions from source, and they sync once set-up is finished', async () => {
  const empty = await project.inventory()
  stripe.call('POST /v1/customers', { name: 'By backfill' })
  await supabaseCli(supabase, `functions deploy --use-api --remote=${supabase.ref}`)
  const { functions } = await project.inventory()
  expect(Object.keys(functions).sort()).toEqual(['stripe-setup', 'stripe-webhook', 'stripe-worker'])

  const finished = await project.cli('supabase install --no-deploy --objects customers --wait')
  expect(finished, JSON.stringify(supabase.edge.logs)).toMatchObject({ status: 0, stderr: '' })
  stripe.call('POST /v1/customers', { name: 'By webhook' })
  await stripe.deliveries.settled()
  await expectExact(stripe, sql, 'customers')
  expect((await project.inventory()).functions).toEqual(functions)

  await project.uninstall()
  expect(await project.inventory()).toEqual(empty)
})
