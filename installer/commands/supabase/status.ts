import { VERSION } from '../../../engine/base/version.ts'
import type { Status } from '../../../functions/stripe-setup/status.ts'
import { defineCommand } from '../../cli/command.ts'
import { count, outcome } from '../../cli/progress.ts'
import { columns, stepReporter } from '../../cli/terminal.ts'
import { openProject, targetSettings } from '../../supabase/project.ts'

const MOST_ACCOUNTS = 10

const ADVICE = {
  not_installed: 'is not installed. `stripe-mirror supabase install` installs it.',
  cut_short: 'is only partly installed. `stripe-mirror supabase install` finishes it, and `uninstall` removes it.',
  installing: 'is being installed. If that was cut short, `stripe-mirror supabase install` finishes it.',
  error: 'failed to install. `stripe-mirror supabase install` tries again, and says why if it cannot.',
  installed: 'is installed.',
}

export const supabaseStatus = defineCommand({
  usage: 'status',
  description: "Show the setup function's report: the version, the install's state and the backfill",
  settings: targetSettings,
  async run(values, { env, report }) {
    const target = { ...values, inheritedUrl: env.SUPABASE_URL }
    const project = await openProject(target, 'read', stepReporter(process.stderr))
    const setup = project.inventory.functions.find(({ role }) => role === 'setup')
    const status: Status = setup
      ? await project.callSetup(setup.slug, 'GET')
      : { package_version: VERSION, installation_status: 'not_installed', sync_status: [], progress: [] }
    const isCutShort = setup && status.installation_status === 'not_installed'
    report(status, describeStatus(status, ADVICE[isCutShort ? 'cut_short' : status.installation_status]))
  },
})

function describeStatus({ package_version, sync_status, progress }: Status, advice: string): string {
  const runs = sync_status.slice(0, MOST_ACCOUNTS).map(({ account_id, status, total_processed, started_at }) => {
    const started = `${new Date(started_at).toISOString().slice(0, 16).replace('T', ' ')} UTC`
    return `${account_id}: the sync of ${started} is ${status === 'error' ? 'incomplete' : status}, with ${count(total_processed)} objects read.`
  })
  if (sync_status.length > MOST_ACCOUNTS) runs.push(`--json lists all ${count(sync_status.length)} accounts.`)
  const rows = progress.map((each) => [`  ${each.object}`, count(each.processed), outcome(each) || each.status])
  const paragraphs = [[`stripe-mirror ${package_version} ${advice}`, ...runs], columns(rows, [2])]
  return paragraphs
    .map((lines) => lines.join('\n'))
    .filter(Boolean)
    .join('\n\n')
}
