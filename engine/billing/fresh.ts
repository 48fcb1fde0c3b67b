// Billing cannot wait for a webhook. It asks Stripe itself, and the mirror learns all that it is told.
import { typeOf } from '../catalog/index.ts'
import type { StripeList, StripeObject } from '../catalog/types.ts'
import { apply } from '../mirror/apply.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { type Observation, observe } from '../mirror/observation.ts'
import { inLockOrder, toWrites } from '../mirror/references.ts'
import { retrieve } from '../reads/retrieve.ts'
import type { Answer, Query } from '../stripe/api.ts'
import { isMissing } from '../stripe/errors.ts'
import { type Span, writeSpan } from '../stripe/span.ts'

export interface Reading {
  table: string
  observations: Observation[]
  /** Stripe's objects, without those that it says are deleted. */
  objects: StripeObject[]
}

export async function readOne(mirror: Mirror, table: string, id: string): Promise<Reading> {
  const { api, accountId } = mirror
  return readingOf(table, [await retrieve({ mirror, send: api.send }, typeOf(table), { id }, accountId)])
}

/** The newest hundred. */
export async function readList(mirror: Mirror, table: string, path: string, query: Query): Promise<Reading> {
  const answer = await mirror.api.send<StripeList>({ path, query: { ...query, limit: 100 } })
  return readingFrom(mirror, table, { ...answer, body: answer.body.data })
}

export function readingFrom({ accountId }: Mirror, table: string, { body, span }: Answer<StripeObject[]>): Reading {
  return readingOf(
    table,
    body.map((object) => observe(typeOf(table), object, { span, account: accountId })),
  )
}

function readingOf(table: string, given: (Observation | undefined)[]): Reading {
  // The buyer has just acted, so this must not lose to an event of the same second. A tie is still re-read.
  const observations = given.flatMap((one) => (one ? [{ ...one, ...writeSpan(one as Span) }] : []))
  return { table, observations, objects: observations.flatMap(({ data, deleted }) => (data && !deleted ? [data] : [])) }
}

/** In one transaction, so that a purchase never shows without its refund. */
export async function record(mirror: Mirror, readings: Reading[]): Promise<void> {
  const { accountId, db } = mirror
  const writes = inLockOrder(
    readings.flatMap(({ table, observations }) => toWrites(typeOf(table), accountId, observations)),
  )
  if (writes.length === 0) return
  const queued = await apply(mirror, accountId, writes)
  if (queued.length > 0) await db.query('select :schema._wake_quietly()')
}

/**
 * Asks Stripe about each of an owner's customers, and leaves out those that it does not have. An app's own table
 * often names such a one: it was deleted, or made in test mode.
 */
export async function askAboutEach<T>(customers: string[], ask: (customer: string) => Promise<T>): Promise<T[]> {
  const answers = customers.map(async (customer) => {
    try {
      return [await ask(customer)]
    } catch (error) {
      if (isMissing(error)) return []
      throw error
    }
  })
  return (await Promise.all(answers)).flat()
}
