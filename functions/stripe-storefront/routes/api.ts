import { type Context, Hono } from 'hono'
import { cors } from 'hono/cors'
import { HTTPException } from 'hono/http-exception'
import * as v from 'valibot'
import { fields, quantityUpTo } from '../../../engine/billing/input.ts'
import { Refusal } from '../../../engine/billing/refusal.ts'
import { SESSION_ID, withSessionId } from '../../../engine/billing/sessions.ts'
import { findConflict, MAX_LINES, MAX_QUANTITY, priceItems } from '../cart.ts'
import { findProduct, listProducts } from '../catalog.ts'
import { explainRefusal, startCheckout, startCheckoutFor } from '../checkout.ts'
import { identify, readCookie } from '../cookies.ts'
import { filterSchema } from '../filter.ts'
import type { Shop, ShopEnv } from '../shop.ts'

const PRICE = 'must be the id of a price'
const ITEMS = `must be a list of 1 to ${MAX_LINES} items`

const itemSchema = fields({ price: v.pipe(v.string(PRICE), v.nonEmpty(PRICE)), quantity: quantityUpTo(MAX_QUANTITY) })

const checkoutSchema = fields({
  items: v.pipe(v.array(itemSchema, ITEMS), v.nonEmpty(ITEMS), v.maxLength(MAX_LINES, ITEMS)),
})

function refuse(field: string, problem: string): never {
  throw new HTTPException(400, { res: Response.json({ error: `${field} ${problem}`, field }) })
}

function parse<T>(schema: v.GenericSchema<unknown, T>, input: unknown): T {
  const result = v.safeParse(schema, input, { abortEarly: true })
  if (result.success) return result.output
  const [issue] = result.issues
  return refuse(v.getDotPath(issue)?.replace(/\.(\d+)/, '[$1]') ?? 'body', issue.message)
}

/** A front end that sends its own key may repeat the request before it has any cookie. */
function identifyCaller(c: Context<ShopEnv>): { buyer?: string; attempt: string } {
  const key = c.req.header('idempotency-key')
  if (key === undefined) return { buyer: identify(c).buyer, attempt: crypto.randomUUID() }
  // Two buyers with one key and one cart would share a session.
  if (key.length < 16) refuse('Idempotency-Key', 'must be a random value of at least 16 characters')
  return { buyer: readCookie(c, 'buyer'), attempt: key }
}

function returnUrls({ url, returnUrl }: Shop): { successUrl: string; cancelUrl: string } {
  if (!returnUrl) return { successUrl: `${url}/thanks/${SESSION_ID}`, cancelUrl: `${url}/` }
  return { successUrl: withSessionId(returnUrl), cancelUrl: returnUrl }
}

export const api = new Hono<ShopEnv>()
  .use(cors())
  .get('/products', async (c) => c.json(await listProducts(c.var.shop, parse(filterSchema, c.req.query()))))
  .get('/products/:id', async (c) => {
    const product = await findProduct(c.var.shop, c.req.param('id'))
    return product ? c.json(product) : c.json({ error: 'The shop does not offer this product.' }, 404)
  })
  .post('/checkout', async (c) => {
    // No form can send this type, so another site cannot post here with a buyer's cookies.
    if (!/^application\/json\b/i.test(c.req.header('content-type') ?? '')) {
      refuse('Content-Type', 'must be application/json')
    }
    const { items } = parse(checkoutSchema, await c.req.json().catch(() => refuse('body', 'must be valid JSON')))
    const { shop } = c.var
    const { lines, withdrawn } = await priceItems(shop, items)
    items.forEach(({ price }, index) => {
      const field = `items[${index}].price`
      if (withdrawn.some((item) => item.price === price)) refuse(field, 'is not a price that the shop offers')
      if (items.findIndex((item) => item.price === price) < index) refuse(field, 'repeats an earlier item')
    })
    const conflict = findConflict(lines)
    if (conflict) refuse('items', `cannot be bought together. ${conflict}`)

    const purchase = { lines, ...identifyCaller(c), ...returnUrls(shop) }
    try {
      const user = await shop.authenticate?.(c.req.raw)
      return c.json(user ? await startCheckoutFor(user, shop, purchase) : { url: await startCheckout(shop, purchase) })
    } catch (error) {
      if (error instanceof Refusal) return error.toResponse()
      const { message, status } = explainRefusal(error)
      return status === 400 ? refuse('items', `were refused. ${message}`) : c.json({ error: message }, status)
    }
  })
