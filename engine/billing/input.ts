import * as v from 'valibot'
import { isRecord } from '../stripe/sanitize.ts'
import { Refusal } from './refusal.ts'

const MAX_BODY_BYTES = 16 * 1024
const MAX_QUANTITY = 10_000

/** Stripe's names for our fields. */
const SYNONYMS = new Map([
  ['session_id', 'session'],
  ['success_url', 'successUrl'],
  ['cancel_url', 'cancelUrl'],
  ['return_url', 'returnUrl'],
])

function text(what: string, longest: number): v.GenericSchema<string> {
  const message = `must be ${what}`
  return v.pipe(v.string(message), v.nonEmpty(message), v.maxLength(longest, message), v.excludes('\0', message))
}

/** An object that refuses other fields, so that nobody believes to have set a trial or an amount. */
export function fields<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, v.ErrorMessage<v.StrictObjectIssue>> {
  return v.strictObject(entries, ({ expected, path }) => {
    if (expected === 'never') return `is not a known field. Use ${Object.keys(entries).join(', ')}`
    return path ? 'is missing' : 'must be an object'
  })
}

export function quantityUpTo(most: number): v.GenericSchema<number> {
  const message = `must be a whole number from 1 to ${most}`
  return v.pipe(v.number(message), v.integer(message), v.minValue(1, message), v.maxValue(most, message))
}

const url = v.optional(text('a URL or a path', 2000))
const team = v.optional(
  v.union([text("a team's id", 200), v.pipe(v.number(), v.safeInteger(), v.transform(String))], "must be a team's id"),
)

export const CheckoutInput = fields({
  price: text('the id or the lookup key of a price', 255),
  quantity: v.optional(quantityUpTo(MAX_QUANTITY), 1),
  team,
  ui: v.optional(v.picklist(['hosted', 'embedded'], 'must be "hosted" or "embedded"'), 'hosted'),
  successUrl: url,
  cancelUrl: url,
})

export const PortalInput = fields({ team, returnUrl: url })

const SESSION = 'must be the session_id from the return URL'

export const ConfirmInput = fields({
  session: v.optional(v.pipe(v.string(SESSION), v.regex(/^cs_\w{1,250}$/, SESSION))),
  team,
})

export async function readInput<T>(request: Request, schema: v.GenericSchema<unknown, T>): Promise<T> {
  const { success, output, issues } = v.safeParse(schema, parseBody(await readText(request)), { abortEarly: true })
  if (success) return output
  throw new Refusal('invalid_request', `${v.getDotPath(issues[0]) ?? 'body'} ${issues[0].message}.`)
}

/** No body counts as `{}`, and a null field as an absent one. */
function parseBody(text: string): unknown {
  let body: unknown
  try {
    body = JSON.parse(text.trim() || '{}')
  } catch {
    throw new Refusal('invalid_request', 'body must be valid JSON.')
  }
  if (!isRecord(body)) throw new Refusal('invalid_request', 'body must be an object.')
  const given = Object.entries(body).filter(([, value]) => value !== null)
  return Object.fromEntries(given.map(([name, value]) => [SYNONYMS.get(name) ?? name, value]))
}

/** A body that is too large is still read to its end, and dropped: Deno would otherwise lose our answer. */
async function readText(request: Request): Promise<string> {
  let size = 0
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length
      if (size <= MAX_BODY_BYTES) output.enqueue(chunk)
    },
  })
  const body = await new Response(request.body?.pipeThrough(limit)).text()
  if (size > MAX_BODY_BYTES) throw new Refusal('too_large', `body must be at most ${MAX_BODY_BYTES} bytes.`)
  return body
}
