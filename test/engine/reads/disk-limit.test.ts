import { randomBytes } from 'node:crypto'
import { expect, test } from 'vitest'
import { runCli } from '../../support/cli.ts'
import { startMirror } from '../../support/mirror.ts'

const sizeInMb = async (sql) => Number((await sql`select pg_database_size(current_database()) >> 20 as mb`)[0].mb)

test('a backfill pauses at the limit and says why, webhooks go on, and it resumes when the limit is raised', async () => {
  const { stripe, sql, databaseUrl, createSync, deliver, expectExact } = await startMirror({ objects: ['customers'] })
  // About 10 MB that do not compress.
  const note = () => randomBytes(360).toString('base64')
  for (let i = 0; i < 1500; i++) stripe.call('POST /v1/customers', { metadata: { a: note(), b: note(), c: note() } })
  const limit = (await sizeInMb(sql)) + 2
  const sync = createSync({ diskLimitMb: limit, maxConcurrentCustomers: 1 })

  await expect(sync.processUntilDone()).rejects.toThrow(`and the limit is ${limit} MB. Raise it with --disk-limit`)
  expect(await sizeInMb(sql)).toBeLessThanOrEqual(limit + 1)
  const { health, problems, objects, disk } = await sync.status()
  expect(health).toBe('degraded')
  expect(problems).toMatchObject([
    {
      code: 'backfill_paused',
      message: expect.stringContaining('The backfill of customers is paused'),
      fix: expect.stringMatching(/--disk-limit.*The largest: customers \(/),
    },
  ])
  expect(objects[0]).toMatchObject({ state: 'paused', rows: expect.toSatisfy((rows) => rows > 0 && rows < 1500) })
  expect(disk.tables[0].table).toBe('customers')
  const printed = await runCli(['status'], { DATABASE_URL: databaseUrl })
  expect(printed.stdout).toMatch(
    /backfills pause at \d+ MB\n +customers +\d+ [kM]B.*\ncustomers +[\d,]+ +never +Paused/s,
  )

  const { id } = stripe.call('POST /v1/customers', { name: 'Ada' })
  await deliver(stripe.takeEvents().at(-1), sync)
  expect(await sql`select name from stripe.customers where id = ${id}`).toEqual([{ name: 'Ada' }])

  // The worker was started under the old limit.
  const working = sync.runWorker()
  await createSync({ diskLimitMb: limit + 1000 }).getAccountId()
  await expect.poll(async () => (await sync.status()).health).toBe('healthy')
  await expectExact(['customers'])
  await sync.close()
  await working
})

test('a paused backfill ends when its object is left out, as status advises, and begins again when it is chosen', async () => {
  const { stripe, sync, createSync, expectExact } = await startMirror({ objects: ['customers'] })
  await sync.processUntilDone()
  stripe.call('POST /v1/products', { name: 'Tea' })
  const both = ['customers', 'products']
  await expect(createSync({ objects: both, diskLimitMb: 1 }).syncProducts()).rejects.toThrow('Paused at the disk limit')

  const { problems, queue } = await createSync({ objects: ['customers'] }).status()
  expect([queue.paused, problems.map(({ code }) => code)]).toEqual([0, ['disk_nearly_full']])

  await createSync({ objects: both, diskLimitMb: 0 }).catchUp()
  await expectExact(['products'])
})

test('status mentions the limit early, warns at it, and later full passes go on beyond it', async () => {
  const { stripe, sync, sql, createSync, expectExact } = await startMirror({ objects: ['customers'] })
  await sync.processUntilDone()
  const size = await sizeInMb(sql)
  const statusAt = (diskLimitMb) => createSync({ diskLimitMb }).status()
  expect(await sync.status()).toMatchObject({ problems: [], disk: { limitBytes: null } })
  expect(await statusAt(size + 2)).toMatchObject({ health: 'healthy', problems: [{ code: 'disk_nearly_full' }] })
  expect(await statusAt(1)).toMatchObject({ health: 'degraded', problems: [{ code: 'disk_nearly_full' }] })

  stripe.call('POST /v1/customers', { name: 'Never announced' })
  await createSync().verify({ repair: true })
  await expectExact(['customers'])
  expect(await statusAt(0)).toMatchObject({ problems: [], disk: { limitBytes: null } })
})
