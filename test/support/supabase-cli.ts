import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { installOnDemand } from './peers.ts'

const OFFLINE = ['DO_NOT_TRACK', 'SUPABASE_TELEMETRY_DISABLED', 'SUPABASE_NO_UPDATE_NOTIFIER', 'SUPABASE_NO_KEYRING']

/** Runs the official CLI, with a home of its own and a profile that knows only this sandbox. It rejects on failure. */
export async function supabaseCli(supabase, args: string, cwd = '.') {
  const tool = await installOnDemand('supabase-cli', ['supabase@3.5.0'])
  const home = mkdtempSync(join(tmpdir(), 'stripe-mirror-supabase-cli-'))
  const { url } = supabase.management
  const profile = join(home, 'profile.yaml')
  writeFileSync(profile, `name: sandbox\napi_url: ${url}\ndashboard_url: ${url}\nproject_host: localhost\n`)
  const env = {
    ...Object.fromEntries(OFFLINE.map((name) => [name, '1'])),
    PATH: process.env.PATH,
    HOME: home,
    SUPABASE_ACCESS_TOKEN: supabase.token,
  }
  const line = [...args.split(' '), '--yes', '--profile', profile]
  const running = promisify(execFile)(join(tool, 'node_modules/.bin/supabase'), line, { env, cwd, maxBuffer: 2 ** 26 })
  running.child.stdin.end()
  return running.finally(() => rmSync(home, { recursive: true }))
}
