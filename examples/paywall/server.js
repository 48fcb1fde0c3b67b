// Serves the pages, and nothing else: the browser talks to Supabase itself, so any static host can take its place.
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { serve } from '@hono/node-server'
import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'
import { secureHeaders } from 'hono/secure-headers'

const { SUPABASE_URL: url = '', SUPABASE_PUBLISHABLE_KEY: key = '', PORT: port = 3000 } = process.env
// Every visitor is sent this key, so a secret one must not get through by mistake.
if (!URL.canParse(url) || !key.startsWith('sb_publishable_')) {
  console.error("Set SUPABASE_URL to the project's URL, and SUPABASE_PUBLISHABLE_KEY to its sb_publishable_... key.")
  process.exit(1)
}

const root = fileURLToPath(new URL('public', import.meta.url))
const library = createRequire(import.meta.url).resolve('@supabase/supabase-js/dist/umd/supabase.js')
const config = `export default ${JSON.stringify({ url, key })}`

const app = new Hono()
  .use(secureHeaders({ contentSecurityPolicy: { defaultSrc: ["'self'"], connectSrc: [new URL(url).origin] } }))
  .get('/config.js', (c) => c.body(config, 200, { 'content-type': 'text/javascript' }))
  .get('/supabase-js.js', serveStatic({ path: library }))
  .on('GET', ['/reports', '/account', '/sign-in'], serveStatic({ root, path: 'index.html' }))
  .get('*', serveStatic({ root }))

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(port) }, ({ port }) => {
  console.log(`The app is at http://127.0.0.1:${port}`)
})
