// One kind of object for each way in which the engine treats them. A state is `{value, children, detail}`.
import { customer, entitle, many } from '../support/objects.ts'
import { billedItems, redemptions } from './implied.ts'

/** Only the last child shows the `detail`. */
const childrenOf = ({ children, detail }, make) => many(children, (n) => make(n, n === children - 1 ? detail : 0))

export const OWNER = 'cus_owner'

export const KINDS = {
  // Keeps its row when deleted, and its id never returns.
  customers: {
    object: 'customer',
    events: ['customer.created', 'customer.updated', 'customer.deleted'],
    fields: ({ value }) => ({ name: `name ${value}` }),
  },
  products: {
    object: 'product',
    events: ['product.created', 'product.updated', 'product.deleted'],
    reusesIds: true,
    fields: ({ value }) => ({ name: `name ${value}` }),
  },
  // Moves between two lists, and has fields that no event carries.
  prices: {
    object: 'price',
    events: ['price.created', 'price.updated'],
    fields: ({ value, detail }) => ({
      active: value > 0,
      billing_scheme: 'tiered',
      tiers: [{ unit_amount: detail }],
      currency_options: { eur: {}, gbp: { tiers: [{ unit_amount: detail + 1 }] } },
    }),
  },
  // Where prices are mirrored too, the first item holds a copy of the first of them.
  subscriptions: {
    object: 'subscription',
    events: ['customer.subscription.created', 'customer.subscription.updated'],
    fields: (state, id) => ({
      status: ['active', 'past_due', 'canceled'][state.value],
      items: childrenOf(state, (n, quantity) => ({
        id: `si_${id}_${n}`,
        quantity,
        price: n === 0 && state.price ? state.price : null,
      })),
    }),
  },
  invoices: {
    object: 'invoice',
    events: ['invoice.created', 'invoice.updated', 'invoice.deleted'],
    fields: (state, id) => ({
      total: state.value,
      hosted_invoice_url: `https://invoice.example/${id}`,
      lines: childrenOf(state, (n, amount) => ({ id: `il_${n}`, amount })),
    }),
  },
  // Its children come only when asked for.
  checkout_sessions: {
    object: 'checkout.session',
    events: ['checkout.session.completed', 'checkout.session.async_payment_succeeded'],
    fields: (state) => ({
      amount_total: state.value,
      line_items: childrenOf(state, (n, quantity) => ({ id: `li_${n}`, quantity })),
    }),
  },
  // Leaves its parent's list, and can still be retrieved.
  payment_methods: {
    object: 'payment_method',
    events: ['payment_method.attached', 'payment_method.updated'],
    fields: ({ value, detail }) => ({ customer: value > 0 ? OWNER : null, metadata: { note: `${value}.${detail}` } }),
  },
  // Children of a customer, announced in a summary that has no id, and that no thin event can name.
  entitlements: {
    events: Array(2).fill('entitlements.active_entitlement_summary.updated'),
    snapshotOnly: true,
    write(stripe, id, state, { account, event }) {
      if (!stripe.get('customer', id, { account })) stripe.put(customer(id), { account, event: 'customer.created' })
      const keys = childrenOf(state, (n, detail) => `${n}.${n === 0 ? state.value : detail}`)
      return entitle(stripe, id, keys, { account, event })
    },
  },
  // Has no events. Its list is read again instead, which shows all but a deletion.
  shipping_rates: {
    object: 'shipping_rate',
    events: [],
    fields: ({ value }) => ({ display_name: `name ${value}` }),
  },
  billedItems,
  redemptions,
}

export const tablesOf = (kinds) => [...new Set(kinds.flatMap((kind) => KINDS[kind].tables ?? kind))]
