import { Command } from 'commander'
import { sha256 } from '../../engine/base/digest.ts'
import {
  addDestination,
  type Destination,
  listDestinations,
  removeDestination,
} from '../../engine/forwarding/destinations.ts'
import { replay } from '../../engine/forwarding/events.ts'
import { widenSubscription } from '../../engine/forwarding/subscription.ts'
import { openMirror } from '../../engine/library/open.ts'
import type { Mirror } from '../../engine/mirror/mirror.ts'
import type { Database } from '../../engine/postgres/database.ts'
import { plural } from '../../engine/status/words.ts'
import { defineCommand } from '../cli/command.ts'
import { databaseSettings, log, withDatabase } from '../cli/open.ts'
import * as setting from '../cli/settings.ts'
import { columns, printable } from '../cli/terminal.ts'
import { time } from './events.ts'

const addSettings = {
  events: setting.withDefault(
    {
      flag: '--events <types>',
      description: "Event types, divided by commas, as in 'invoice.*'",
      schema: setting.list,
    },
    '*',
  ),
  filter: setting.optional({
    flag: '--filter <jsonpath>',
    description: "Send only the events for which this holds, as in '$.data.object.amount > 1000'",
    schema: setting.text,
  }),
  transform: setting.optional({
    flag: '--transform <function>',
    description: 'A SQL function of yours, from the event as jsonb to the body to send',
    schema: setting.text,
  }),
  rateLimit: setting.optional({
    flag: '--rate-limit <deliveries>',
    description: 'Most deliveries in a second (default: no limit)',
    schema: setting.integer(1, 10_000),
  }),
  timeout: setting.withDefault(
    { flag: '--timeout <seconds>', description: 'How long to wait for an answer', schema: setting.integer(1, 30) },
    '10',
  ),
  since: time('--since <time>', 'Also send the recorded events from this time on'),
  ...databaseSettings,
  stripeKey: setting.optional(setting.stripeKey),
  stripeApiUrl: setting.stripeApiUrl,
  stripeAccountId: { ...setting.stripeAccountId, description: 'Whose events, if the schema mirrors several accounts' },
}

const add = defineCommand({
  usage: 'add <url>',
  description: 'Send events to a URL, signed as Stripe signs them',
  settings: addSettings,
  run: (values, { args: [url = ''], report }) =>
    withDatabase(values, async (db) => {
      const { events, filter, transform, rateLimit, timeout, since } = values
      const { owner, mirror } = await findOwner(db, values)
      const { id, secret } = await addDestination(db, owner, { url, events, filter, transform, rateLimit, timeout })
      const history = since && (await replay(db, { since, to: id }))
      const lines = [
        `Added ${id}. Events that match ${events.join(', ')}${filter ? ' and its filter' : ''} go to ${url}`,
        `Its signing secret is shown only this once: ${secret}`,
        ...(history ? [`Queued ${plural(history.deliveries, 'earlier event')} for it.`] : []),
      ]
      report({ id, secret }, lines.join('\n'))
      // Without a key, the next worker to run widens the subscription.
      if (mirror) await widenSubscription(mirror)
    }),
})

/** A key is used only if it is the mirror's, or the first: one left in `.env` must not add its account. */
async function findOwner(
  db: Database,
  { stripeKey, stripeApiUrl, stripeAccountId }: setting.Values<typeof addSettings>,
): Promise<{ owner: string; mirror?: Mirror }> {
  const owners = await db.query<{ id: string; has_key: boolean }>(
    'select id, $1 = any(key_hashes) as has_key from :schema._account_states where id = owner_id and id = coalesce($2, id)',
    [stripeKey && (await sha256(stripeKey)), stripeAccountId],
  )
  if (stripeKey && (owners.length === 0 || owners.some(({ has_key }) => has_key))) {
    const mirror = await openMirror({ db, stripeKey, stripeApiUrl, stripeAccountId, log })
    return { owner: mirror.accountId, mirror }
  }
  const [only, other] = owners
  if (!only)
    throw new Error(`${stripeAccountId ?? 'A Stripe account'} is not set up in this schema. Give --stripe-key.`)
  if (other) throw new Error(`Choose an account with --stripe-account-id: ${owners.map(({ id }) => id).join(', ')}`)
  return { owner: only.id }
}

const list = defineCommand({
  usage: 'list',
  description: 'Show the destinations and handlers, and how their deliveries stand',
  settings: databaseSettings,
  async run(values, { report }) {
    const destinations = await withDatabase(values, listDestinations)
    report(destinations, describe(destinations))
  },
})

function describe(destinations: Destination[]): string {
  if (destinations.length === 0) return 'There are no destinations. Add one with `stripe-mirror forward add <url>`.'
  const rows = destinations.map(({ id, url, handler, events, rateLimit, delivered, pending, failed }) => [
    id,
    url ?? printable(`handler ${handler}`),
    events.join(),
    rateLimit ? `${rateLimit}/s` : '',
    ...[delivered, pending, failed].map(String),
  ])
  const notes = destinations.flatMap(({ id, filter, transform, lastError }) =>
    [filter && `only if ${filter}`, transform && `transformed by ${transform}`, lastError].flatMap((note) =>
      note ? [`${id}: ${printable(note)}`] : [],
    ),
  )
  const table = columns([['ID', 'TO', 'EVENTS', 'LIMIT', 'DELIVERED', 'PENDING', 'FAILED'], ...rows], [1, 2])
  return [...table, ...(notes.length > 0 ? ['', ...notes] : [])].join('\n')
}

const remove = defineCommand({
  usage: 'remove <id>',
  description: 'Remove a destination or handler, with its pending deliveries and its log',
  settings: databaseSettings,
  async run(values, { args: [id = ''], report }) {
    await withDatabase(values, (db) => removeDestination(db, id))
    report({ removed: id }, `Removed ${id}.`)
  },
})

export const forward = new Command('forward')
  .description('Send events on to your own URLs, once the mirror reflects them')
  .addCommand(add)
  .addCommand(list)
  .addCommand(remove)
