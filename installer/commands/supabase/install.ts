import { sleep } from '../../../engine/base/time.ts'
import { inSchema } from '../../../engine/postgres/database.ts'
import { type ObjectProgress, PROGRESS_QUERY } from '../../../engine/reads/progress.ts'
import type { Management } from '../../../functions/stripe-setup/management.ts'
import { defineCommand, INTERRUPTED } from '../../cli/command.ts'
import { hasEnded, showProgress } from '../../cli/progress.ts'
import { toggle } from '../../cli/settings.ts'
import { bullets } from '../../cli/steps.ts'
import { progressStream, stepReporter } from '../../cli/terminal.ts'
import { install } from '../../supabase/install.ts'
import { installSettings } from '../../supabase/install-settings.ts'
import { checkReachable, readStack, remainingSteps } from '../../supabase/self-hosted/stack.ts'
import { CUSTOM_DOMAIN_NOTE, shopSettings, shopVariables } from '../storefront.ts'

// Half of the Management API's rate limit.
const POLL_MS = 1000
const STALL_MINUTES = 10

export const supabaseInstall = defineCommand({
  usage: 'install',
  description:
    'Install into a Supabase project. Run it again to upgrade, repair, rotate the key or change an option. ' +
    'An option that is left out stays as it was, and --no-<switch> turns a switch off.',
  settings: {
    ...installSettings,
    wait: toggle('--wait', 'Follow the backfill until it ends'),
    ...shopSettings,
  },
  async run(values, { env, json, report }) {
    const stream = progressStream(json)
    const reporter = stepReporter(stream)
    let onInterrupt = 'Stopped. Run the same command again to finish the install.'
    process.once('SIGINT', () => {
      console.error(`\n${onInterrupt}`)
      process.exit(INTERRUPTED)
    })

    const stack = values.selfHosted ? readStack(values.selfHosted, values) : undefined
    if (stack) checkReachable(stack, values.stripeApiUrl)
    const options = { ...values, inheritedUrl: env.SUPABASE_URL, secrets: shopVariables(values) }
    const [installation, { management }] = await install(options, reporter)
    const { version, schema, functions } = installation
    if (stack) reporter.warn(remainingSteps(stack))
    else if (values.storefront) reporter.warn(CUSTOM_DOMAIN_NOTE)

    onInterrupt = 'Stopped watching. The backfill goes on, and `stripe-mirror supabase status` shows it.'
    const progress = values.wait ? await followBackfill(management, schema, stream) : undefined
    const lines = [
      `\nstripe-mirror ${version} is installed. Stripe's data is in the schema "${schema}".`,
      !progress && 'Any backfill runs in the background, and `stripe-mirror supabase status` shows it.',
      functions.billing &&
        `Signed-in users can check out at ${functions.billing}/checkout. For policies, run \`stripe-mirror supabase expose\` once.`,
      functions.storefront && `The shop is at ${values.url ?? functions.storefront}`,
    ]
    report({ ...installation, progress }, lines.filter(Boolean).join('\n'))
  },
})

async function followBackfill(
  management: Management,
  schema: string,
  stream: NodeJS.WriteStream,
): Promise<ObjectProgress[]> {
  stream.write('\nBackfill\n')
  const display = showProgress(stream)
  let last = { reading: '', at: 0 }
  for (; ; await sleep(POLL_MS)) {
    const objects = await management.query<ObjectProgress>(inSchema(PROGRESS_QUERY, schema))
    if (objects.every(hasEnded)) {
      display.finish(objects)
      const failed = objects.filter(({ status, unavailable }) => status === 'error' && !unavailable)
      if (failed.length === 0) return objects
      const reasons = failed.map(({ object, error }) => `${object}: ${error}`)
      throw new Error(`The install is done, but not all of the backfill. The worker keeps trying:${bullets(reasons)}`)
    }
    display.update(objects)
    const reading = JSON.stringify(objects)
    if (reading !== last.reading) last = { reading, at: performance.now() }
    if (performance.now() - last.at > STALL_MINUTES * 60_000) {
      throw new Error(
        `The install is done, but the backfill has not moved for ${STALL_MINUTES} minutes. The worker function's log says why.`,
      )
    }
  }
}
