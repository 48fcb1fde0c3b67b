import { confirm } from '@clack/prompts'
import { type Erasure, erase as eraseCustomer } from '../../engine/library/erase.ts'
import { NO_TIME_LIMIT } from '../../engine/postgres/database.ts'
import { plural, some } from '../../engine/status/words.ts'
import { answerTo, type Context, defineCommand } from '../cli/command.ts'
import { toggle, type Values } from '../cli/settings.ts'
import { columns, progressStream } from '../cli/terminal.ts'
import { type Source, sourceSettings, withSource } from '../supabase/source.ts'

const STRIPE_KEEPS = "Stripe's own copy is not changed: delete or redact that in Stripe."

const settings = {
  yes: toggle('--yes', 'Do not ask first'),
  dryRun: toggle('--dry-run', 'Show what it would touch, and change nothing'),
  keepGuestPayments: toggle(
    '--keep-guest-payments',
    'Leave alone what was paid as a guest with the same email address',
  ),
  ...sourceSettings,
}

export const erase = defineCommand({
  usage: 'erase <customer>',
  description:
    "Remove a customer's personal details from the mirror for good. Amounts and ids stay. For a guest, give the id of their payment",
  settings,
  run: (values, context) =>
    withSource(values, context.env, (source) => askAndErase(source, values, context), NO_TIME_LIMIT),
})

async function askAndErase(
  { db, name, accountId }: Source,
  { yes, dryRun, keepGuestPayments }: Values<typeof settings>,
  { args: [given = ''], json, interactive, report }: Context,
): Promise<void> {
  const id = given.trim()
  if (dryRun || !yes) {
    const plan = await eraseCustomer(db, id, { dryRun: true, keepGuestPayments }, accountId)
    if (dryRun) return report({ ...plan, note: STRIPE_KEEPS }, describe(plan))
    progressStream(json).write(`${describe(plan)}\n\n`)
    if (!interactive) throw new Error('Nothing was erased. There is no terminal to ask in, so add --yes.')
    const question = confirm({ message: `Erase ${id} from ${name}? This cannot be undone.`, initialValue: false })
    if (!(await answerTo(question))) throw new Error('Nothing was erased.')
  }
  const erasure = await eraseCustomer(db, id, { keepGuestPayments }, accountId)
  report({ ...erasure, note: STRIPE_KEEPS }, yes ? describe(erasure) : `${headline(erasure)}.`)
}

function headline({ customerId, dryRun, rows }: Erasure): string {
  const total = Object.values(rows).reduce((sum, count) => sum + count, 0)
  if (total === 0) return `No row holds personal details of ${customerId}`
  return `${dryRun ? 'This removes' : 'Removed'} the personal details of ${customerId} from ${plural(total, 'row')}`
}

function describe(erasure: Erasure): string {
  const tables = Object.entries(erasure.rows).sort(([a], [b]) => a.localeCompare(b))
  const { guestPayments: guests, pendingRequests: pending } = erasure
  return [
    `${headline(erasure)}${tables.length > 0 ? ':' : '.'}`,
    ...columns(tables.map(([table, count]) => [`  ${table}`, String(count)])),
    '',
    ...(guests.length > 0
      ? [`That includes what was paid as a guest with the same email address:\n  ${some(guests)}`]
      : []),
    'Amounts and ids stay, and later events and passes do not bring the details back.',
    ...(pending > 0 ? [`The parameters of ${plural(pending, 'pending request')} are erased once sent.`] : []),
    STRIPE_KEEPS,
  ].join('\n')
}
