// HISTORIES sets how many to play, and FIRST_SEED where to start. With HISTORIES=1, a failure is shrunk.
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { openDatabase } from '../../engine/postgres/database.ts'
import { connect, createMigratedDatabase } from '../support/database.ts'
import { histories } from './history.ts'
import { play } from './play.ts'
import { WITNESS } from './workers.ts'

const COUNT = Number(process.env.HISTORIES ?? 24)
const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1)
const SIDE_BY_SIDE = 8

test(`the mirror ends equal to Stripe in ${COUNT} random histories`, {
  timeout: 120_000 + COUNT * 10_000,
}, async () => {
  const databaseUrl = await createMigratedDatabase()
  const sql = connect(databaseUrl)
  const db = openDatabase({ url: databaseUrl, max: SIDE_BY_SIDE })
  onTestFinished(() => db.close())
  await sql.unsafe(WITNESS)

  const totals = { histories: 0, steps: 0, changes: 0, requests: 0 }
  const property = fc.asyncProperty(histories, async (history) => {
    const { requests } = await play(history, { db, sql })
    totals.histories++
    totals.steps += history.steps.length
    totals.changes += history.steps.filter(({ type }) => type === 'change').length
    totals.requests += requests
    if (totals.histories % 100 === 0) console.log('Ended right so far:', JSON.stringify(totals))
  })

  const failures = []
  const seeds = Array.from({ length: COUNT }, (_, index) => FIRST_SEED + index).values()
  async function playInTurn() {
    for (const seed of seeds) {
      const run = await fc.check(property, { seed, numRuns: 1, unbiased: true, endOnFailure: COUNT > 1 })
      if (!run.failed) continue
      failures.push(seed)
      console.error(`FIRST_SEED=${seed} HISTORIES=1`, run.errorInstance, JSON.stringify(run.counterexample))
    }
  }
  await Promise.all(Array.from({ length: SIDE_BY_SIDE }, playInTurn))

  expect(failures, 'the seeds that failed').toEqual([])
  expect(totals.histories).toBe(COUNT)
})
