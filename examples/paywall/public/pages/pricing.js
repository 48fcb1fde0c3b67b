import { billing, isMember, manageBilling, PRODUCT, supabase } from '../client.js'
import { fill, onClick } from '../view.js'

/** The plans come from the mirror, so a price that you add in Stripe shows here. */
export async function pricing(user) {
  const [{ data: product }, { data: prices }, member] = await Promise.all([
    supabase.from('stripe_products').select('name, marketing_features').eq('id', PRODUCT).maybeSingle().throwOnError(),
    supabase
      .from('stripe_prices')
      .select()
      .eq('product', PRODUCT)
      .gt('unit_amount', 0)
      .order('unit_amount')
      .throwOnError(),
    isMember(),
  ])
  if (!product || prices.length === 0) throw new Error(`Stripe has no product "${PRODUCT}" with a price.`)

  const plans = prices.map((price) => {
    const name = price.nickname ?? product.name
    const choose = () => (user ? checkout(price.id) : location.assign('/sign-in'))
    return fill('plan', {
      name,
      amount: money(price),
      period: period(price),
      features: product.marketing_features.map(({ name }) =>
        Object.assign(document.createElement('li'), { textContent: name }),
      ),
      action: member ? onClick(manageBilling, 'Manage billing') : onClick(choose, `Choose ${name}`),
    })
  })
  return fill('pricing', { plans })
}

async function checkout(price) {
  const { url } = await billing('checkout', {
    price,
    successUrl: `${location.origin}/reports`,
    cancelUrl: `${location.origin}/`,
  })
  location.assign(url)
}

/** Stripe counts most currencies in hundredths, even some that have no cents. These are the exceptions. */
const WHOLE = /bif|clp|djf|gnf|jpy|kmf|krw|mga|pyg|rwf|vnd|vuv|xaf|xof|xpf/
const THOUSANDTHS = /bhd|jod|kwd|omr|tnd/

function money({ unit_amount, currency }) {
  const format = new Intl.NumberFormat(undefined, {
    style: 'currency',
    currency,
    trailingZeroDisplay: 'stripIfInteger',
  })
  return format.format(unit_amount / (WHOLE.test(currency) ? 1 : THOUSANDTHS.test(currency) ? 1000 : 100))
}

function period({ recurring }) {
  if (!recurring) return 'once'
  const { interval, interval_count: count } = recurring
  return count > 1 ? `every ${count} ${interval}s` : `a ${interval}`
}
