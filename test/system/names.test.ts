import { expect, test } from 'vitest'
import { startProject } from '../support/project.ts'
import { releasedPackage } from '../support/released.ts'

const project = await startProject()

async function staging() {
  const { functions, secrets, endpoints, schemas, vault, jobs } = await project.inventory()
  const all = [...Object.entries(functions), ...Object.entries(secrets), ...endpoints, ...schemas, ...vault, ...jobs]
  return all.filter((each) => /staging/i.test(JSON.stringify(each)))
}

test('the last release, which knows no names, leaves a named install alone, and so does an upgrade from it', async (context) => {
  const { cli: released } = await releasedPackage(context)
  await project.install({ name: 'staging', objects: 'customers' })
  const before = await staging()
  expect(before.length).toBeGreaterThan(10)

  const steps = [
    ['supabase install --objects customers', released],
    ['supabase uninstall', released],
    ['supabase install --objects customers', released],
    ['supabase install', undefined],
  ]
  for (const [command, program] of steps) {
    expect(await project.cli(command, {}, program), command).toMatchObject({ status: 0 })
    expect(await staging(), command).toEqual(before)
  }
  expect(await project.cli('doctor --name staging')).toMatchObject({ status: 0 })
}, 300_000)
