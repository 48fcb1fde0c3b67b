// Makes an owner's customer exactly once. The request and its idempotency key are stored before Stripe is asked, so
// whoever comes after a crash repeats that very request, and is given the customer that it made.
import { HOUR, MINUTE } from '../base/time.ts'
import type { StripeList, StripeObject } from '../catalog/types.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { StripeApiError } from '../stripe/errors.ts'
import { post } from '../stripe/post.ts'
import { idIn } from '../stripe/sanitize.ts'
import { readingFrom, record } from './fresh.ts'

export interface CustomerDetails {
  email?: string
  name?: string
  metadata?: Record<string, string>
}

export interface Attempt {
  owner: string
  idempotency_key: string
  params: CustomerDetails | null
  customer: string | null
  started: number
  age: number
}

/** Stripe keeps an idempotency key for a day at least. */
const KEY_LIFETIME = 23 * HOUR
const THIS_ATTEMPT = 'account_id = $1 and owner = $2 and idempotency_key = $3'

/** The owner's attempt, begun if there is none or if it is still the `spent` one. Of two callers, only one replaces it. */
export async function currentAttempt(
  { db, accountId }: Mirror,
  owner: string,
  details: CustomerDetails,
  spent?: Attempt,
): Promise<Attempt> {
  const [, attempts] = await db.batch<Attempt>([
    [
      `insert into :schema._customer_attempts as attempt (account_id, owner, params)
       select $1, owner, $3::jsonb || jsonb_build_object('metadata', $4::jsonb
         || jsonb_build_object('supabase_user_id', owner, :schema._owner_key(), owner))
       from :schema._owner_id($2) owner
       on conflict (account_id, owner) do update
       set idempotency_key = default, params = excluded.params, started_at = default, customer = null
       where attempt.idempotency_key = $5::uuid`,
      [accountId, owner, details, details.metadata ?? {}, spent?.idempotency_key],
    ],
    [
      `select owner, idempotency_key, params, customer, extract(epoch from started_at)::bigint as started,
         extract(epoch from now() - started_at)::bigint as age
       from :schema._customer_attempts where account_id = $1 and owner = :schema._owner_id($2)`,
      [accountId, owner],
    ],
  ])
  return attempts?.[0] as Attempt
}

/** The attempt's customer, or nothing if it made none and never will. One that is not `isNew` may since have been deleted. */
export async function finishAttempt(mirror: Mirror, attempt: Attempt): Promise<{ id?: string; isNew?: boolean }> {
  if (attempt.customer) return { id: attempt.customer }
  const made = attempt.age > KEY_LIFETIME ? { id: await findMade(mirror, attempt) } : await send(mirror, attempt)
  if (made.id) {
    await mirror.db.query(`update :schema._customer_attempts set customer = $4, params = null where ${THIS_ATTEMPT}`, [
      mirror.accountId,
      attempt.owner,
      attempt.idempotency_key,
      made.id,
    ])
  }
  return made
}

async function send(mirror: Mirror, attempt: Attempt): Promise<{ id?: string; isNew?: boolean }> {
  const { owner, params, idempotency_key: idempotencyKey } = attempt
  try {
    const answer = await post<StripeObject>(mirror.api, '/v1/customers', params ?? {}, { idempotencyKey })
    const isNew = answer.headers.get('idempotent-replayed') === null
    if (isNew) await record(mirror, [readingFrom(mirror, 'customers', { ...answer, body: [answer.body] })])
    return { id: idIn(answer.body), isNew }
  } catch (error) {
    if (!(error instanceof StripeApiError)) throw error
    // Stripe replays a 500 for as long as it keeps the key, and may have made the customer all the same.
    if (error.status === 500) return { id: await findMade(mirror, attempt) }
    if (error.status === 400) {
      const key = [mirror.accountId, owner, idempotencyKey]
      await mirror.db.query(`delete from :schema._customer_attempts where ${THIS_ATTEMPT} and customer is null`, key)
    }
    throw error
  }
}

/** Lists the customers made while the key was in use, since Stripe's search can be an hour behind. */
async function findMade({ api }: Mirror, { owner, started, params }: Attempt): Promise<string | undefined> {
  const skew = 10 * MINUTE
  const range = { 'created[gte]': started - skew, 'created[lte]': started + KEY_LIFETIME + skew }
  let last: string | undefined
  while (true) {
    const query = { ...range, email: params?.email, limit: 100, starting_after: last }
    const { body } = await api.send<StripeList>({ path: '/v1/customers', query })
    const made = body.data.find(({ metadata }) => (metadata as CustomerDetails['metadata'])?.supabase_user_id === owner)
    last = idIn(body.data.at(-1))
    if (made || !body.has_more || !last) return idIn(made)
  }
}
