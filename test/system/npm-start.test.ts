import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { parse } from 'dotenv'
import { expect, onTestFinished, test } from 'vitest'
import { signedInClient } from '../support/supabase-js.ts'

test('`npm start` reaches a synced shop and an app that sells, whatever the environment holds, and ends cleanly', async () => {
  const nowhere = 'http://127.0.0.1:9'
  const decoys = { STRIPE_API_KEY: 'sk_live_decoy', STRIPE_API_URL: nowhere, SUPABASE_MANAGEMENT_URL: nowhere }
  const npm = spawn('npm', ['start'], { env: { ...process.env, ...decoys }, stdio: ['ignore', 'pipe', 'inherit'] })
  onTestFinished(() => void npm.kill())
  let output = ''
  for await (const text of npm.stdout.iterator({ destroyOnReturn: false })) {
    output += text
    if (output.includes('Ctrl-C')) break
  }
  const env = parse(readFileSync('.sandbox/env'))
  const shop = () => fetch(env.STOREFRONT_URL).then((response) => response.text())
  expect(output).toContain('customers: 300, done')

  const [, url, key, name] = /curl (\S+) -u (\S+): -d name="(.+)"/.exec(output)
  expect(await shop()).not.toContain(name)
  await fetch(url, { method: 'POST', headers: { authorization: `Bearer ${key}` }, body: new URLSearchParams({ name }) })
  await expect.poll(shop).toContain(name)

  expect(await (await fetch(env.APP_URL)).text()).toContain('Daybreak Notes')
  const { client } = await signedInClient({
    url: env.SUPABASE_URL,
    project: { keys: { publishable: env.SUPABASE_PUBLISHABLE_KEY } },
  })
  const reports = async () => (await client.from('reports').select()).data
  const { data: prices } = await client.from('stripe_prices').select('id').eq('product', 'pro')
  const { data: checkout } = await client.functions.invoke('stripe-billing/checkout', { body: { price: prices[0].id } })
  expect(await reports()).toEqual([])
  await fetch(checkout.url, { method: 'POST', body: new URLSearchParams({ action: 'pay' }), redirect: 'manual' })
  await expect.poll(reports).toHaveLength(3)

  npm.kill('SIGTERM')
  expect(await once(npm, 'exit')).toEqual([0, null])
  expect(existsSync('.sandbox/env')).toBe(false)
  await expect(shop()).rejects.toThrow()
  await expect.poll(() => fetch(env.APP_URL).catch(() => 'gone')).toBe('gone')
}, 300_000)
