// What an observation leaves to be kept or done, besides its own row. `_note` stores it in the same transaction.
import type { Implication, StripeObject } from '../catalog/types.ts'

/** A reason to read something. They are gathered, and acted on together. */
export interface FollowUp {
  /**
   * `find` reads an object unless the mirror knows of it. `complete` reads the holder of one whose archived state may
   * lack fields, because it was deleted before the mirror could read it. `Implication` describes the others.
   */
  action: 'find' | 'complete' | NonNullable<Implication['action']>
  table: string
  /** It concerns the rows whose `column`, by default `id`, holds `value`. */
  column?: string
  value: string
  only?: StripeObject
  unless?: StripeObject
  /** It lapses unless the row that caused it still shows these fields. */
  while?: { table: string; value: string; only: StripeObject }
  /** Stripe's clock, in milliseconds, by which the change had been made. */
  changedBy?: number
  /** A deletion caused it, so the rows may have gone too. */
  mayBeGone?: boolean
  /** An object that names this one, and whose expansions can show what no request of its own does. */
  holder?: { table: string; id: string }
}

/** A state that must outlive its row. One without `data` says that at `created` there was no such object. */
export interface Archived {
  table: string
  id: string
  /** Tells apart the objects that have had one id. */
  created: number
  data?: StripeObject
  /** Of two states, the one with the greater has the last word on a field. */
  rank: number
  /** The table whose read has shown all of the object that it can: its own, or a holder's. */
  source?: string
}

export interface Notes {
  followUps: FollowUp[]
  archived: Archived[]
}

/** Answers nothing where there is nothing to store. */
export function joinNotes(all: (Partial<Notes> | undefined)[]): Notes | undefined {
  const followUps = all.flatMap((notes) => notes?.followUps ?? [])
  const archived = all.flatMap((notes) => notes?.archived ?? [])
  return followUps.length + archived.length > 0 ? { followUps, archived } : undefined
}
