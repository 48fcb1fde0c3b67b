import { byAge, Collection, keyOf, type Row } from './collection.ts'
import { missingParam, noSuch } from './errors.ts'
import { changedFields, publish } from './events.ts'
import { type Fields, idOf, type StripeObject } from './objects.ts'
import { render } from './render.ts'
import { PARENT_FIELDS } from './surface/lists.ts'
import { traitsOf } from './surface/traits.ts'
import type { World } from './world.ts'

export interface Placement {
  /** The id of the object under which it is listed. Needed only if no field of its own names that. */
  parent?: string
  /** Its place in lists. Needed only if it has no `created` or `date`. */
  created?: number
  /** Seconds of Stripe's clock for which lists leave it out, although it can be retrieved. */
  listableAfter?: number
}

/** The objects of one account in one mode. A change is silent unless it names an event. */
export class Account {
  readonly world: World
  readonly id: string
  readonly livemode: boolean
  /** Set on a connected account. */
  readonly platform: Account | undefined
  readonly #collections = new Map<string, Collection>()
  #previews: Account | undefined

  constructor(world: World, id: string, livemode: boolean, platform?: Account) {
    this.world = world
    this.id = id
    this.livemode = livemode
    this.platform = platform
  }

  /** Invoice previews are kept apart, since they are not among the account's objects. */
  get previews(): Account {
    this.#previews ??= new Account(this.world, this.id, this.livemode)
    return this.#previews
  }

  /** Objects on a test clock live at its time. */
  now(owner?: Fields): number {
    return this.find('test_helpers.test_clock', owner?.test_clock)?.frozen_time ?? this.world.clock.now()
  }

  collection(type: string): Collection {
    const collection = this.#collections.get(type) ?? new Collection(type)
    this.#collections.set(type, collection)
    return collection
  }

  /** Oldest first. `types` may name several, as `a|b`. */
  rows(types: string, parent?: string): readonly Row[] {
    if (!types.includes('|')) return this.collection(types).rows(parent)
    return types
      .split('|')
      .flatMap((type) => this.rows(type, parent))
      .sort(byAge)
  }

  all(type: string, parent?: string): StripeObject[] {
    return this.rows(type, parent).map((row) => row.object)
  }

  where(type: string, field: string, value: unknown): StripeObject[] {
    return this.all(type).filter((object) => object[field] === value)
  }

  /** The type `*` matches any. */
  find(type: string, id: string | null | undefined): StripeObject | undefined {
    if (!id) return undefined
    if (type !== '*') return this.#collections.get(type)?.find(id)?.object
    return [...this.#collections.keys()].map((known) => this.find(known, id)).find(Boolean)
  }

  need(type: string, id: string | null | undefined, param = 'id'): StripeObject {
    const object = this.find(type, id)
    if (!object) throw id ? noSuch(type, id, param) : missingParam(param)
    return object
  }

  /** For an optional parameter: the object if one is named, which must then exist. */
  named(type: string, params: Fields, param = type): StripeObject | undefined {
    return params[param] ? this.need(type, params[param], param) : undefined
  }

  store(object: StripeObject, placement: Placement = {}): StripeObject {
    const collection = this.collection(object.object)
    const { ordered, scoped } = traitsOf(object.object)
    const parentFields = PARENT_FIELDS.get(object.object)?.filter((field) => field in object) ?? []
    const named = placement.parent ?? parentFields.map((field) => idOf(object[field])).find(Boolean)
    const replaced = collection.find(keyOf(object), named)
    const stamp = [placement.created, object.created, object.date, replaced?.created].find(Number.isFinite)
    const { listableAfter } = placement
    collection.set(
      {
        object,
        parent: named ?? (parentFields.length > 0 && !scoped ? undefined : replaced?.parent),
        created: ordered ? 0 : (stamp ?? this.now()),
        listableAt: listableAfter ? this.now() + listableAfter : (replaced?.listableAt ?? 0),
      },
      replaced,
    )
    return object
  }

  create(object: StripeObject, event?: string, parent?: string): StripeObject {
    this.store(object, { parent })
    if (event) this.emit(event, object)
    return object
  }

  /** Like Stripe, announces nothing if nothing changed. */
  update(object: StripeObject, changes: Fields, event?: string): StripeObject {
    const write = (): unknown => this.store({ ...this.current(object), ...changes })
    if (event) this.announcing(object, event, write)
    else write()
    return this.current(object)
  }

  /** Emits `event` if `action` changes how the object reads, its embedded lists included. */
  announcing(object: StripeObject, event: string, action: () => unknown): void {
    const read = (): Fields => render(this, this.current(object), { steady: true })
    const before = read()
    action()
    const previous = changedFields(before, read())
    if (previous) this.emit(event, this.current(object), /\.(updated|detached)$/.test(event) ? previous : undefined)
  }

  /** Deletes the object with the children that it embeds, and answers its stub. */
  remove(object: StripeObject, event?: string, parent?: string): StripeObject {
    if (event) this.emit(event, object)
    for (const list of Object.values(traitsOf(object.object).lists ?? {})) {
      if (!list.onRequest || list.type === 'item') this.removeChildren(list.type, object.id)
    }
    const collection = this.collection(object.object)
    const row = collection.find(keyOf(object), parent)
    if (row) collection.delete(row)
    if (row && traitsOf(object.object).remembered) collection.formerStates.push(row.object)
    return { id: object.id, object: object.object, deleted: true }
  }

  removeChildren(type: string, parent: string): void {
    for (const child of this.all(type, parent)) this.remove(child, undefined, parent)
  }

  emit(type: string, object: StripeObject, previous?: Fields): void {
    if (!this.world.silent) publish(this, type, render(this, object), previous)
  }

  current(object: StripeObject): StripeObject {
    return this.need(object.object, keyOf(object))
  }
}
