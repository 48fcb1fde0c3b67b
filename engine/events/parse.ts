import { MirrorError } from '../base/errors.ts'
import type { StripeObject } from '../catalog/types.ts'
import { idIn, isRecord, parseClean } from '../stripe/sanitize.ts'

/** A snapshot or thin event, cleaned for storing. */
export interface StripeEvent extends StripeObject {
  id: string
  type: string
}

export const MAX_EVENT_BYTES = 2 * 1024 * 1024
const MAX_DEPTH = 64

/** An event is filed under these. With one that cannot be read, it would pass for a new event, or for the owner's. */
const NAMING_FIELDS = ['id', 'account', 'context']

export function checkEventSize(bytes: number): void {
  if (bytes <= MAX_EVENT_BYTES) return
  throw new MirrorError('payload_too_large', `An event may have at most ${MAX_EVENT_BYTES} bytes.`)
}

export function parseEvent(json: string): StripeEvent {
  checkEventSize(json.length)
  if (isDeeperThan(MAX_DEPTH, json)) throw invalid(`An event may be nested at most ${MAX_DEPTH} levels deep.`)
  let event: unknown
  try {
    event = parseClean(json)
  } catch {
    throw invalid('The event is not valid JSON.')
  }
  if (!isRecord(event) || typeof event.type !== 'string') throw invalid('This is not a Stripe event: it has no `type`.')
  for (const field of NAMING_FIELDS) {
    if (event[field] && !idIn(event[field]))
      throw invalid(`An event's \`${field}\` must be text of at most 255 characters.`)
  }
  // Stripe always gives an id, but emulators may not.
  return { ...event, type: event.type, id: idIn(event.id) ?? `evt_local_${crypto.randomUUID()}` }
}

function invalid(message: string): MirrorError {
  return new MirrorError('invalid_payload', message)
}

/** It reads the text, because parsing a million brackets takes more CPU than a function is given. */
function isDeeperThan(levels: number, json: string): boolean {
  let depth = 0
  let inString = false
  for (let i = 0; i < json.length && depth <= levels; i++) {
    const char = json[i]
    if (char === '\\') i++
    else if (char === '"') inString = !inString
    else if (inString) continue
    else if (char === '{' || char === '[') depth++
    else if (char === '}' || char === ']') depth--
  }
  return depth > levels
}
