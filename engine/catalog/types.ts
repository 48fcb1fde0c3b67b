/** An object as Stripe sends it. Nothing about its fields is taken on trust. */
export type StripeObject = Record<string, unknown>

export interface StripeList {
  data: StripeObject[]
  has_more?: boolean
}

/** One list endpoint. In its path, `{id}` stands for an object that the list before it found. */
export interface List {
  path: string
  /** It takes a `created` range, so it can be read in parallel slices. */
  dated?: boolean
  unpaged?: boolean
  /** It is read only to learn whether it has any entry, without which the lists after it must be empty. */
  gate?: boolean
  /** The objects of the list before it hold its first page in this field, either always or when it is expanded. */
  embedded?: { field: string; onRequest?: boolean }
}

/** One way in which a full pass finds objects: each list is read once for every entry of the list before it. */
export interface Route {
  lists: List[]
  /** The last list holds the objects' owners, and each object is retrieved by its owner's id. */
  byOwner?: boolean
  /** Stripe may refuse it without the table counting as unavailable. */
  optional?: boolean
  testModeOnly?: boolean
  /** It costs a request for every parent, and is taken only if the other routes prove to miss objects. */
  fallback?: Fallback
}

/** How to test whether the other routes found everything: by listing under a sample of the mirrored parents. */
export interface Fallback {
  parents: string
  /** SQL for an id that a parent's row names. Parents that name one that was not found are sampled first. */
  named: string
}

/** A field that names an object which Stripe's lists may hide. */
export interface Reference {
  /** Dotted. It passes through arrays. */
  path: string
  table: string
  /** It holds an `id`, an id that reads ask to have `expanded`, or always the `whole` object. */
  form: 'id' | 'expanded' | 'whole'
}

/** Values by dotted path. An array matches one that contains it. The function also gets the entry of `each`. */
type Fields = StripeObject | ((object: StripeObject, entry: StripeObject) => StripeObject)

/** Rows that Stripe changes, makes or removes at the moment of another object's event. */
export interface Implication {
  /** Event types, which may end in `*`. An object's name stands for all its events, and for its re-reads. */
  on: string[]
  when?: (object: StripeObject, previous: StripeObject) => boolean
  table: string
  /** The rows are those whose `column`, by default `id`, holds a value at one of these paths. */
  from: string[]
  column?: string
  /** The paths start at each entry of this array. */
  each?: string
  /** Takes instead the values that the object had before the event, and has no more. */
  dropped?: boolean
  /** Leaves alone the rows that do not show `only`, and those that show `unless`. */
  only?: Fields
  unless?: Fields
  /** It lapses once the event's own row no longer shows these. */
  while?: StripeObject
  /**
   * By default the rows are `read`. `delete` needs no read. `list` reads the newest part of the table's list if there
   * is no such row. `relist` reads the list under the parent that the value names, or the account's only object.
   */
  action?: 'read' | 'delete' | 'list' | 'relist'
  /** The object is also read if it has no row. */
  orMissing?: boolean
}

/** Rows that have no life of their own: they are written and removed with their parent. */
export interface ChildType {
  table: string
  object: string
  /** The parent's field that holds their first page. */
  field: string
  /** Their whole list. `{id}` stands for the parent. */
  path: string
  /** Their field, and column, that names the parent. It is added where Stripe leaves it out. */
  parent: string
  /** Their id is unique only under one parent. */
  scoped?: boolean
  /** The list comes only when asked for with `expand`, and is not kept in the parent's row. */
  onRequest?: boolean
  deletion?: 'flag'
  /** Their fields that come only with `expand`. */
  expand?: string[]
  references?: Reference[]
}

/** How a table is read from Sigma. Its key is a time and then some columns of text. */
export interface SigmaQuery {
  time: { column: string; type: 'date' | 'timestamp' }
  key: string[]
  rowsAtOnce: number
}

export interface ObjectType {
  table: string
  /** Stripe's `object` field. A table that mixes several has them divided by `|`. */
  object: string
  routes: Route[]
  /** A pass fills it by Sigma queries instead. */
  sigma?: SigmaQuery
  /** Where one is retrieved. `{id}` and `{parent}` stand for its id and its parent's. */
  retrieve?: string
  retrieveBy?: 'POST'
  /** Makes the object out of an answer that has another shape. */
  fromAnswer?: (answer: StripeObject, wanted: { id: string; livemode: boolean }) => StripeObject
  /** The field that names its parent, where it is listed or retrieved under one. */
  parent?: string
  scoped?: boolean
  /** For an object without an id: the field that identifies it, or `account` if each account has just one. */
  idFrom?: string
  /** By default a deleted object loses its row. `flag` keeps it, and with `status` Stripe keeps the object too. */
  deletion?: 'flag' | 'status'
  children?: ChildType[]
  /** Fields that come only with `expand`, each with the test of whether an object without it must be read for it. */
  expand?: Record<string, (object: StripeObject, isCopy: boolean) => boolean>
  /** Expansions that can be named only once the object has been seen. */
  expandFurther?: (object: StripeObject) => string[]
  references?: Reference[]
  /** Its last state is kept after its deletion: for each id, or for each of the `generations` that have had the id. */
  archive?: 'states' | 'generations'
  /** Fields that differ on every read, and so do not count as change. */
  volatile?: string[]
  /** Fields that grant access to something, and are never stored. */
  secret?: string[]
  /** The field that a `created` range selects on, if it has another name. */
  createdField?: string
  /** SQL for the rows that the routes should find. A full pass does not miss the others. */
  listedWhere?: string
  /** SQL for rows that the routes may never find. Reading each would use up the budget of an unattended pass. */
  hiddenWhere?: string
  /** SQL for the rows that will still change, although no event will say so. */
  unsettledWhere?: string
  /** Events of other objects that mean that this list has changed. */
  refreshOn?: string[]
  /** Other objects whose events mean that one of these has changed, each with its field that names which. */
  rereadOn?: Record<string, string>
  /** It belongs to the platform's account, even when a connected account's event carries it. */
  platform?: boolean
  /** How its ids begin. A hint only: merchants choose some ids. */
  prefixes?: string[]
  /** Other names that users may call it by. */
  aliases?: string[]
}
