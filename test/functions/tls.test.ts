// A hosted database offers TLS, with a certificate from a CA that the Edge Runtime trusts.
import { chmodSync, chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { createCertificates } from '../support/certificates.ts'
import { startProject } from '../support/project.ts'

// Under root, the server runs as `nobody`.
const isRoot = process.getuid?.() === 0
const directory = mkdtempSync(join(isRoot ? '/tmp' : tmpdir(), 'stripe-mirror-tls-'))
const file = (name) => join(directory, name)
chmodSync(directory, 0o755)
afterAll(() => rmSync(directory, { recursive: true }))
for (const [name, pem] of Object.entries(createCertificates('localhost'))) {
  writeFileSync(file(name), pem, { mode: 0o600 })
  if (isRoot) chownSync(file(name), 65534, 65534)
}

const settings = { ssl: 'on', ssl_cert_file: file('cert'), ssl_key_file: file('key') }
const project = await startProject({ settings, isolates: 'fresh' })
const { stripe, supabase, sql } = project
const databaseUrl = supabase.databaseUrl.replace('127.0.0.1', 'localhost')
const logged = () => supabase.edge.logs.map(({ line }) => line).join('\n')

/** Delivers a new customer, and answers whether it was written over TLS. */
async function isEncrypted(platform) {
  Object.assign(supabase.edge.platform, platform)
  const { id } = stripe.call('POST /v1/customers', {})
  await stripe.deliveries.settled()
  return (await sql`select ssl from public.writes where id = ${id}`)[0]?.ssl
}

test('the functions use TLS, asked or not, and say so if a certificate that they need not trust makes them do without', async () => {
  supabase.project.pooler.host = 'localhost'
  Object.assign(supabase.edge.platform, { DENO_CERT: file('ca'), SUPABASE_DB_URL: `${databaseUrl}?sslmode=require` })
  stripe.call('POST /v1/customers', { name: 'Backfilled' })
  await project.install({ objects: 'customers' })
  await project.backfilled()
  expect(await sql`select name from stripe.customers`).toEqual([{ name: 'Backfilled' }])

  await sql.unsafe(`
    create table public.writes (id text, ssl boolean);
    create function public.note() returns trigger language plpgsql as $$ begin
      insert into public.writes select new.id, ssl from pg_stat_ssl where pid = pg_backend_pid();
      return new;
    end $$;
    create trigger note after insert on stripe.customers for each row execute function public.note()`)
  expect(await isEncrypted({ SUPABASE_DB_URL: databaseUrl })).toBe(true)
  expect(logged()).not.toContain('plain text')
  delete supabase.edge.platform.DENO_CERT
  expect(await isEncrypted({})).toBe(false)
  await expect.poll(logged).toMatch(/localhost is in plain text.*TLS failed.*certificate/)
  const { problems } = JSON.parse((await project.cli('doctor --json')).stdout)
  expect(problems).toContainEqual(expect.objectContaining({ code: 'connection_unprotected', severity: 'notice' }))

  supabase.edge.platform.SUPABASE_DB_URL = `${databaseUrl}?sslmode=require`
  expect((await project.deliver(stripe.all('event')[0])).status).toBe(503)
})
