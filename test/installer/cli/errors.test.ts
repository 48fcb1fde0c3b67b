import { describe } from 'vitest'
import { printed, test } from '../../support/commands.ts'
import { CLOSED_PORT } from '../../support/ports.ts'

const INTERNAL = /kind|attempts|\["|@\d|\b_[a-z]/

describe('when Stripe cannot be reached', () => {
  async function cutOff({ sync }) {
    await sync.getAccountId()
    return { STRIPE_API_URL: `http://127.0.0.1:${CLOSED_PORT}` }
  }

  test('verify says so in one sentence, with the address and what to check', async ({ cli, expect }) => {
    const env = await cutOff(cli)
    const [plain, verbose] = await Promise.all([
      cli.run('verify products,coupons', env),
      cli.run('--verbose verify customers', env),
    ])

    expect(plain).toMatchObject({ status: 1, stderr: '' })
    expect(plain.stdout).toMatch(new RegExp(`^Stripe cannot be reached at ${env.STRIPE_API_URL} .*: check [^\n]*\n$`))
    expect(verbose.stderr).toContain('kind: list')
  })

  test('backfill gives the reason once for all tables', async ({ cli, expect }) => {
    const { status, stdout, stderr } = await cli.run('backfill products coupons', await cutOff(cli))

    expect(status).toBe(1)
    expect(stderr.match(/cannot be reached/g) ?? [], stderr).toHaveLength(1)
    expect(stdout + stderr).not.toMatch(INTERNAL)
  })

  test('a worker names no task', async ({ cli, expect }) => {
    const worker = cli.run('worker --objects products,coupons', await cutOff(cli))
    await printed(worker, 'cannot be reached')
    expect(worker.output.stderr).not.toMatch(INTERNAL)
  })
})

test('a database that refuses a command is explained, and --verbose adds its own words', async ({ cli, expect }) => {
  const env = { DATABASE_URL: `${cli.databaseUrl}?default_transaction_read_only=on` }
  const [plain, verbose] = await Promise.all([cli.run('worker', env), cli.run('worker --verbose', env)])

  expect(plain.stderr).toBe('The database is read-only. Connect to the primary, and check that its disk is not full.\n')
  expect(verbose.stderr).toContain('25006')
})
