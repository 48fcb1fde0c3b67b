import { expect, test } from 'vitest'
import { expectExact } from '../../support/mirror.ts'
import { startProject } from '../../support/project.ts'

const project = await startProject()
const { stripe, supabase, sql, cli } = project
supabase.project.isBranch = true
const empty = await project.inventory()

const callSetup = (token) =>
  fetch(project.functionUrl('stripe-setup'), { headers: { authorization: `Bearer ${token}` } })

test('install, status, doctor and uninstall work on a preview branch, and refuse a wrong token', async () => {
  // A token that is scoped as the guide says may not read the branch's own route either.
  const scoped = { SUPABASE_ACCESS_TOKEN: supabase.management.createToken({ without: ['branching_development_read'] }) }
  stripe.call('POST /v1/customers', { name: 'Ada' })
  expect(await cli('supabase install --objects customers --wait', scoped)).toMatchObject({ status: 0, stderr: '' })
  await expectExact(stripe, sql, 'customers')
  for (const command of ['supabase status', 'status', 'doctor'])
    expect(await cli(command), command).toMatchObject({ status: 0 })

  const unknown = `sbp_${'0'.repeat(40)}`
  const powerless = supabase.management.createToken({ without: ['branching_development_read', 'edge_functions_read'] })
  expect((await callSetup(unknown)).status).toBe(403)
  expect((await callSetup(powerless)).status).toBe(403)
  await expect(project.uninstall({ supabaseAccessToken: unknown })).rejects.toThrow('does not accept the access token')
  await expect(project.uninstall({ supabaseAccessToken: powerless })).rejects.toThrow('cannot see a project')

  expect(await cli('supabase uninstall', scoped)).toMatchObject({ status: 0 })
  expect(await project.inventory()).toEqual(empty)
})

test('a paused branch is reported as paused', async () => {
  supabase.project.status = 'INACTIVE'
  await expect(project.install()).rejects.toThrow('The project is paused')
  supabase.project.status = 'ACTIVE_HEALTHY'
})
