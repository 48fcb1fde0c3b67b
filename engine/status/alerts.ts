// The URLs that are told when health changes. What is sent, and when, is decided in sql/definitions/alerts.
import { newId } from '../base/digest.ts'
import { MirrorError } from '../base/errors.ts'
import { DAY, MINUTE } from '../base/time.ts'
import { checkUrl, type Recipient } from '../events/send.ts'
import type { Queryable } from './types.ts'

export interface NewAlert {
  /** https, or http on loopback. A Slack or Discord webhook URL works as it is. */
  url: string
  /** For how long health must be bad before the URL is told. Default: 300. */
  afterSeconds?: number
  /** Calls the URL regularly while the mirror runs, for a monitor that tells you when the calls stop. */
  heartbeat?: boolean
}

export interface Alert {
  id: string
  /** Without its path, which is often the secret that lets anyone post there. */
  url: string
  heartbeat: boolean
  /** Null for a heartbeat. */
  afterSeconds: number | null
  /** The last message said that health is bad. */
  firing: boolean
  lastSentAt: string | null
  /** Why the last attempt to send failed. */
  lastError: string | null
}

export const DEFAULT_WAIT = 5 * MINUTE
export const LONGEST_WAIT = 7 * DAY

/** A URL that is already there keeps its id and secret and gets the new settings, so a program may add it at each start. */
export async function addAlert(db: Queryable, owner: string, alert: NewAlert): Promise<{ id: string; secret: string }> {
  const [added] = await db.query<{ id: string; secret: string }>(
    `insert into :schema._alerts as a (id, owner_id, url, secret, after_seconds) values ($1, $2, $3, $4, $5)
     on conflict (owner_id, url) do update set
       after_seconds = excluded.after_seconds,
       is_firing = a.is_firing and excluded.after_seconds is not null,
       due_at = case when a.after_seconds = excluded.after_seconds then a.due_at end
     returning id, secret`,
    [newId('alert', 8), owner, checkUrl("An alert's", alert.url), newId('whsec', 24), checkWait(alert)],
  )
  return added as NonNullable<typeof added>
}

export async function listAlerts(db: Queryable, owner?: string): Promise<Alert[]> {
  const alerts = await db.query<Alert>(
    `select id, url, after_seconds is null as heartbeat, after_seconds as "afterSeconds", is_firing as firing,
       to_jsonb(sent_at) #>> '{}' as "lastSentAt", last_error as "lastError"
     from :schema._alerts where owner_id = coalesce($1, owner_id) order by created_at, id`,
    [owner],
  )
  return alerts.map((alert) => ({ ...alert, url: withoutPath(alert.url) }))
}

interface StoredAlert extends Recipient {
  id: string
  owner: string
}

/** All of them, or the one with this id or URL, which must exist. */
export async function findAlerts(db: Queryable, owner: string | undefined, idOrUrl?: string): Promise<StoredAlert[]> {
  const found = await db.query<StoredAlert>(
    `select id, owner_id as owner, url, secret from :schema._alerts
     where owner_id = coalesce($1, owner_id) and coalesce($2, id) in (id, url) order by created_at, id`,
    [owner, idOrUrl],
  )
  if (idOrUrl === undefined || found.length > 0) return found
  const named = /^\w+$/.test(idOrUrl) ? idOrUrl : 'with that URL'
  throw new MirrorError('not_found', `There is no alert ${named}. \`stripe-mirror alerts list\` shows their ids.`)
}

/** Answers its id. */
export async function removeAlert(db: Queryable, owner: string | undefined, idOrUrl: string): Promise<string> {
  const [{ id }] = (await findAlerts(db, owner, idOrUrl)) as [StoredAlert]
  await db.query('delete from :schema._alerts where id = $1', [id])
  return id
}

export function withoutPath(url: string): string {
  return `${new URL(url).origin}/***`
}

function checkWait({ afterSeconds, heartbeat }: NewAlert): number | null {
  if (heartbeat && afterSeconds !== undefined) {
    throw new MirrorError('invalid_option', 'A heartbeat takes no waiting time. Set that in the monitor that it calls.')
  }
  const wait = afterSeconds ?? DEFAULT_WAIT
  if (Number.isInteger(wait) && wait >= 0 && wait <= LONGEST_WAIT) return heartbeat ? null : wait
  throw new MirrorError('invalid_option', `afterSeconds must be a whole number from 0 to ${LONGEST_WAIT}.`)
}
