// What else Stripe changes at the moment of an event, and may not announce. Where it does announce the change, the row
// already shows what `unless` expects, or no longer what `only` does, and nothing is read.
import type { Implication } from '../types.ts'
import { BILLING } from './billing.ts'
import { CUSTOMERS } from './customers.ts'
import { PAYMENTS } from './payments.ts'

export const IMPLICATIONS: Implication[] = [...BILLING, ...CUSTOMERS, ...PAYMENTS]

const byCause = new Map<string, Implication[]>()
for (const implication of IMPLICATIONS) {
  for (const cause of implication.on) byCause.set(cause, [...(byCause.get(cause) ?? []), implication])
}

/** Those of an event type, and those of any state of its object. A re-read has only the second. */
export function implicationsOf(object: string | undefined, eventType?: string): Implication[] {
  return [object, eventType, eventType?.replace(/\w+$/, '*')].flatMap((cause) => byCause.get(cause ?? '') ?? [])
}
