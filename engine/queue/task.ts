import type { ObjectType, StripeObject } from '../catalog/types.ts'
import type { Mirror } from '../mirror/mirror.ts'
import type { Observation, Write } from '../mirror/observation.ts'
import type { Statement } from '../postgres/database.ts'
import type { Answer, ApiRequest } from '../stripe/api.ts'
import type { Unavailability } from '../stripe/errors.ts'

/** Lower goes first. SQL queues re-reads as `live`, a pass's reads as `passRead`, and sweeps as `list`. */
export const PRIORITY = { live: 0, catchUp: 5, passRead: 10, list: 20, afterLists: 21, fallback: 28, enroll: 30 }

export interface NewTask {
  account: string
  kind: string
  /** Tasks of one account, kind and key are one task. */
  key: string
  args?: object
  cursor?: object
  priority: number
  pass?: number | null
  /** It runs only while the month's reads allow. */
  paced?: boolean
  /** In seconds. */
  delay?: number
}

export interface Task<Args = unknown, Cursor = unknown> {
  id: number
  lease: string
  account_id: string
  kind: string
  key: string
  args: Args
  cursor: Cursor | null
  pass_id: number | null
  priority: number
  paced: boolean
  /** This one included. */
  attempts: number
  /** How many of its last runs in a row ended with their worker's death. */
  crashes: number
}

/** What one run of a task achieved. All of it is committed together, or none. */
export interface Outcome<Cursor = unknown> {
  writes?: Write[]
  statements?: Statement[]
  tasks?: NewTask[]
  /** The task goes on from here. */
  cursor?: Cursor
  /** The task is done for now, and runs again after so many seconds. */
  repeatIn?: number
  /** For its pass: the objects that it found, or why there can be none. */
  processed?: number
  unavailable?: Unavailability
  /** The run has already ended in Postgres, and nothing is left to commit. */
  isCommitted?: boolean
}

/** What a run has asked of Stripe. It is committed with the outcome. */
export interface Tally {
  reads: number
  /** Stripe's clock, in milliseconds, by which the first answer had come. */
  answeredBy?: number
}

export interface Run<Args = unknown, Cursor = unknown> {
  mirror: Mirror
  task: Task<Args, Cursor>
  /** Aborts when the worker must stop at once. */
  signal: AbortSignal
  /** Asks Stripe as the task's account. */
  send: Send
  /** Waits until the run may write a pass's rows, which it then may until it ends. */
  reserveWriter(): Promise<unknown>
  /** Its worker runs one task at a time. */
  isSerial: boolean
}

export type Send = <Body = StripeObject>(request: ApiRequest) => Promise<Answer<Body>>

/** When to try a failed task again, and whether those who wait for it should give up. */
export interface Retry {
  delay: number
  giveUp: boolean
  /** Committed with the failure. */
  statements?: Statement[]
}

export interface TaskKind<Args = unknown, Cursor = unknown> {
  run(run: Run<Args, Cursor>): Promise<Outcome<Cursor>>
  /** It waits on the user's own code or server, and so must not take up one of the worker's slots. */
  runsAside?: boolean
  /** The longest wait between attempts, in seconds. An hour by default. */
  longestDelay?: number
  /** The task that takes over an object which Postgres refused, so that the rest of the outcome can be committed. */
  onRefusal?(task: Task, type: ObjectType, observation: Observation): NewTask
  /** Adjusts the usual answer to a failure. */
  onFailure?(retry: Retry, task: Task<Args, Cursor>, message: string): Retry
}

export function enqueue(owner: string, tasks: NewTask[]): Statement {
  return ['select :schema._enqueue($1, $2)', [owner, JSON.stringify(tasks)]]
}

/** A key that no task of another pass has. */
export function keyInPass(key: string, pass: number | null | undefined): string {
  return pass ? `${key}@${pass}` : key
}
