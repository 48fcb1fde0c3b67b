import { MirrorError } from '../../../engine/base/errors.ts'
import { VERSION } from '../../../engine/base/version.ts'
import { isCopy } from '../../../engine/mirror/copy.ts'
import { ourSecrets } from '../../../functions/stripe-setup/inventory.ts'
import type { Status } from '../../../functions/stripe-setup/status.ts'
import { defineCommand } from '../../cli/command.ts'
import { count, outcome } from '../../cli/progress.ts'
import { columns, stepReporter } from '../../cli/terminal.ts'
import { openProject, type Project, targetSettings } from '../../supabase/project.ts'
import { throughApi } from '../../supabase/source.ts'

const MOST_ACCOUNTS = 10

const ADVICE = {
  not_installed: 'is not installed. `stripe-mirror supabase install` installs it.',
  cut_short: 'is only partly installed. `stripe-mirror supabase install` finishes it, and `uninstall` removes it.',
  copy: 'is in a copy of another database, and makes no outside call. `stripe-mirror supabase install` claims it.',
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
    const status = await askSetup(project)
    const isCopied = await holdsCopy(project)
    const isCutShort =
      status.installation_status === 'not_installed' && project.inventory.functions.some(({ role }) => role)
    const state = isCopied ? 'copy' : isCutShort ? 'cut_short' : status.installation_status
    report({ ...status, isCopy: isCopied }, describeStatus(status, ADVICE[state]))
  },
})

/** Functions that only `supabase functions deploy` has put there have no secrets yet, and nothing to tell. */
async function askSetup({ inventory, callSetup }: Project): Promise<Status> {
  const setup = inventory.functions.find(({ role }) => role === 'setup')
  if (setup && ourSecrets(inventory).length > 0) return callSetup(setup.slug, 'GET')
  return { package_version: VERSION, installation_status: 'not_installed', sync_status: [], progress: [] }
}

/** A copy may have come without the functions, so the database itself is asked. The last release's schema cannot tell. */
async function holdsCopy({ management, inventory: { schema } }: Project): Promise<boolean> {
  if (!schema) return false
  return isCopy(throughApi(management, schema)).catch((error) => {
    if (error instanceof MirrorError && error.code === 'not_migrated') return false
    throw error
  })
}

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
