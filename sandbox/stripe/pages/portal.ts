import { html } from 'hono/html'
import type { Account } from '../account.ts'
import type { Answer } from '../api.ts'
import { noSuch } from '../errors.ts'
import type { StripeObject } from '../objects.ts'
import { currentPeriodEnd, renew } from '../resources/billing.ts'
import { isLive, updateSubscription } from '../resources/subscriptions.ts'
import type { World } from '../world.ts'
import { type Html, money, page, redirect } from './layout.ts'

function day(time: number): string {
  return new Date(time * 1000).toLocaleDateString('en-US', { dateStyle: 'long', timeZone: 'UTC' })
}

function plan(account: Account, subscription: StripeObject): Html {
  const names = account
    .all('subscription_item', subscription.id)
    .map(({ price }) => account.find('product', price.product)?.name)
  const ends = subscription.cancel_at_period_end
  return html`<form method="post">
    <p><b>${names.join(', ')}</b><small>${ends ? 'Ends' : 'Renews'} on ${day(currentPeriodEnd(account, subscription))}</small></p>
    <input type="hidden" name="subscription" value="${subscription.id}">
    <button name="action" value="${ends ? 'keep' : 'cancel'}">${ends ? 'Keep' : 'Cancel'} subscription</button>
    <button name="action" value="skip">Sandbox: end this period now</button>
  </form>`
}

function invoiceLine({ created, currency, status, total }: StripeObject): Html {
  return html`<li><span>${day(created)}<small>${status}</small></span><b>${money(total, currency)}</b></li>`
}

/** The billing portal: a customer's invoices, and subscriptions to cancel at the end of their period or to keep. */
export function portalPage(world: World, id: string, form?: URLSearchParams): Answer {
  const account: Account | undefined = world.notes.get(id)?.account
  const session = account?.find('billing_portal.session', id)
  if (!account || !session) throw noSuch('billing_portal.session', id)
  const customer = account.need('customer', session.customer)
  const subscriptions = account.all('subscription', customer.id).filter(isLive)

  if (form) {
    const chosen = subscriptions.find((subscription) => subscription.id === form.get('subscription'))
    if (!chosen) throw noSuch('subscription', form.get('subscription'))
    if (form.get('action') === 'skip') renew(account, chosen)
    else updateSubscription(account, chosen.id, { cancel_at_period_end: form.get('action') === 'cancel' })
    return redirect(session.url)
  }
  return page(
    'Billing portal',
    html`<section>
        ${session.return_url && html`<a href="${session.return_url}">Return to the shop</a>`}
        <h1>Billing portal<small>${customer.email}</small></h1>
        <h2>Invoices</h2>
        <ul>${account.where('invoice', 'customer', customer.id).reverse().map(invoiceLine)}</ul>
      </section>
      <section class="card">
        <h2>Subscriptions</h2>
        ${subscriptions.length > 0 ? subscriptions.map((subscription) => plan(account, subscription)) : html`<p>You have none.</p>`}
      </section>`,
  )
}
