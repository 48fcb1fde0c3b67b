import { type Context, Hono } from 'hono'
import { findPrices } from '../catalog.ts'
import { readCookie, startNewAttempt, writeCart } from '../cookies.ts'
import { digest } from '../digest.ts'
import { findOrder, type Order, subscriberOf } from '../orders.ts'
import { Message } from '../pages/message.tsx'
import { OrderPage } from '../pages/order.tsx'
import { basePath } from '../settings.ts'
import type { ShopEnv } from '../shop.ts'

function ownOrder(c: Context<ShopEnv>): Promise<Order | undefined> {
  return findOrder(c.var.shop, c.req.param('id') ?? '', readCookie(c, 'buyer'))
}

/** The same page whether the order is someone else's or does not exist. */
function noSuchOrder(c: Context<ShopEnv>): Response | Promise<Response> {
  c.status(404)
  return c.render(
    <Message icon="search" title="We can’t show this order">
      An order opens only in the browser that placed it. If you have paid, your payment is not affected.
    </Message>,
  )
}

/** Ends the purchase that led to this order, and answers whether that emptied the cart. A later cart is left alone. */
async function endAttempt(c: Context<ShopEnv>, { session, status }: Order): Promise<boolean> {
  const isCurrent = session.metadata?.shop_attempt === (await digest(readCookie(c, 'attempt') ?? ''))
  if (!isCurrent || session.status !== 'complete') return false
  startNewAttempt(c)
  if (status === 'failed') return false
  writeCart(c, [])
  return true
}

export const orders = new Hono<ShopEnv>()
  .get('/orders/:id', async (c) => {
    const order = await ownOrder(c)
    if (!order) return noSuchOrder(c)
    const offers = await findPrices(
      c.var.shop,
      order.items.flatMap(({ price }) => price?.id ?? []),
    )
    return c.render(<OrderPage order={order} offers={offers} emptiedCart={await endAttempt(c, order)} />)
  })
  .post('/orders/:id/portal', async (c) => {
    const { stripe, url } = c.var.shop
    const order = await ownOrder(c)
    const customer = order && subscriberOf(order)
    if (!customer) return noSuchOrder(c)
    return c.redirect(await stripe.portalUrl(customer, `${url}/orders/${order.session.id}`), 303)
  })
  // Where the API's checkouts return. A front end on another site leaves the buyer without our cookie.
  .get('/thanks/:id', async (c) => {
    const order = await ownOrder(c)
    if (order) return c.redirect(`${basePath(c.var.shop)}/orders/${order.session.id}`, 303)
    return c.render(
      <Message icon="check" title="Thank you">
        Your checkout has ended, and you can close this page.
      </Message>,
    )
  })
