import { SupabaseManagementAPI } from 'supabase-management-js'
import { afterAll, afterEach, describe, expect, test } from 'vitest'
import { startSupabase } from '../../sandbox/supabase/index.ts'

const supabase = await startSupabase({ cron: 'manual' })
const { edge, management, ref, sql } = supabase
const api = new SupabaseManagementAPI({ accessToken: supabase.token, baseUrl: management.url })
const defaults = { ...edge.options }

afterAll(supabase.stop)
afterEach(() => void Object.assign(edge.options, defaults))

const call = (path, init?) => fetch(`${supabase.url}/functions/v1/${path}`, init)
const serving = (expression) => `Deno.serve(async (request) => ${expression})`

function deploy(slug, files, metadata = {}, parameters = {}) {
  const file = Object.entries(files).map(([name, text]) => new File([text], name))
  return api.deployAFunction(
    ref,
    { file, metadata: { entrypoint_path: file[0].name, verify_jwt: false, ...metadata } },
    { slug, ...parameters },
  )
}

describe('the Management API', () => {
  test('loses a deploy that overlaps another', async () => {
    const source = { 'index.ts': serving('new Response()') }
    const answers = await Promise.all(['a', 'b', 'c', 'd'].map((slug) => deploy(slug, source)))

    expect(answers.map(({ status }) => status)).toEqual([201, 201, 201, 201])
    expect((await api.listAllFunctions(ref)).data.filter(({ slug }) => slug.length === 1).length).toBeLessThan(4)
  })

  test('activates a bundled upload of several files, whose import map names an npm package', async () => {
    const files = {
      'functions/multi/index.ts': `import { app } from '../app.ts'\nDeno.serve(app.fetch)`,
      'functions/app.ts': `import { Hono } from 'hono'\nexport const app = new Hono().get('/multi/x', (c) => c.text('hi'))`,
      'deno.json': JSON.stringify({ imports: { hono: 'npm:hono@4' } }),
    }
    const { data } = await deploy('multi', files, { import_map_path: 'deno.json' }, { bundleOnly: true })
    expect((await call('multi/x')).status).toBe(404)

    await api.bulkUpdateFunctions(ref, [data])
    expect(await (await call('multi/x')).text(), JSON.stringify(edge.logs)).toBe('hi')
  })

  test('answers the last statement that had rows, in the types of the hosted API', async () => {
    const query = `select 1; select 5::int8 as small, 9007199254740993 as big, '2026-01-02'::timestamptz as at; select where false`
    expect((await api.runAQuery(ref, { query })).data).toEqual([
      { small: 5, big: '9007199254740993', at: '2026-01-02 00:00:00+00' },
    ])
    const withJson = await api.runAQuery(ref, { query: `select $1::jsonb -> 'a' as a`, parameters: ['{"a":1}'] })
    expect(withJson.data).toEqual([{ a: 1 }])
  })

  test('refuses writes in read-only mode and without the permission', async () => {
    const write = { query: 'create table t ()' }
    const accessToken = management.createToken({ without: ['database_write', 'edge_functions_read'] })
    const reader = new SupabaseManagementAPI({ accessToken, baseUrl: management.url })
    await expect(reader.runAQuery(ref, write)).rejects.toThrow('25006')
    await expect(reader.listAllFunctions(ref)).rejects.toMatchObject({ status: 403 })

    await supabase.setReadOnly(true)
    await expect(api.runAQuery(ref, write)).rejects.toThrow('25006')
    expect((await api.getReadonlyModeStatus(ref)).data.enabled).toBe(true)
    await supabase.setReadOnly(false)
  })
})

describe('the Edge gateway', () => {
  test('passes secrets, serves HTML as text, and lets the public key through verify_jwt', async () => {
    await api.bulkCreateSecrets(ref, [{ name: 'GREETING', value: 'hello' }])
    const page = serving(`new Response(Deno.env.get('GREETING'), { headers: { 'content-type': 'text/html' } })`)
    await edge.deploy('page', page, { verifyJwt: true })

    expect((await call('page')).status).toBe(401)
    const response = await call('page', { headers: { apikey: supabase.project.keys.publishable } })
    expect([response.headers.get('content-type'), await response.text()]).toEqual(['text/plain', 'hello'])
  })

  test('keeps a fresh isolate alive for waitUntil, and for nothing else', async () => {
    edge.options.isolates = 'fresh'
    const later = (text, ms) => `new Promise((done) => setTimeout(() => done(console.log('${text}')), ${ms}))`
    const source = `(${later('dropped', 5000)}, EdgeRuntime.waitUntil(${later('kept', 100)}), new Response())`
    await edge.deploy('later', serving(source))
    await call('later')

    await expect.poll(() => edge.alive('later')).toBe(0)
    expect(edge.logs.filter(({ slug }) => slug === 'later').map(({ line }) => line)).toEqual(['kept'])
  })

  test.runIf(process.platform === 'linux')('ends an isolate that uses up its CPU time', async () => {
    edge.options.cpuMs = 200
    await edge.deploy('spin', serving('{ for (;;); }'))
    expect((await call('spin')).status).toBe(546)
  })

  test('reports a function that does not boot, and one that never answers', async () => {
    await edge.deploy('broken', 'this is not TypeScript')
    expect((await call('broken')).status).toBe(503)

    edge.options.wallClockMs = 500
    await edge.deploy('silent', serving('new Promise(() => {})'))
    expect((await call('silent')).status).toBe(504)
  })
})

test('a cron job made by `postgres` calls a function with a secret from Vault', async () => {
  await edge.deploy('echo', serving(`new Response(request.headers.get('x-secret'))`))
  await sql`create extension if not exists pg_cron`
  await sql`create extension if not exists pg_net with schema extensions`
  await sql`select vault.create_secret('hush', 'name')`
  const command = `select net.http_post('${supabase.url}/functions/v1/echo',
    headers := jsonb_build_object('x-secret', decrypted_secret)) from vault.decrypted_secrets`

  await expect(sql`select cron.schedule('job', '60 seconds', ${command})`).rejects.toThrow('invalid schedule')
  await expect(sql`delete from cron.job`).rejects.toThrow('permission denied')
  await sql`select cron.schedule('job', '1 seconds', ${command})`
  supabase.cron.automatic = true

  await expect.poll(() => sql`select content from net._http_response limit 1`).toEqual([{ content: 'hush' }])
  expect(await sql`select distinct status from cron.job_run_details`).toEqual([{ status: 'succeeded' }])
  supabase.cron.automatic = false
})
