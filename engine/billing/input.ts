import * as v from 'valibot'
import { Refusal } from './refusal.ts'

const MAX_BODY_BYTES = 16 * 1024
const MAX_QUANTITY = 10_000
const QUANTITY = `must be a whole number from 1 to ${MAX_QUANTITY}`

function text(what: string, longest: number): v.GenericSchema<string> {
  const message = `must be ${what}`
  return v.pipe(v.string(message), v.nonEmpty(message), v.maxLength(longest, message), v.excludes('\0', message))
}

/** A field that is not known is refused, so that nobody believes to have set a trial or an amount. */
function fields<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, typeof objectMessage> {
  return v.strictObject(entries, objectMessage)
}

export function objectMessage({ expected, path }: v.StrictObjectIssue): string {
  return expected === 'never' ? 'is not a known field' : path ? 'is missing' : 'must be an object'
}

const url = v.optional(text('a URL or a path', 2000))
const team = v.optional(
  v.union([text("a team's id", 200), v.pipe(v.number(), v.safeInteger(), v.transform(String))], "must be a team's id"),
)

export const CheckoutInput = fields({
  price: text('the id or the lookup key of a price', 255),
  quantity: v.optional(
    v.pipe(v.number(QUANTITY), v.integer(QUANTITY), v.minValue(1, QUANTITY), v.maxValue(MAX_QUANTITY, QUANTITY)),
    1,
  ),
  team,
  ui: v.optional(v.picklist(['hosted', 'embedded'], 'must be "hosted" or "embedded"'), 'hosted'),
  successUrl: url,
  cancelUrl: url,
})

export const PortalInput = fields({ team, returnUrl: url })

const SESSION = 'must be the session_id from the return URL'

export const ConfirmInput = fields({ session: v.pipe(v.string(SESSION), v.regex(/^cs_\w{1,250}$/, SESSION)) })

/** No body counts as `{}`, and a null field as an absent one. */
export async function readInput<T>(request: Request, schema: v.GenericSchema<unknown, T>): Promise<T> {
  const body = await readText(request)
  let input: unknown
  try {
    input = JSON.parse(body.trim() || '{}', (_, value) => value ?? undefined)
  } catch {
    throw new Refusal('invalid_request', 'body must be valid JSON.')
  }
  const { success, output, issues } = v.safeParse(schema, input, { abortEarly: true })
  if (success) return output
  throw new Refusal('invalid_request', `${v.getDotPath(issues[0]) ?? 'body'} ${issues[0].message}.`)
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
