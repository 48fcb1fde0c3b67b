import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { runCli } from './cli.ts'
import { test as withMirror } from './library.ts'

/** `cli` is a Stripe account in the shared database, and a way to run commands for it that end with the test. */
export const test = withMirror.extend({
  async cli({ mirror, onTestFinished }, use) {
    const opened = await mirror()
    const { stripe, databaseUrl } = opened
    const env = { DATABASE_URL: databaseUrl, STRIPE_API_KEY: stripe.secretKey, STRIPE_API_URL: stripe.url }
    function run(line, variables = {}, cwd = undefined) {
      const running = runCli(line.split(' '), { ...env, ...variables }, { cwd })
      onTestFinished(() => void running.child.kill('SIGKILL'))
      return running
    }
    await use({ ...opened, env, run })
  },
  async folder({ onTestFinished }, use) {
    await use((files) => {
      const root = mkdtempSync(join(tmpdir(), 'stripe-mirror-cli-'))
      onTestFinished(() => rmSync(root, { recursive: true }))
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(root, name)), { recursive: true })
        writeFileSync(join(root, name), content)
      }
      return root
    })
  },
}).concurrent

/** Resolves once a command has printed this, and rejects if it ends first. */
export function printed(running, text) {
  return new Promise((resolve, reject) => {
    const look = () => (running.output.stdout + running.output.stderr).includes(text) && resolve(running.output.stdout)
    running.child.stdout.on('data', look)
    running.child.stderr.on('data', look)
    running.then(({ stderr }) => reject(new Error(`It ended without printing "${text}": ${stderr}`)))
    look()
  })
}

export function stop(running, signal = 'SIGINT') {
  running.child.kill(signal)
  return running
}
