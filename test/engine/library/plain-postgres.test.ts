// A Postgres that knows nothing of Supabase, accepts only TLS, and has a certificate from a private CA.
import { chmodSync, chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, inject, test } from 'vitest'
import { PostgresClient, runMigrations } from '../../../engine/index.ts'
import { openDatabase } from '../../../engine/postgres/database.ts'
import { MIGRATIONS } from '../../../engine/postgres/migrations.generated.ts'
import { startPostgres } from '../../../sandbox/postgres.ts'
import { createCertificates } from '../../support/certificates.ts'
import { runCli } from '../../support/cli.ts'
import { connect } from '../../support/database.ts'

const { ca, cert, key } = createCertificates('localhost')
const isRoot = process.getuid?.() === 0
const directory = mkdtempSync(join(isRoot ? '/tmp' : tmpdir(), 'stripe-mirror-tls-'))
const CA = save('ca.pem', ca)
const OTHER_CA = save('other.pem', createCertificates('localhost').ca)
let server

function save(name, text) {
  const path = join(directory, name)
  writeFileSync(path, text, { mode: 0o600 })
  // Under root, the server runs as `nobody`.
  if (isRoot) chownSync(path, 65534, 65534)
  return path
}

function urlOf(host, query = '', options = {}) {
  return `${server.url(options).replace('127.0.0.1', host)}${query && '?'}${query}`
}

/** A role without privileges, and a database that it owns. */
async function createApp(name) {
  const admin = connect(urlOf('localhost', 'sslmode=require'))
  await admin.unsafe(`create role ${name} login password '${server.password}'`)
  await admin.unsafe(`create database ${name} owner ${name}`)
  return { user: name, database: name }
}

async function usesTls(poolConfig) {
  const client = new PostgresClient({ poolConfig })
  const asked = client.query('select ssl from pg_stat_ssl where pid = pg_backend_pid()')
  return (await asked.finally(() => client.close())).rows[0].ssl
}

beforeAll(async () => {
  chmodSync(directory, 0o755)
  const files = { ssl_cert_file: save('cert.pem', cert), ssl_key_file: save('key.pem', key) }
  const hba_file = save('hba.conf', 'hostssl all all all scram-sha-256')
  server = await startPostgres({ settings: { ssl: 'on', hba_file, ...files } })
})

afterAll(async () => {
  await server?.stop()
  rmSync(directory, { recursive: true })
})

test.for([
  ['verify-full with the CA file', 'localhost', `sslmode=verify-full&sslrootcert=${CA}`],
  ['verify-full with the CA as an option', 'localhost', 'sslmode=verify-full', { ca }],
  ['the CA as an option alone', 'localhost', '', { ca }],
  ['verify-ca under another name', '127.0.0.1', `sslmode=verify-ca&sslrootcert=${CA}`],
  ['require, even with ssl: false', '127.0.0.1', 'sslmode=require', false],
  ['no-verify', '127.0.0.1', 'sslmode=no-verify'],
])('it connects with %s', async ([, host, query, ssl]) => {
  expect(await usesTls({ connectionString: urlOf(host, query), ssl })).toBe(true)
})

test.for([
  ['verify-full without the CA', 'localhost', 'sslmode=verify-full'],
  ['verify-full with another CA', 'localhost', `sslmode=verify-full&sslrootcert=${OTHER_CA}`],
  ['verify-full under another name', '127.0.0.1', `sslmode=verify-full&sslrootcert=${CA}`],
  ['verify-full with ssl: false', 'localhost', 'sslmode=verify-full', false],
  ['verify-full with rejectUnauthorized: false', 'localhost', 'sslmode=verify-full', { rejectUnauthorized: false }],
  ['the public CAs with rejectUnauthorized: false', 'localhost', 'sslrootcert=system', { rejectUnauthorized: false }],
  ['require with another CA', 'localhost', `sslmode=require&sslrootcert=${OTHER_CA}`],
  ['ssl: true without the CA', 'localhost', 'sslmode=require', true],
])('it refuses the certificate under %s', async ([, host, query, ssl]) => {
  await expect(usesTls({ connectionString: urlOf(host, query), ssl })).rejects.toMatchObject({
    code: 'database_unreachable',
    message: expect.stringContaining('sslrootcert'),
  })
})

test('it does not fall back to plain text, and names a CA file that is missing', async () => {
  await expect(usesTls({ connectionString: `${inject('superuserUrl')}?sslmode=require` })).rejects.toThrow(
    'TLS was asked',
  )
  await expect(usesTls({ connectionString: urlOf('localhost', 'sslrootcert=gone.pem') })).rejects.toThrow(
    /connection string.*gone\.pem/,
  )
})

/** What a pool says while it makes two connections. */
async function warningsOf(url, ssl?) {
  const warnings = []
  const db = openDatabase({ url, ssl, log: { warn: (_, message) => warnings.push(message) } })
  await Promise.all([1, 2].map(() => db.query('select pg_sleep(0.05)'))).finally(db.close)
  return warnings
}

test.for(['prefer', 'allow', 'require'])('under %s it says once that the certificate is not verified', async (mode) => {
  expect(await warningsOf(urlOf('localhost', `sslmode=${mode}`))).toEqual([
    expect.stringMatching(/localhost is not verified .*sslmode=verify-full/),
  ])
})

test('it says nothing of a verified connection, of a weaker one that was chosen, or of a local database', async () => {
  expect(await warningsOf(urlOf('localhost', `sslmode=verify-full&sslrootcert=${CA}`))).toEqual([])
  expect(await warningsOf(urlOf('localhost', 'sslmode=no-verify'))).toEqual([])
  expect(await warningsOf(urlOf('localhost'), { rejectUnauthorized: false })).toEqual([])
  expect(await warningsOf(`${inject('superuserUrl')}?sslmode=prefer`)).toEqual([])
})

test('it says so when a database that is not known to be local gets plain text', async () => {
  // Another spelling of 127.0.0.1, which only the resolver knows for one.
  const url = inject('superuserUrl').replace('127.0.0.1', '127.1')
  expect(await warningsOf(url)).toEqual([expect.stringMatching(/plain text.*no sslmode/)])
  expect(await warningsOf(`${url}?sslmode=prefer`)).toEqual([expect.stringMatching(/plain text.*offers no TLS/)])
  expect(await warningsOf(`${url}?sslmode=disable`)).toEqual([])
  expect(await warningsOf(url, false)).toEqual([])
})

test('racing migrations succeed beside clashing types, with no postgres role', async () => {
  const databaseUrl = urlOf('localhost', 'sslmode=verify-full', await createApp('racing'))
  const sql = connect(databaseUrl, { ssl: { ca } })
  await sql.unsafe(`
    create type subscription_status as enum ('mine');
    create type pricing_type as enum ('mine');
    create table customers (status subscription_status, pricing pricing_type);
    insert into customers values ('mine', 'mine');`)
  const inPublic = () => sql`
    select typname as name from pg_type where typnamespace = 'public'::regnamespace
    union all select proname from pg_proc where pronamespace = 'public'::regnamespace order by 1`
  const before = await inPublic()

  const applied = []
  const logger = { info: ({ version }) => applied.push(version) }
  await Promise.all([1, 2, 3, 4].map(() => runMigrations({ databaseUrl, ssl: { ca }, logger })))

  expect(applied.sort((a, b) => a - b)).toEqual(MIGRATIONS.map(({ version }) => version))
  expect(await sql`select from pg_roles where rolname = 'postgres'`).toEqual([])
  expect(await inPublic()).toEqual(before)
  expect(await sql`select * from customers`).toEqual([{ status: 'mine', pricing: 'mine' }])
})

test("the CLI uses TLS unasked, and honours libpq's variables in an env file", async () => {
  const DATABASE_URL = urlOf('localhost', '', await createApp('cli'))
  const run = (command, file, ...lines) =>
    runCli([command, '--env-file', save(file, lines.join('\n'))], { DATABASE_URL })
  const [unasked, verified, untrusted, status] = await Promise.all([
    run('migrate', 'unasked.env'),
    run('migrate', 'verified.env', 'PGSSLMODE=verify-full', `PGSSLROOTCERT=${CA}`),
    run('migrate', 'untrusted.env', 'PGSSLMODE=verify-full'),
    run('status', 'status.env', 'PGSSLMODE=verify-full'),
  ])
  expect([unasked, verified]).toMatchObject([
    { status: 0, stderr: expect.stringContaining('is not verified') },
    { status: 0, stderr: '' },
  ])
  expect(status.stdout).toContain('certificate')
  expect(untrusted).toMatchObject({ status: 1, stderr: expect.stringContaining('certificate') })
})
