import { type Context, Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { HTTPException } from 'hono/http-exception'
import { jsxRenderer } from 'hono/jsx-renderer'
import { getPath } from 'hono/utils/url'
import { describeError } from '../../engine/base/errors.ts'
import { Message } from './pages/message.tsx'
import { api } from './routes/api.ts'
import { browse } from './routes/browse.tsx'
import { cart } from './routes/cart.tsx'
import { orders } from './routes/orders.tsx'
import { ownFormsOnly, securityHeaders } from './security.tsx'
import { basePath, SLUG } from './settings.ts'
import type { Shop, ShopEnv } from './shop.ts'

const MAX_BODY_BYTES = 64 * 1024

export function createStorefront(shop: Shop): Hono<ShopEnv> {
  return new Hono<ShopEnv>({ getPath: (request) => withoutPrefix(shop, getPath(request)) })
    .use((c, next) => {
      c.set('shop', shop)
      return next()
    })
    .use(securityHeaders, jsxRenderer())
    .post('*', bodyLimit({ maxSize: MAX_BODY_BYTES, onError: tooLarge }))
    .route('/api', api)
    .all('/api/*', (c) => c.json({ error: 'No such route.' }, 404))
    .post('*', ownFormsOnly)
    .route('/', browse)
    .route('/', cart)
    .route('/', orders)
    .notFound(notFound)
    .onError(failed)
}

/** A proxy may pass on the public path or strip it, and Supabase passes on only the function's name. */
function withoutPrefix(shop: Shop, path: string): string {
  const prefix = [basePath(shop), `/${SLUG}`].find((start) => start && `${path}/`.startsWith(`${start}/`)) ?? ''
  return path.slice(prefix.length).replace(/\/$/, '') || '/'
}

function tooLarge(c: Context): Response {
  return c.json({ error: `body must be at most ${MAX_BODY_BYTES} bytes`, field: 'body' }, 413)
}

function notFound(c: Context): Response | Promise<Response> {
  c.status(404)
  return c.render(
    <Message icon="search" title="Page not found">
      The link may be mistyped, or the product may no longer be sold.
    </Message>,
  )
}

function failed(error: Error, c: Context): Response | Promise<Response> {
  if (error instanceof HTTPException) return error.getResponse()
  console.error(`${c.req.method} ${c.req.routePath} failed: ${describeError(error)}`)
  c.status(500)
  if (c.req.path.startsWith('/api/')) return c.json({ error: 'The shop could not answer. Its log has the reason.' })
  return c.render(
    <Message icon="alert" title="Something went wrong">
      The fault is on our side, and your cart is safe. Please try again in a moment.
    </Message>,
  )
}
