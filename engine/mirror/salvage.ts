// Writes as much as can be written, once Postgres has refused the whole.
import type { ObjectType, StripeList } from '../catalog/types.ts'
import { type Refused, writeAround } from '../postgres/refusals.ts'
import { apply } from './apply.ts'
import type { Mirror } from './mirror.ts'
import { listIn, type Observation, type Write } from './observation.ts'

export interface RefusedObject extends Refused<Observation> {
  type: ObjectType
}

type Writer = (observations: Observation[]) => Promise<unknown>

/** Answers the objects that were not written, or not with all their children. */
export async function salvage(
  mirror: Mirror,
  account: string,
  writes: Write[],
  pass?: number | null,
): Promise<RefusedObject[]> {
  const refused: RefusedObject[] = []
  for (const write of writes) {
    const writer: Writer = (observations) => apply(mirror, account, [{ ...write, observations }], pass)
    for (const one of await writeAround(write.observations, writer)) {
      await salvageFamily(write.type, one.item, writer)
      refused.push({ ...one, type: write.type })
    }
  }
  return refused
}

/** The fault may lie with one child. Against lists that are marked as cut, the write path removes no other. */
async function salvageFamily(type: ObjectType, parent: Observation, writer: Writer): Promise<void> {
  if (!type.children || !parent.data || parent.deleted) return
  const { data, lists } = parent
  const cut = (children: StripeList['data']): StripeList => ({ data: children, has_more: true })
  const childless = Object.fromEntries(type.children.map(({ field }) => [field, cut([])]))
  if ((await writeAround([{ ...parent, lists: childless }], writer)).length > 0) return

  for (const { field } of type.children) {
    const children = (lists?.[field] ?? listIn(data, field))?.data ?? []
    await writeAround(children, (some) => writer([{ ...parent, lists: { ...childless, [field]: cut(some) } }]))
  }
}
