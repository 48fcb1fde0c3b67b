import type { StripeObject } from './objects.ts'
import { traitsOf } from './surface/traits.ts'

export interface Row {
  object: StripeObject
  parent: string | undefined
  created: number
  /** Orders rows of one second. */
  sequence: number
  /** Lists leave the row out until Stripe's clock reaches this. */
  listableAt: number
}

export function byAge(a: Row, b: Row): number {
  return a.created - b.created || a.sequence - b.sequence
}

/** The first position at which `reached` holds, given that it then holds to the end. */
export function bisect(rows: readonly Row[], reached: (row: Row) => boolean): number {
  let low = 0
  let high = rows.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (reached(rows[middle] as Row)) high = middle
    else low = middle + 1
  }
  return low
}

/** Rows by age. Sorting waits for the next read, so that a bulk load in any order stays linear. */
class Index {
  readonly #rows: Row[] = []
  #sorted = true

  get rows(): Row[] {
    if (!this.#sorted) this.#rows.sort(byAge)
    this.#sorted = true
    return this.#rows
  }

  add(row: Row): void {
    const last = this.#rows.at(-1)
    if (last && byAge(last, row) > 0) this.#sorted = false
    this.#rows.push(row)
  }

  delete(row: Row): void {
    const position = bisect(this.rows, (other) => byAge(other, row) >= 0)
    this.#rows.splice(position, 1)
  }
}

let sequence = 0

/** One account's objects of one type. */
export class Collection {
  readonly deletedIds = new Set<string>()
  /** The last states of deleted objects, oldest first, which other objects may go on naming. */
  readonly formerStates: StripeObject[] = []
  readonly #scoped: boolean
  readonly #byKey = new Map<string, Row>()
  readonly #byParent = new Map<string, Index>()
  readonly #all = new Index()

  constructor(type: string) {
    this.#scoped = traitsOf(type).scoped ?? false
  }

  /** Oldest first. */
  rows(parent?: string): readonly Row[] {
    return parent === undefined ? this.#all.rows : (this.#byParent.get(parent)?.rows ?? [])
  }

  find(id: string, parent?: string): Row | undefined {
    if (this.#scoped && parent === undefined) return this.rows().find((row) => row.object.id === id)
    return this.#byKey.get(this.#key(id, parent))
  }

  /** Stores a row, in the place of `replaced` if there is one. */
  set(fields: Omit<Row, 'sequence'>, replaced?: Row): void {
    if (replaced && replaced.created === fields.created && replaced.parent === fields.parent) {
      Object.assign(replaced, fields)
      return
    }
    if (replaced) this.delete(replaced)
    const row = { ...fields, sequence: replaced?.sequence ?? sequence++ }
    this.deletedIds.delete(keyOf(row.object))
    this.#byKey.set(this.#key(keyOf(row.object), row.parent), row)
    this.#all.add(row)
    if (row.parent === undefined) return
    const siblings = this.#byParent.get(row.parent) ?? new Index()
    this.#byParent.set(row.parent, siblings)
    siblings.add(row)
  }

  delete(row: Row): void {
    this.deletedIds.add(keyOf(row.object))
    this.#byKey.delete(this.#key(keyOf(row.object), row.parent))
    this.#all.delete(row)
    if (row.parent !== undefined) this.#byParent.get(row.parent)?.delete(row)
  }

  #key(id: string, parent: string | undefined): string {
    return this.#scoped ? `${parent}/${id}` : id
  }
}

/** A cash balance has no id and goes by its customer's; an account's one balance goes by its type. */
export function keyOf(object: StripeObject): string {
  return object.id ?? object.customer ?? object.object
}
