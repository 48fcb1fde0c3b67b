// Turns the answer to a write into what the mirror must learn from it.
import { typeForObject } from '../catalog/index.ts'
import type { StripeObject } from '../catalog/types.ts'
import type { Mirror } from '../mirror/mirror.ts'
import {
  identifierOf,
  type Observation,
  observe,
  observeDeletion,
  observeHint,
  type Write,
} from '../mirror/observation.ts'
import { toWrites } from '../mirror/references.ts'
import type { Send } from '../queue/task.ts'
import { retrieve } from '../reads/retrieve.ts'
import { idIn } from '../stripe/sanitize.ts'
import { type Span, writeSpan } from '../stripe/span.ts'
import { type Call, objectIn, pathOf, type Reply } from './call.ts'
import { childAt, collectionAt, type Target, targetOf } from './paths.ts'

/** The caller is waiting, and has what it asked for. A read that takes longer is left to a task. */
const READ_MS = 8000

export async function observeAnswer(mirror: Mirror, account: string, call: Call, reply: Reply): Promise<Write[]> {
  const path = pathOf(call)
  const answer = objectIn(reply) ?? {}
  const named = parentIn(answer, path) ?? (await targetOf(mirror, path, account))
  const answered = subjectOf(answer, path, account, named)
  const isMirrored = (target?: Target): target is Target => mirror.settings.objects.includes(target?.type.table ?? '')
  const writes: Write[] = []

  if (isMirrored(answered)) {
    const { type, identifier } = answered
    const span = writeSpan(reply.span)
    // Stripe replays the answer to a retried write from the past, so that says only where to look.
    const seen =
      reply.headers.has('idempotent-replayed') || (!answer.deleted && type.retrieve && hasOtherShape(mirror, call))
        ? observeHint(type, identifier)
        : answer.deleted
          ? observeDeletion(type, identifier, span, answer)
          : observe(type, answer, { span, account, parent: identifier.parent })
    const isWhole = seen?.deleted || (seen?.data && !seen.partial)
    const read = isWhole ? undefined : await readBack(mirror, account, answered)
    writes.push(...toWrites(type, account, [read && !(read.deleted && seen?.data) ? read : seen]))
  }
  // A write to a part of an object, such as an item of a subscription, changes that object without showing it.
  if (isMirrored(named) && named !== answered) {
    const read = await readBack(mirror, account, named)
    writes.push(...toWrites(named.type, account, [read ?? observeHint(named.type, named.identifier)]))
  }
  return writes
}

function parentIn(answer: StripeObject, path: string): Target | undefined {
  const found = childAt(path)
  const id = found && idIn(answer[found.child.parent])
  return found && id ? { type: found.type, identifier: { id } } : undefined
}

/** Where a table mixes several kinds of object, as with a customer's sources, only the path tells which it is. */
function subjectOf(answer: StripeObject, path: string, account: string, named?: Target): Target | undefined {
  const fits = (object: string): boolean => object.split('|').includes(String(answer.object))
  if (named && fits(named.type.object) && (named.type.idFrom || named.identifier.id === answer.id)) return named
  const collection = collectionAt(path)
  const type = collection && fits(collection.type.object) ? collection.type : typeForObject(answer.object)
  const found = type && identifierOf(type, answer, account)
  return found && { type, identifier: { id: found.id, parent: found.parent ?? collection?.parent } }
}

/** A row must look the same whichever way it came. */
function hasOtherShape({ api }: Mirror, { url, headers, body }: Call): boolean {
  const params = `${url.search.slice(1)}&${typeof body === 'string' ? body : ''}`
  return headers.get('stripe-version') !== api.version || /(^|&)expand(\[|%5B|=)/i.test(params)
}

async function readBack(mirror: Mirror, account: string, target: Target): Promise<Observation | undefined> {
  if (!target.type.retrieve) return undefined
  const limit = new AbortController()
  const timer = setTimeout(() => limit.abort(), READ_MS)
  const acting = account === mirror.accountId ? undefined : account
  const send: Send = (request) => mirror.api.send({ account: acting, signal: limit.signal, ...request })
  try {
    const read = await retrieve({ mirror, send }, target.type, target.identifier, account)
    // It shows the write, so it must not lose to an earlier write of the same second.
    return read && { ...read, ...writeSpan(read as Span) }
  } catch {
    return undefined
  } finally {
    clearTimeout(timer)
  }
}
