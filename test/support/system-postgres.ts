import { execFileSync } from 'node:child_process'
import { chmodSync, mkdtempSync, rmSync } from 'node:fs'
import { freePort } from '../../sandbox/ports.ts'

/** Debian's Postgres 15, and conda-forge's 18 where POSTGRES_18 names its environment. */
export const PROGRAMS = {
  15: '/usr/lib/postgresql/15/bin',
  18: process.env.POSTGRES_18 && `${process.env.POSTGRES_18}/bin`,
}

/** One of those on loopback. Its superuser is `admin`, and no role needs a password. */
export async function startSystemPostgres(version, settings = '') {
  const folder = mkdtempSync(`/tmp/stripe-mirror-pg${version}-`)
  chmodSync(folder, 0o777)
  const port = await freePort()
  const run = (program, ...args) =>
    execFileSync(`${PROGRAMS[version]}/${program}`, args, {
      cwd: folder,
      stdio: 'ignore',
      ...(process.getuid() === 0 && { uid: 65534, gid: 65534 }),
    })
  run('initdb', 'data', '--username=admin', '--auth=trust', '--encoding=UTF8', '--locale=C', '--no-sync')
  run('pg_ctl', 'start', '-D', 'data', '-l', 'log', '-o', `-p ${port} -h 127.0.0.1 -k '' -c fsync=off ${settings}`)

  return {
    url: (user, database = 'postgres') => `postgresql://${user}@127.0.0.1:${port}/${database}`,
    run,
    stop() {
      run('pg_ctl', 'stop', '-D', 'data', '-m', 'immediate')
      rmSync(folder, { recursive: true })
    },
  }
}
