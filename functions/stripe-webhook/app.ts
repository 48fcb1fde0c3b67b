import { Hono } from 'hono/tiny'
import { describeError, MirrorError } from '../../engine/base/errors.ts'
import { MAX_EVENT_BYTES } from '../../engine/events/parse.ts'
import { openDelivery, receive } from '../../engine/events/receive.ts'
import { type Database, isRefusal, sqlState } from '../../engine/postgres/database.ts'
import { limitBody } from '../shared/body.ts'
import { type Environment, required, VARIABLES, withDatabase } from '../shared/environment.ts'

const TIMED_OUT = '57014'

export const app = new Hono<{ Bindings: Environment }>()

const withinLimit = limitBody(MAX_EVENT_BYTES, (c) =>
  c.json({ error: `An event may have at most ${MAX_EVENT_BYTES} bytes.` }, 413),
)

app.post('*', withinLimit, async (c) => {
  const signature = c.req.header('stripe-signature')
  if (!signature) return c.text('Missing stripe-signature header', 400)
  const secrets = required(c.env, VARIABLES.webhookSecrets).split(',')
  const { event, clock } = await openDelivery(new Uint8Array(await c.req.arrayBuffer()), signature, secrets)

  const owner = required(c.env, VARIABLES.accountId)
  const { state } = await withDatabase(c.env, 1, async (db) => {
    await resumeOnce(db, c.env)
    return receive(db, event, { owner, clock })
  })
  if (state === 'other_mode') console.warn(`Ignored ${event.id}, a ${event.livemode ? 'live' : 'test'} mode event.`)
  return c.json({ received: true })
})

app.all('*', (c) => c.text('Method not allowed', 405, { allow: 'POST' }))

// Stripe sends the event again after any of these answers.
app.onError((error, c) => {
  if (error instanceof MirrorError && ['invalid_signature', 'invalid_payload'].includes(error.code)) {
    return c.json({ error: error.message }, 400)
  }
  console.error(describeError(error))
  const isBusy = !isRefusal(error) || sqlState(error) === TIMED_OUT
  return c.json({ error: "The event was not stored. The function's log says why." }, isBusy ? 503 : 500)
})

let hasResumed = false

/** Only Stripe's deliveries to this project come here, so they prove that a restored database is back in its place. */
async function resumeOnce(db: Database, env: Environment): Promise<void> {
  if (hasResumed) return
  hasResumed = true
  // The schema may not be upgraded yet, and any fault that matters fails the event's own query too.
  await db.query('select :schema._resume_in($1)', [env.SUPABASE_URL]).catch(() => {})
}
