import type { Fields, StripeObject } from '../../../sandbox/stripe/index.ts'
import { periodEnd } from '../../../sandbox/stripe/resources/subscription-items.ts'
import { at, type Ledger, type Time } from './ledger.ts'
import { type Charge, parentOf, periodAmount, pricing, sum, takeDiscount, taxesOn } from './lines.ts'

const ids = (objects: Fields[]) => objects.map(({ id }) => id)

/** One subscription, lived forward in time. Each method first makes the renewals that fall before it. */
export class Subscription {
  ledger: Ledger
  id: string
  object: StripeObject
  customer: Fields
  period: { start: number; end: number }
  /** The rate that Stripe Tax arrives at. */
  automaticTax?: Fields
  /** Whether prorations name their discounts. */
  flexible?: boolean
  items: Fields[] = []
  invoices: Fields[] = []
  /** The status of the invoices to come. */
  outcome = 'paid'
  #pending: Fields[] = []
  #shared: Fields[] = []

  /** `anchor` makes the first period a short one. Options that are not named here are the subscription's own fields. */
  constructor(ledger: Ledger, start: number, items: Fields[], options: Fields) {
    const {
      customer = ledger.customer(),
      coupons = [],
      trialEnd,
      anchor,
      automaticTax,
      flexible,
      outcome,
      ...fields
    } = options
    this.ledger = ledger
    this.customer = customer
    Object.assign(this, { automaticTax, flexible, outcome: outcome ?? 'paid' })
    this.object = ledger.add('sub', 'subscription', {
      automatic_tax: { enabled: Boolean(automaticTax) },
      billing_cycle_anchor: at(anchor ?? trialEnd ?? start),
      canceled_at: null,
      collection_method: 'charge_automatically',
      created: start,
      currency: (items[0]?.price ?? items[0]).currency,
      customer: customer.id,
      default_tax_rates: [],
      ended_at: null,
      items: { object: 'list', data: [], has_more: false },
      status: trialEnd ? 'trialing' : 'active',
      trial_end: trialEnd ? at(trialEnd) : null,
      trial_start: trialEnd ? start : null,
      ...fields,
    })
    this.id = this.object.id
    this.#redeem(start, coupons)
    this.#setItems(items.map((item) => this.#newItem(start, item)))
    this.period = { start, end: at(anchor ?? trialEnd ?? this.#endAfter(start)) }
    if (anchor) this.#prorate(start, this.items, 1)
    this.#invoice(start, 'subscription_create', anchor ? [] : this.items)
  }

  renewUntil(time: Time) {
    while (!['canceled', 'paused', 'incomplete_expired'].includes(this.object.status) && this.period.end <= at(time)) {
      const start = this.period.end
      this.period = { start, end: this.#endAfter(start) }
      if (this.object.status === 'trialing') this.object.status = 'active'
      const lasts = (discount: Fields) =>
        this.ledger.couponOf(discount).duration !== 'once' && (discount.end ?? Infinity) > start
      this.#share(this.#shared.filter(lasts))
      this.#invoice(start, 'subscription_cycle', this.items)
    }
    return this
  }

  /**
   * `changes` maps an item's place to its new fields, or to null to remove it. A place past the end adds an item.
   * The prorations are invoiced `later`, `now`, or now and then `voided`, which undoes the change; or there are `none`.
   */
  change(time: Time, changes: Fields, invoiced = 'later') {
    this.renewUntil(time)
    const [now, before, pending] = [at(time), this.items, this.#pending.splice(0)]
    const after: Fields = { ...before }
    for (const [place, change] of Object.entries(changes)) {
      after[place] = change && (after[place] ? { ...after[place], ...change } : this.#newItem(now, change))
    }
    this.#setItems(Object.values(after).filter(Boolean))
    const restarts = before[0]?.price.recurring.interval !== this.items[0]?.price.recurring.interval
    if (invoiced !== 'voided') this.#pending = pending
    if (invoiced !== 'none')
      this.#prorate(
        now,
        before.filter((item) => !this.items.includes(item)),
        -1,
      )
    if (restarts) this.period = { start: now, end: this.#endAfter(now) }
    else if (invoiced !== 'none')
      this.#prorate(
        now,
        this.items.filter((item) => !before.includes(item)),
        1,
      )

    if (restarts || invoiced === 'now' || invoiced === 'voided')
      this.#invoice(now, 'subscription_update', restarts ? this.items : [])
    if (invoiced === 'voided') {
      Object.assign(this.invoices.at(-1) ?? {}, { status: 'void' })
      this.#pending = pending
      this.#setItems(before)
    }
    return this
  }

  setCoupons(time: Time, coupons: Fields[]) {
    this.renewUntil(time).#redeem(at(time), coupons)
    return this
  }

  /** Sets fields of the subscription, and the status of the invoices that follow. */
  update(time: Time, { outcome = this.outcome, ...fields }: Fields) {
    Object.assign(this.renewUntil(at(time) - 1).object, fields)
    this.outcome = outcome
    return this
  }

  cancel(time: Time, canceledAt = time) {
    return this.update(time, { status: 'canceled', canceled_at: at(canceledAt), ended_at: at(time) })
  }

  pause(time: Time) {
    return this.update(time, { status: 'paused', status_details: { paused: { transitioned_at: at(time) } } })
  }

  startTrial(time: Time, end: Time) {
    this.update(time, { status: 'trialing', trial_start: this.object.trial_start ?? at(time), trial_end: at(end) })
    this.period = { start: at(time), end: at(end) }
    this.#invoice(at(time), 'subscription_update', this.items)
    return this
  }

  #endAfter(start: number) {
    return periodEnd(start, this.items[0]?.price.recurring)
  }

  #redeem(time: number, coupons: Fields[]) {
    this.#share(coupons.map((coupon) => this.ledger.discount(coupon, time, { subscription: this.id })))
  }

  #share(discounts: Fields[]) {
    this.#shared = discounts
    this.object.discounts = ids(discounts)
  }

  #newItem(created: number, given: Fields) {
    const { coupons = [], ...fields } = given.price ? given : { price: given }
    const id = this.ledger.id('si')
    const own = coupons.map((coupon: Fields) => this.ledger.discount(coupon, created, { subscription_item: id }))
    const defaults = { created, current_trial: null, quantity: 1, subscription: this.id, tax_rates: [] }
    return { id, object: 'subscription_item', ...defaults, discounts: ids(own), own, ...fields }
  }

  #setItems(items: Fields[]) {
    this.items = items
    this.object.items.data = items.map(({ own: _, ...item }) => item)
  }

  #discounts() {
    return this.#shared.length > 0 ? this.#shared : [this.customer.discount].filter(Boolean)
  }

  #charges(items: Fields[]) {
    const { currency, status } = this.object
    const charges = items.map((item): Charge & Fields => {
      const amount = status === 'trialing' ? 0 : periodAmount(item, currency)
      const fields = { currency, pricing: pricing(item.price), quantity: item.quantity }
      return { item, amount, taken: [], net: amount, fields }
    })
    for (const charge of charges) for (const own of charge.item.own) takeDiscount(this.ledger, own, [charge], currency)
    for (const shared of this.#discounts()) takeDiscount(this.ledger, shared, charges, currency)
    return charges
  }

  #taxes(item: Fields, amount: number) {
    const rates = item.tax_rates.length > 0 ? item.tax_rates : this.object.default_tax_rates
    return taxesOn(amount, this.automaticTax ? [this.automaticTax] : rates)
  }

  #prorate(start: number, items: Fields[], sign: number) {
    const { end } = this.period
    for (const { item, net, taken, fields } of this.#charges(items)) {
      const amount =
        sign * Math.round((net * (end - start)) / (this.#endAfter(this.period.start) - this.period.start)) || 0
      const description = sign < 0 ? 'Unused time' : 'Remaining time'
      const shown = { ...fields, amount, description, discountable: false, discounts: [], period: { start, end } }
      const named = this.flexible ? taken.map(({ discount }) => ({ amount: 0, discount })) : []
      const invoiceItem = this.ledger.add('ii', 'invoiceitem', {
        ...shown,
        customer: this.customer.id,
        date: start,
        invoice: null,
        parent: {
          subscription_details: { subscription: this.id, subscription_item: item.id },
          type: 'subscription_details',
        },
        proration: true,
        proration_details: { credited_items: null, discount_amounts: named },
        tax_rates: item.tax_rates,
      })
      const parent = parentOf(this.id, item.id, invoiceItem.id)
      this.#pending.push({
        invoiceItem,
        line: { ...shown, discount_amounts: [], parent, taxes: this.#taxes(item, amount) },
      })
    }
  }

  #invoice(created: number, billing_reason: string, items: Fields[]) {
    const prorations = this.#pending.splice(0)
    const periods = this.#charges(items).map(({ item, amount, taken, net, fields }) => ({
      ...fields,
      amount,
      description: `${item.quantity} × ${item.price.product}`,
      discount_amounts: taken,
      discountable: true,
      discounts: item.discounts,
      parent: parentOf(this.id, item.id),
      period: this.period,
      taxes: this.#taxes(item, net),
    }))
    const { automatic_tax, currency, customer, default_tax_rates } = this.object
    const invoice = this.ledger.add('in', 'invoice', {
      ...{ automatic_tax, billing_reason, created, currency, customer, default_tax_rates },
      discounts: ids(this.#discounts()),
      parent: { subscription_details: { subscription: this.id }, type: 'subscription_details' },
      status: this.outcome,
    })
    const common = { object: 'line_item', invoice: invoice.id, livemode: false, metadata: {}, subscription: this.id }
    const data = [...prorations.map(({ line }) => line), ...periods].map((line) => ({
      id: this.ledger.id('il'),
      ...common,
      ...line,
    }))
    Object.assign(invoice, {
      lines: { object: 'list', data, has_more: false },
      total: sum(data.map(({ amount }) => amount)),
    })
    for (const { invoiceItem } of prorations) invoiceItem.invoice = invoice.id
    this.object.latest_invoice = invoice.id
    this.invoices.push(invoice)
  }
}
