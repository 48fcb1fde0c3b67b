// Retrieves one object with all its children.
import type { ChildType, ObjectType, StripeList, StripeObject } from '../catalog/types.ts'
import { type Identifier, listIn, type Observation, observe, observeDeletion } from '../mirror/observation.ts'
import { fillPath } from '../stripe/api.ts'
import { isMissing, type StripeApiError } from '../stripe/errors.ts'
import { idIn } from '../stripe/sanitize.ts'
import { joinSpans, type Span } from '../stripe/span.ts'
import { childExpansions, expansions, furtherExpansions, type Reader, sendExpanded } from './expand.ts'

interface Retrieved {
  /** Absent if Stripe has no such object. */
  body?: StripeObject
  span: Span
  refused?: string[]
}

/** A `thorough` read takes children with discounts from their own list, where expansions reach two levels further. */
export async function retrieve(
  reader: Reader,
  type: ObjectType,
  identifier: Identifier,
  account: string,
  thorough = false,
): Promise<Observation | undefined> {
  const { mirror } = reader
  const answer = await ask(reader, type, identifier, expansions(mirror, type, thorough))
  if (!answer.body || answer.body.deleted === true) return observeDeletion(type, identifier, answer.span, answer.body)

  const object = type.fromAnswer?.(answer.body, { id: identifier.id, livemode: mirror.livemode }) ?? answer.body
  const lists: Record<string, StripeList> = {}
  let { span } = answer
  for (const child of type.children ?? []) {
    const expand = childExpansions(mirror, child, thorough)
    const isIncomplete = listIn(object, child.field)?.has_more || answer.refused?.includes(child.field)
    if (!isIncomplete && !(thorough && expand.length > 0)) continue
    const whole = await readWholeList(reader, child, identifier, expand)
    lists[child.field] = whole.list
    // A change during the fetch now overlaps this span, and so makes the row ambiguous instead of being overwritten.
    span = joinSpans(span, whole.span)
  }
  return observe(type, object, { span, account, parent: identifier.parent, expanded: true, lists })
}

async function ask(reader: Reader, type: ObjectType, identifier: Identifier, expand: string[]): Promise<Retrieved> {
  const request = { method: type.retrieveBy, path: fillPath(type.retrieve ?? '', identifier) }
  const answer: Retrieved = await sendExpanded(reader, type, request, expand).catch((error: StripeApiError) => {
    if (isMissing(error) && error.span) return { span: error.span }
    throw error
  })
  const further = answer.body ? furtherExpansions(type, [answer.body], expand) : []
  return further.length > 0 ? ask(reader, type, identifier, [...expand, ...further]) : answer
}

async function readWholeList(
  reader: Reader,
  child: ChildType,
  parent: Identifier,
  expand: string[],
): Promise<{ list: StripeList; span: Span }> {
  const data: StripeList['data'] = []
  const paths = expand.map((path) => `data.${path}`)
  while (true) {
    const request = { path: fillPath(child.path, parent), query: { limit: 100, starting_after: idIn(data.at(-1)) } }
    const { body, span } = await sendExpanded<StripeList>(reader, child, request, paths)
    data.push(...body.data)
    if (!body.has_more || body.data.length === 0) return { list: { data, has_more: false }, span }
  }
}
