// The built CLI's dashboard, reading a Supabase install through the Management API, in a real browser.
import { once } from 'node:events'
import { createServer, request } from 'node:http'
import axe from 'axe-core'
import { chromium } from 'playwright-core'
import { afterAll, afterEach, expect, onTestFinished, test } from 'vitest'
import { startProject } from '../support/project.ts'

const MARKUP = '<img src=x onerror=alert(1)>'

const { stripe, supabase, sql, cli, install, backfilled } = await startProject()
stripe.call('POST /v1/customers', { name: 'Ada' })
await install({ objects: ['customers'] })
await backfilled()

async function startDashboard() {
  const server = cli('dashboard --port 0')
  return { server, url: /http:\S+(?=\/)/.exec(await once(server.child.stdout, 'data'))[0] }
}

const { server, url } = await startDashboard()
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' })
afterAll(async () => {
  server.child.kill()
  await Promise.all([server, browser.close()])
})

afterEach(() => sql`with tasks as (delete from stripe._tasks where kind = 'event') delete from stripe.events`)

/** A fresh browser, whose test fails on a script error or on anything that the content security policy blocks. */
async function visit(options = {}, address = url) {
  const page = await browser.newPage(options)
  page.setDefaultTimeout(60_000)
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()))
  onTestFinished(async () => {
    await page.close()
    expect(faults).toEqual([])
  })
  await page.goto(address)
  return page
}

const verdict = (page, name) => page.getByRole('heading', { level: 1, name }).waitFor()

/** Has an event fail on the user's trigger. Once the trigger is gone, only the retry button will try it again. */
async function failEvent() {
  await sql.unsafe(`
    create or replace function refuse() returns trigger language plpgsql as $$ begin raise '${MARKUP}'; end $$;
    create trigger refuse before insert on stripe.customers for each row execute function refuse()`)
  const { id } = stripe.call('POST /v1/customers', { name: 'Grace' })
  const postpone = () => sql`
    update stripe._tasks set run_at = now() + interval '1 day'
    where kind = 'event' and lease is null and key = (select id from stripe.events where object_id = ${id}) returning 1`
  await expect.poll(postpone).toHaveLength(1)
  await sql`drop trigger refuse on stripe.customers`
  // The dashboard keeps a reading for some seconds, and that may still show another event.
  await expect.poll(async () => (await fetch(url)).text()).toContain(id)
  return () => sql`select from stripe.customers where id = ${id}`
}

function statusOf(path, options) {
  return new Promise((resolve, reject) => {
    request(url + path, options, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end(options.body)
  })
}

test('the page follows a backfill and charts events, without a reload', async () => {
  let releaseProducts
  const released = new Promise((resolve) => {
    releaseProducts = resolve
  })
  // The installer's own look at the list asks for one product.
  stripe.intercept(({ path, params }) => (path === '/v1/products' && params.limit > 1 ? released : undefined))
  await install({ objects: ['customers', 'products'] })
  const page = await visit()
  await verdict(page, 'Backfilling')
  await page.getByRole('row', { name: /^products 0 Backfilling/ }).waitFor()
  releaseProducts()
  await backfilled()
  stripe.call('POST /v1/products', { name: 'Coffee' })
  await verdict(page, 'Healthy')
  await page.getByRole('row', { name: /^products 1 Ready/ }).waitFor()
  await page.getByRole('img', { name: '1 event in the last hour' }).waitFor()
  expect((await page.locator('rect.byWebhook').boundingBox()).height).toBeGreaterThan(10)
  expect(await page.locator('circle.median').count()).toBe(1)
  expect(await page.title()).toBe('Healthy · stripe-mirror')

  await page.getByRole('link', { name: 'Week' }).click()
  await page.getByRole('img', { name: '1 event in the last week' }).waitFor()
})

test.each([true, false])(
  'a failed event is shown as text and retried, with JavaScript enabled: %s',
  async (javaScriptEnabled) => {
    const row = await failEvent()
    const page = await visit({ javaScriptEnabled })
    await verdict(page, 'Degraded')
    await page.getByText(`${MARKUP} (from the trigger refuse on stripe.customers)`, { exact: true }).waitFor()
    expect(await page.locator('img').count()).toBe(0)
    expect(await row()).toHaveLength(0)

    await page.getByRole('button', { name: /^Retry evt_/ }).click()
    await page.getByRole('status').getByText('Queued').waitFor()
    await expect.poll(() => supabase.cron.tick().then(row)).toHaveLength(1)
    if (javaScriptEnabled) await verdict(page, 'Healthy')
  },
)

test('it is accessible in light and dark, fits a phone, and holds no credential', async () => {
  await failEvent()
  const page = await visit({ viewport: { width: 360, height: 720 } })
  await page.evaluate(axe.source)
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme })
    const { violations } = await page.evaluate('axe.run()')
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
  }
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360)

  const held = JSON.stringify([await page.content(), await page.context().storageState()])
  const secrets = [supabase.token, stripe.secretKey, 'whsec_', new URL(supabase.databaseUrl).password]
  expect(secrets.filter((secret) => held.includes(secret))).toEqual([])
})

test("another origin's page can link to it, but neither read it nor press its button", async () => {
  await failEvent()
  const other = createServer((_, response) => {
    response.setHeader('content-type', 'text/html')
    response.end(
      `<a href="${url}/">Link</a><form method="post" action="${url}/retry"><button name="all">Post</button></form>`,
    )
  }).listen(0, '127.0.0.1')
  await once(other, 'listening')
  onTestFinished(() => other.close().closeAllConnections())
  const page = await browser.newPage()
  await page.goto(`http://127.0.0.1:${other.address().port}`)

  expect(
    await page.evaluate(
      (url) =>
        fetch(url).then(
          () => 'read',
          () => 'refused',
        ),
      url,
    ),
  ).toBe('refused')
  await page.getByRole('button').click()
  await page.getByText('only from its own page').waitFor()
  expect(await sql`select from stripe.events where state = 'failed'`).toHaveLength(1)
  await page.goBack()
  await page.getByRole('link').click()
  await verdict(page, 'Degraded')
  await page.close()
})

test.each([
  [403, '/', { headers: { host: 'shop.example' } }],
  [403, '/', { headers: { host: 'localhost.shop.example' } }],
  [403, '/', { headers: { origin: 'https://shop.example' } }],
  [403, '/retry', { method: 'POST', headers: { origin: 'null' }, body: 'all' }],
  [400, '/retry', { method: 'POST', body: '' }],
  [400, '/retry', { method: 'POST', body: 'event=%00' }],
  [404, '/retry', { method: 'POST', body: 'event=evt_unknown' }],
  [404, '/retry', { method: 'POST', body: 'event=evt_unknown', headers: { 'transfer-encoding': 'chunked' } }],
  [413, '/retry', { method: 'POST', body: `event=${'x'.repeat(2000)}` }],
  [200, '/?range=constructor', { headers: { host: 'localhost' } }],
])('it answers %i to %s (%#)', async (status, path, options) => {
  expect(await statusOf(path, options)).toBe(status)
})

test('a busy port is named, and an open page says when the dashboard has stopped', async () => {
  const second = await cli(`dashboard --port ${new URL(url).port}`)
  expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining('is in use. Choose another with --port') })

  const own = await startDashboard()
  const page = await visit({}, own.url)
  own.server.child.kill('SIGINT')
  expect(await own.server).toMatchObject({ status: 0 })
  await page.getByText('The dashboard has stopped').waitFor()
})
