import { confirm } from '@clack/prompts'
import { answerTo, defineCommand } from '../../cli/command.ts'
import { toggle } from '../../cli/settings.ts'
import { progressStream, stepReporter } from '../../cli/terminal.ts'
import { restartAdvice } from '../../supabase/self-hosted/stack.ts'
import { uninstall, uninstallSettings } from '../../supabase/uninstall.ts'

export const supabaseUninstall = defineCommand({
  usage: 'uninstall',
  description: 'Remove the functions, secrets, cron job, Stripe endpoint and schema that install made',
  settings: { ...uninstallSettings, yes: toggle('--yes', 'Do not ask first') },
  async run(values, { env, json, interactive, report }) {
    const options = { ...values, inheritedUrl: env.SUPABASE_URL, confirm: interactive && !values.yes ? ask : undefined }
    const reporter = stepReporter(progressStream(json))
    const result = await uninstall(options, reporter)
    if (values.selfHosted && result.wasInstalled) reporter.warn(restartAdvice(values.selfHosted))
    const kept = result.keptSchema ? ` The schema "${result.keptSchema}" is kept, and no longer follows Stripe.` : ''
    report(
      result,
      result.wasInstalled ? `\nstripe-mirror is uninstalled.${kept}` : '\nstripe-mirror was not installed.',
    )
  },
})

async function ask(summary: string): Promise<void> {
  if (!(await answerTo(confirm({ message: `${summary}?`, initialValue: false }))))
    throw new Error('Nothing was removed.')
}
