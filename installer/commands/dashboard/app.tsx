import { type Context, Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { html } from 'hono/html'
import { describeError, MirrorError } from '../../../engine/base/errors.ts'
import { replay } from '../../../engine/forwarding/events.ts'
import { unreadable } from '../../../engine/status/problems.ts'
import type { Source } from '../../supabase/source.ts'
import { MONTH } from '../revenue/words.ts'
import { ownPageOnly } from './guard.ts'
import { Page } from './page.tsx'
import { RevenuePage } from './revenue/page.tsx'
import { shareReadings } from './revenue/reading.ts'
import { RANGES, type Range, shareSnapshots } from './snapshot.ts'

const MAX_FORM_BYTES = 1024

/** Only this process talks to the database or to Supabase. The browser gets HTML, and never a credential. */
export function createDashboard(source: Source): Hono {
  const app = new Hono()
  const snapshots = shareSnapshots(source)
  const readRevenue = shareReadings(source)
  const smallForm = bodyLimit({
    maxSize: MAX_FORM_BYTES,
    onError: (c) => c.text(`A form may have at most ${MAX_FORM_BYTES} bytes.`, 413),
  })

  app.use(ownPageOnly)

  app.get('/', async (c) => {
    const range = rangeOf(c)
    const page = (
      <Page
        source={source}
        range={range}
        snapshot={await snapshots.get(range)}
        retried={c.req.query('retried') !== undefined}
      />
    )
    return c.html(html`<!doctype html>${page}`)
  })

  app.get('/revenue', async (c) => {
    const { currency, month, retention } = c.req.query()
    if (month !== undefined && !MONTH.test(month)) return c.text('A month is written as 2026-03.', 400)
    const wanted = { currency, retention: retention === 'revenue' ? retention : undefined } as const
    const page = (
      <RevenuePage place={source.name} reading={await readRevenue(month).catch(unreadable)} wanted={wanted} />
    )
    return c.html(html`<!doctype html>${page}`)
  })

  app.post('/retry', smallForm, async (c) => {
    const form = new URLSearchParams(await c.req.text())
    const id = form.has('all') ? undefined : (form.get('event') ?? '')
    if (id !== undefined && !/^[!-~]+$/.test(id)) return c.text('Name an event to retry, or all.', 400)
    await replay(source.db, { id, state: 'failed' })
    snapshots.forget()
    return c.redirect(`/?range=${rangeOf(c)}&retried#failed`, 303)
  })

  app.onError((error, c) =>
    c.text(describeError(error), error instanceof MirrorError && error.code === 'not_found' ? 404 : 500),
  )
  return app
}

function rangeOf(c: Context): Range {
  const range = c.req.query('range') ?? ''
  return Object.hasOwn(RANGES, range) ? (range as Range) : 'hour'
}
