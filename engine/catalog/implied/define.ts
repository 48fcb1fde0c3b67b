import type { Implication, StripeObject } from '../types.ts'

export type Details = Omit<Implication, 'on' | 'table' | 'from'>

/** The rows whose id, or other `column`, is at `from` in the event's object. Events and paths are divided by spaces. */
export const implies = (on: string, table: string, from: string, details: Details = {}): Implication => ({
  on: on.split(/\s+/),
  table,
  from: from.split(' '),
  ...details,
})

/** Whether the event says that any of the fields changed. */
export const was =
  (...fields: string[]) =>
  (_: StripeObject, previous: StripeObject): boolean =>
    fields.some((field) => field in previous)
