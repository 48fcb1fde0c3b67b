import { password } from '@clack/prompts'
import { Command } from 'commander'
import {
  type Alert,
  addAlert,
  DEFAULT_WAIT,
  LONGEST_WAIT,
  listAlerts,
  removeAlert,
  withoutPath,
} from '../../engine/status/alerts.ts'
import { findAccount } from '../../engine/status/facts.ts'
import { testAlerts } from '../../engine/status/notify.ts'
import { ago, duration } from '../../engine/status/words.ts'
import { answerTo, type Context, defineCommand } from '../cli/command.ts'
import { integer, optional, toggle } from '../cli/settings.ts'
import { columns, printable } from '../cli/terminal.ts'
import { sourceSettings, withSource } from '../supabase/source.ts'

const NONE = 'There are no alerts. Add one with `stripe-mirror alerts add <url>`.'

const add = defineCommand({
  usage: 'add [url]',
  description: "Tell a URL, such as a Slack or Discord webhook's, when health turns bad and when it recovers",
  settings: {
    afterSeconds: optional({
      flag: '--after <seconds>',
      description: `For how long health must be bad (default: ${DEFAULT_WAIT})`,
      schema: integer(0, LONGEST_WAIT),
    }),
    heartbeat: toggle('--heartbeat', 'Call the URL regularly instead, for a monitor that notices when the calls stop'),
    ...sourceSettings,
  },
  async run(values, context) {
    const { afterSeconds, heartbeat } = values
    const url = context.args[0] ?? (await askForUrl(context))
    const { id, secret } = await withSource(values, context.env, async ({ db, accountId }) =>
      addAlert(db, (await findAccount(db, accountId)).id, { url, afterSeconds, heartbeat }),
    )
    const when = heartbeat
      ? 'is called every 15 min or sooner, unless the mirror is failing or has stopped'
      : `is told when health has been bad for ${duration(afterSeconds ?? DEFAULT_WAIT)}`
    const lines = [
      `Added ${id}. ${withoutPath(url)} ${when}.`,
      `Messages are signed with ${secret}`,
      `Try it with \`stripe-mirror alerts test ${id}\`.`,
    ]
    context.report({ id, secret }, lines.join('\n'))
  },
})

/** An argument shows in the shell's history, and the URL is a secret. */
async function askForUrl({ env, interactive }: Context): Promise<string> {
  const given = env.STRIPE_MIRROR_ALERT_URL?.trim()
  if (given) return given
  if (!interactive) throw new Error('Missing the URL. Give it as an argument, or as STRIPE_MIRROR_ALERT_URL.')
  return (await answerTo(password({ message: 'The URL to call' }))).trim()
}

const list = defineCommand({
  usage: 'list',
  description: 'Show the alerts and heartbeats, and how their last message fared',
  settings: sourceSettings,
  async run(values, { env, report }) {
    const found = await withSource(values, env, ({ db, accountId }) => listAlerts(db, accountId))
    report(found, describe(found))
  },
})

function describe(found: Alert[]): string {
  if (found.length === 0) return NONE
  const now = new Date().toISOString()
  const rows = found.map(({ id, url, afterSeconds, firing, lastSentAt }) => [
    id,
    url,
    afterSeconds === null ? 'heartbeat' : duration(afterSeconds),
    firing ? 'firing' : 'quiet',
    ago(lastSentAt, now),
  ])
  const errors = found.flatMap(({ id, lastError }) => (lastError ? [`\n${id}: ${printable(lastError)}`] : []))
  return [...columns([['ID', 'TO', 'AFTER', 'STATE', 'LAST SENT'], ...rows], [1, 2, 3, 4]), ...errors].join('\n')
}

const remove = defineCommand({
  usage: 'remove <id>',
  description: 'Remove an alert or heartbeat, by its id or its URL',
  settings: sourceSettings,
  async run(values, { args: [given = ''], env, report }) {
    const id = await withSource(values, env, ({ db, accountId }) => removeAlert(db, accountId, given))
    report({ removed: id }, `Removed ${id}.`)
  },
})

const test = defineCommand({
  usage: 'test [id]',
  description: 'Send a test message from this machine, to one alert or to all. Exits with 1 if one is not accepted',
  settings: sourceSettings,
  async run(values, { args: [id], env, report }) {
    const results = await withSource(values, env, ({ db, accountId }) => testAlerts(db, accountId, id))
    if (results.length === 0) throw new Error(NONE)
    const lines = results.map(
      ({ id, error }) => `${id}: ${error === null ? 'accepted' : `failed: ${printable(error)}`}`,
    )
    report(results, lines.join('\n'))
    if (results.some(({ error }) => error !== null)) process.exitCode = 1
  },
})

export const alerts = new Command('alerts')
  .description('Be told when the mirror needs attention')
  .addCommand(add)
  .addCommand(list)
  .addCommand(remove)
  .addCommand(test)
