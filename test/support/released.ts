import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { TestContext } from 'vitest'

const COMMIT = '2bdf245'
const ROOT = fileURLToPath(new URL('../../', import.meta.url))

/** The last release, built from git: its CLI's path and its library. The test is skipped in a clone that lacks it. */
export async function releasedPackage(context: Pick<TestContext, 'skip'>) {
  const folder = `${ROOT}.cache/released-${COMMIT}`
  if (!existsSync(folder)) {
    const archive = spawnSync('git', ['archive', COMMIT], { cwd: ROOT, maxBuffer: 2 ** 28 })
    context.skip(archive.status !== 0, `needs commit ${COMMIT}, which this clone does not have`)
    mkdirSync(`${ROOT}.cache`, { recursive: true })
    const draft = mkdtempSync(`${folder}-`)
    execFileSync('tar', ['-x', '--exclude=test'], { cwd: draft, input: archive.stdout })
    execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: draft })
    try {
      renameSync(draft, folder)
    } catch {
      // Another test file has built it meanwhile.
      rmSync(draft, { recursive: true })
    }
  }
  return { cli: `${folder}/dist/cli.js`, library: await import(`${folder}/dist/index.js`) }
}
