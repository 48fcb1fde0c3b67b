import { describe, expect } from 'vitest'
import { at } from '../../support/billing/ledger.ts'
import { historyTests, useAccounts } from './figures.ts'

const history = historyTests(useAccounts())
const START = '2024-01-10'
const NEW_SHAPES = { oldToo: false }

const linesOf = (ledger) => ledger.all('invoice').flatMap((invoice) => invoice.lines.data)

describe('lines', () => {
  history('a yearly line counts for as long as its period lasts', [...Array(12).fill(12_000 / 12), 0], (l) => {
    l.subscribe(START, l.price(12_000, { interval: 'year' }))
    return (objects) => objects.filter(({ object, created }) => object !== 'invoice' || created === at(START))
  })

  history('a short first period counts at the full rate', [3000, 3000], (l) => {
    l.subscribe('2024-01-25', l.price(3000), { anchor: '2024-02-05' })
  })

  history('so does one that is free without being a trial', [3000, 3000], (l) => {
    const [invoice] = l.subscribe('2024-01-25', l.price(3000), {
      trialEnd: '2024-02-05',
      trial_start: null,
      trial_end: null,
    }).invoices
    expect(invoice.total).toBe(0)
  })

  history('a trial does not count, nor a change during it', [0, 0, 2000], (l) => {
    l.subscribe(START, l.price(1000), { trialEnd: '2024-03-10' }).change('2024-02-15', { 0: { quantity: 2 } })
  })

  history('a second trial interrupts the paid months between the two', [0, 1000, 0, 1000], (l) => {
    l.subscribe(START, l.price(1000), { trialEnd: '2024-02-10' }).startTrial('2024-03-20', '2024-04-05')
  })

  history("an item's own trial does not count, even at a price", [1000, 1000], (l) => {
    const current_trial = { start_date: at(START), end_date: at('2099-01-01') }
    l.subscribe(START, [l.price(1000), { price: l.price(100), current_trial }])
  })

  history('metered and one-off lines do not count', [1000, 1000], (l) => {
    const { id, invoices } = l.subscribe(START, [l.price(1000), l.price(70, { usage_type: 'metered' })])
    const { data } = invoices[0].lines
    const invoice_item_details = { invoice_item: 'ii_setup', proration: false, subscription: id }
    data.push({
      ...data[0],
      id: 'il_setup',
      quantity: 9,
      parent: { invoice_item_details, subscription_item_details: null },
    })
  })

  history('a tiered price that is billed as a line for each tier counts once', [5 * 700 + 650], (l) => {
    const price = l.price(
      [
        [5, 700],
        [null, 650],
      ],
      { tiers_mode: 'graduated' },
    )
    const { lines } = l.subscribe(START, { price, quantity: 6 }).invoices[0]
    lines.data = [
      [5, 3500],
      [1, 650],
      [0, 0],
    ].map(([quantity, amount]) => ({ ...lines.data[0], id: `il_${quantity}`, quantity, amount }))
  })

  history(
    'a price with no row is known from its copies',
    [1000, 2000],
    (l) => {
      l.subscribe(START, l.price(1000))
        .change('2024-02-15', { 0: { quantity: 2 } })
        .cancel('2024-05-01')
      return (objects) => objects.filter(({ object }) => object !== 'price')
    },
    NEW_SHAPES,
  )
})

describe("a month's last instant", () => {
  history('a period that ends as the next month begins holds it', [1000, 1000, 0], (l) => {
    l.subscribe('2024-01-01', l.price(1000)).cancel('2024-03-01')
  })

  history('a start in the last second counts, and an end in it does not', [1000, 0], (l) => {
    l.subscribe('2024-01-31 23:59:59', l.price(1000)).cancel('2024-02-29 23:59:59')
  })

  history("a change in the next month's first second belongs to that month", [1000, 3000], (l) => {
    l.subscribe(START, l.price(1000)).change('2024-02-01', { 0: { quantity: 3 } })
  })
})

describe('prorations', () => {
  for (const invoiced of ['now', 'later']) {
    history(
      `an upgrade that is invoiced ${invoiced} counts from its start, at the full rate`,
      [1000, 5000, 5000],
      (l) => {
        l.subscribe(START, l.price(1000)).change('2024-02-20', { 0: { price: l.price(5000) } }, invoiced)
      },
    )
  }

  history('so does one that is still pending', [1000, 1000, 3000, 3000], (l) => {
    l.subscribe(START, l.price(12_000, { interval: 'year' }))
      .change('2024-03-20', { 0: { quantity: 3 } })
      .cancel('2024-12-01')
  })

  history('a change without prorations counts from the renewal', [1000, 1000, 3000], (l) => {
    l.subscribe(START, l.price(1000)).change('2024-02-20', { 0: { quantity: 3 } }, 'none')
  })

  history('a charge alone adds an item, and a credit alone removes one', [1000, 1000 + 300, 300, 300], (l) => {
    l.subscribe(START, l.price(1000))
      .change('2024-02-20', { 1: l.price(300) })
      .change('2024-03-20', { 0: null })
  })

  history('a change of interval is a credit beside a whole period', [1000, 9600 / 12, 9600 / 12, 1000, 1000], (l) => {
    const monthly = l.price(1000)
    l.subscribe(START, monthly)
      .change('2024-02-20', { 0: { price: l.price(9600, { interval: 'year' }) } })
      .change('2024-04-20', { 0: { price: monthly } })
  })

  history('changes to and from a free price', [0, 1000, 0], (l) => {
    const free = l.price(0)
    l.subscribe(START, free)
      .change('2024-02-20', { 0: { price: l.price(1000) } })
      .change('2024-03-20', { 0: { price: free } })
  })

  history(
    'a pending credit for nothing still removes its item, in any language',
    [1000 + 300, 1000],
    (l) => {
      const yearly = (amount) => l.price(12 * amount, { interval: 'year' })
      const coupons = [l.coupon({ percent_off: 100, duration: 'repeating', duration_in_months: 6 })]
      l.subscribe(START, [yearly(1000), yearly(300)], { coupons })
        .change('2024-02-20', { 1: null })
        .cancel('2024-06-01')
      const credited_items = { type: 'invoice_line_items' }
      Object.assign(l.all('invoiceitem')[0], {
        description: 'Temps non utilisé',
        proration_details: { credited_items },
      })
    },
    NEW_SHAPES,
  )

  history('a change in the second of the renewal', [3000, 2000, 2000], (l) => {
    l.subscribe(START, { price: l.price(1000), quantity: 3 }).change('2024-02-10', { 0: { quantity: 2 } })
  })

  history('a removal in the second of the renewal', [1300, 1000], (l) => {
    l.subscribe(START, [l.price(1000), l.price(300)]).change('2024-02-10', { 1: null })
  })

  history('two changes in one second', [1000, 2000], (l) => {
    l.subscribe(START, l.price(1000))
      .change('2024-02-20', { 0: { quantity: 5 } })
      .change('2024-02-20', { 0: { quantity: 2 } })
  })

  history('prorations that name no item are matched by their price', [1000, 3000, 3000], (l) => {
    l.subscribe(START, l.price(1000))
      .change('2024-02-15', { 0: { price: l.price(2000) } })
      .change('2024-02-20', { 0: { price: l.price(3000) } })
    return () => {
      for (const item of l.all('invoiceitem')) delete item.parent.subscription_details.subscription_item
      for (const line of linesOf(l).filter(({ discountable }) => !discountable)) {
        const { subscription_item: _, ...invoice_item_details } = line.parent.subscription_item_details
        line.parent = { invoice_item_details, subscription_item_details: null, type: 'invoice_item_details' }
      }
    }
  })

  history(
    "a proration on another subscription's invoice is its own subscription's",
    [1000 + 50, 2000 + 50, 50],
    (l) => {
      const changed = l.subscribe(START, l.price(1000)).change('2024-02-20', { 0: { quantity: 2 } }, 'now')
      const other = l.subscribe(START, l.price(50), { customer: changed.customer })
      changed.invoices.at(-1).parent.subscription_details.subscription = other.id
      changed.cancel('2024-03-05')
    },
  )
})

describe('voids and stops', () => {
  history('a voided update never happened', [1000, 1000, 1000], (l) => {
    l.subscribe(START, l.price(1000)).change('2024-02-20', { 0: { quantity: 5 } }, 'voided')
  })

  history('even where its invoice items still look pending', [1000, 1000], (l) => {
    l.subscribe(START, l.price(1000)).change('2024-02-20', { 0: { quantity: 5 } }, 'voided')
    for (const item of l.all('invoiceitem')) item.invoice = null
  })

  for (const outcome of ['void', 'draft', 'uncollectible', 'open']) {
    history(`a renewal that is ${outcome} still counts`, [1000, 1000, 1000], (l) => {
      l.subscribe(START, l.price(1000)).update('2024-01-20', { outcome })
    })
  }

  history('it stops at ended_at, not at canceled_at nor at the end of the period', [1000, 1000, 1000, 0], (l) => {
    l.subscribe(START, l.price(12_000, { interval: 'year' })).cancel('2024-04-15', '2024-02-15')
  })

  history('it stops when it was paused', [1000, 1000, 0], (l) => {
    l.subscribe(START, l.price(1000)).pause('2024-03-20')
  })

  history('an unpaid one stops at the first invoice since the last that it paid', [1000, 1000, 1000, 0, 0], (l) => {
    l.subscribe(START, l.price(1000))
      .update('2024-02-01', { outcome: 'uncollectible' })
      .update('2024-03-01', { outcome: 'paid' })
      .update('2024-04-01', { outcome: 'open' })
      .update('2024-05-01', { outcome: 'draft', status: 'unpaid' })
  })

  history('a voided invoice is not one that it failed to pay', [1000, 1000, 0], (l) => {
    l.subscribe(START, l.price(1000))
      .change('2024-01-20', { 0: { quantity: 5 } }, 'voided')
      .update('2024-02-01', { outcome: 'void' })
      .update('2024-03-01', { outcome: 'open', status: 'unpaid' })
  })

  history(
    'one that outlived an unpaid first invoice, as with a bank debit, had left incomplete',
    [1000, 1000, 0],
    (l) => {
      l.subscribe(START, l.price(12_000, { interval: 'year' }), { outcome: 'void' }).cancel('2024-03-10')
    },
  )

  history('one that never left incomplete has none', [0, 0], (l) => {
    const late = '2024-01-31 20:00:00'
    l.subscribe(late, l.price(1), { outcome: 'open', status: 'incomplete' })
    l.subscribe(late, l.price(10), {
      outcome: 'void',
      status: 'incomplete_expired',
      ended_at: at('2024-02-01 19:00:00'),
    })
    l.subscribe(late, l.price(100), { outcome: 'void' }).cancel('2024-02-01 10:00:00')
  })
})
