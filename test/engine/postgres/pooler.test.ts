import { expect, onTestFinished, test } from 'vitest'
import { openDatabase } from '../../../engine/postgres/database.ts'
import { startPooler } from '../../../sandbox/supabase/pooler.ts'
import { createMigratedDatabase } from '../../support/database.ts'

/** Answers which way a query took. */
async function wayAfter(refusals) {
  const direct = await createMigratedDatabase()
  const pooler = await startPooler(Number(new URL(direct).port))
  pooler.refusals.push(...refusals)
  const url = Object.assign(new URL(direct), { port: pooler.port }).href
  const db = openDatabase({ url: `${url}?application_name=pooled`, fallbackUrl: `${direct}?application_name=direct` })
  onTestFinished(() => db.close().finally(pooler.stop))
  return (await db.query('show application_name'))[0].application_name
}

test('a pooler that is full is waited for', async () => {
  expect(await wayAfter(['full', 'crowded'])).toBe('pooled')
})

test('a pooler that stays full is not gone around', async () => {
  await expect(wayAfter(Array(20).fill('full'))).rejects.toThrow('ECHECKOUTTIMEOUT')
})

test('a pooler that does not know the project is gone around', async () => {
  expect(await wayAfter(['unknown'])).toBe('direct')
})
