// Makes changes in one Stripe account, and keeps track of those that the mirror has had no way to learn.
import { customer } from '../support/objects.ts'
import { KINDS, OWNER } from './objects.ts'

export function modelAccount(stripe, account, history) {
  const states = new Map()
  const generations = new Map()
  /** The ids whose last change nothing has announced. Only a full pass has to get them right. */
  const unannounced = new Set()

  const idOf = (table, slot) => `${table}_${slot}_${generations.get(`${table}_${slot}`) ?? 0}`
  const firstPrice = () => stripe.get('price', idOf('prices', 0), { account })

  function write(table, id, state, event) {
    const { object, fields, write } = KINDS[table]
    states.set(id, state)
    if (write) return write(stripe, id, state, { account, event })
    const given = { id, object, created: state.created, ...fields({ ...state, price: firstPrice() }, id) }
    return stripe.put({ ...given, description: 'x'.repeat(history.bulk) }, { account, event })
  }

  function remove(table, slot, event) {
    const { object, reusesIds, onRemove } = KINDS[table]
    const id = idOf(table, slot)
    const last = stripe.get(object, id, { account })
    stripe.remove(object, id, { account, event })
    onRemove?.(stripe, id, account)
    states.delete(id)
    const name = `${table}_${slot}`
    if (!reusesIds) generations.set(name, (generations.get(name) ?? 0) + 1)
    return last
  }

  /** Answers the event to deliver, if there is one. */
  function change({ kind, slot, edit, told: drawn, delivery }) {
    const table = history.kinds[kind % history.kinds.length]
    const { object, events, snapshotOnly, alwaysAnnounced } = KINDS[table]
    const told = alwaysAnnounced ? 'snapshot' : drawn
    const id = idOf(table, slot)
    const before = states.get(id)
    const isDeletion = edit.deleted && before && (events.length === 0 || events[2] !== undefined)
    const type = events[isDeletion ? 2 : before ? 1 : 0]
    const snapshot = told === 'snapshot' ? type : undefined

    const fresh = { value: 1, children: history.children, detail: 0, created: stripe.clock.now() }
    const changed = isDeletion
      ? remove(table, slot, snapshot)
      : write(table, id, { ...fresh, ...before, ...edit }, snapshot)

    // Catch-up does not list thin events, so one that is never delivered announces nothing.
    const isThin = told === 'thin' && !snapshotOnly && delivery !== 'never'
    const isRefreshed = events.length === 0 && !isDeletion && account === stripe.accountId
    if (snapshot || isThin || isRefreshed) unannounced.delete(id)
    else unannounced.add(id)
    // A subscription shows its prices as they are now, and has no event when they change.
    if (id === idOf('prices', 0)) for (const { id } of stripe.all('subscription', { account })) unannounced.add(id)

    const event = stripe.takeEvents().at(-1)
    return isThin ? stripe.thinEvent(`v1.${type ?? `${object}.updated`}`, changed, { account }) : event
  }

  stripe.put(customer(OWNER), { account })
  for (const table of history.kinds.toSorted()) {
    for (let slot = 0; slot < history.existing; slot++) {
      const created = stripe.clock.now() - 600 + 100 * Math.floor(slot / 3)
      write(table, idOf(table, slot), { value: 1, children: history.children, detail: 0, created })
    }
  }
  const unnamed = () => history.kinds.flatMap((kind) => KINDS[kind].unnamed?.(stripe, account) ?? [])
  return { id: account, change, unannounced, unnamed }
}
