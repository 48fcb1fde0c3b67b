import { type Context, Hono } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { SESSION_ID } from '../../../engine/billing/sessions.ts'
import { findConflict, type Item, MAX_QUANTITY, priceItems, withQuantity } from '../cart.ts'
import { explainRefusal, startCheckout } from '../checkout.ts'
import { fitsInCookie, identify, readCart, startNewAttempt, writeCart } from '../cookies.ts'
import { CartPage } from '../pages/cart.tsx'
import { basePath } from '../settings.ts'
import type { ShopEnv } from '../shop.ts'

const BAD_QUANTITY = `Please choose a quantity from 1 to ${MAX_QUANTITY}.`

async function showCart(c: Context<ShopEnv>, problem?: string, status: ContentfulStatusCode = 200): Promise<Response> {
  const cart = await priceItems(c.var.shop, readCart(c))
  c.status(status)
  return c.render(<CartPage cart={cart} problem={problem ?? findConflict(cart.lines)} />)
}

function save(c: Context<ShopEnv>, items: Item[]): Response {
  writeCart(c, items)
  // Now rather than at checkout, where the two halves of a double click would each be given their own.
  identify(c)
  return c.redirect(`${basePath(c.var.shop)}/cart`, 303)
}

/** The quantity is NaN unless it is a whole number. */
async function readForm(c: Context<ShopEnv>): Promise<Item> {
  const form = new URLSearchParams(await c.req.text())
  const quantity = form.get('quantity')?.trim() ?? '1'
  return { price: form.get('price') ?? '', quantity: /^\d+$/.test(quantity) ? Number(quantity) : Number.NaN }
}

export const cart = new Hono<ShopEnv>()
  .get('/cart', (c) => showCart(c))
  .post('/cart/add', async (c) => {
    const { price, quantity } = await readForm(c)
    const before = readCart(c)
    const total = quantity + (before.find((item) => item.price === price)?.quantity ?? 0)
    if (!(quantity >= 1 && quantity <= MAX_QUANTITY)) return showCart(c, BAD_QUANTITY, 400)
    if (total > MAX_QUANTITY) return showCart(c, `An order can hold at most ${MAX_QUANTITY} of one item.`, 409)

    const items = withQuantity(before, price, total)
    const { lines, withdrawn } = await priceItems(c.var.shop, items)
    if (withdrawn.some((item) => item.price === price)) return showCart(c, 'Sorry, that item is no longer sold.', 409)
    if (!fitsInCookie(items)) return showCart(c, 'Your cart is full. Please check out, then start another.', 409)
    const conflict = findConflict(lines)
    return conflict ? showCart(c, `That was not added. ${conflict}`, 409) : save(c, items)
  })
  .post('/cart/update', async (c) => {
    const { price, quantity } = await readForm(c)
    if (!(quantity <= MAX_QUANTITY)) return showCart(c, BAD_QUANTITY, 400)
    const items = readCart(c)
    return save(c, items.some((item) => item.price === price) ? withQuantity(items, price, quantity) : items)
  })
  .post('/checkout', async (c) => {
    const { shop } = c.var
    const { lines, withdrawn } = await priceItems(shop, readCart(c))
    if (withdrawn.length > 0) return showCart(c, 'Please remove what is no longer sold, then check out.', 409)
    if (lines.length === 0) return c.redirect(`${basePath(shop)}/cart`, 303)
    const conflict = findConflict(lines)
    if (conflict) return showCart(c, conflict, 409)

    const urls = { successUrl: `${shop.url}/orders/${SESSION_ID}`, cancelUrl: `${shop.url}/cart` }
    try {
      return c.redirect(await startCheckout(shop, { lines, ...identify(c), ...urls }), 303)
    } catch (error) {
      const { message, status } = explainRefusal(error)
      // Stripe would replay its failure for a day.
      startNewAttempt(c)
      return showCart(c, message, status)
    }
  })
