import { confirm } from '@clack/prompts'
import { type Erasure, erase as eraseCustomer } from '../../engine/library/erase.ts'
import { NO_TIME_LIMIT } from '../../engine/postgres/database.ts'
import { plural } from '../../engine/status/words.ts'
import { answerTo, defineCommand } from '../cli/command.ts'
import { databaseSettings, withDatabase } from '../cli/open.ts'
import { toggle } from '../cli/settings.ts'
import { columns, progressStream } from '../cli/terminal.ts'

const STRIPE_KEEPS = "Stripe's own copy is not changed. To remove that too, delete or redact the customer in Stripe."

export const erase = defineCommand({
  usage: 'erase <customer>',
  description: "Remove a customer's personal details from the mirror for good. Amounts and ids stay",
  settings: {
    yes: toggle('--yes', 'Do not ask first'),
    dryRun: toggle('--dry-run', 'Show what it would touch, and change nothing'),
    ...databaseSettings,
  },
  run: (values, { args: [given = ''], json, interactive, report }) =>
    withDatabase(
      values,
      async (db) => {
        const id = given.trim()
        if (values.dryRun || !values.yes) {
          const plan = await eraseCustomer(db, id, { dryRun: true })
          if (values.dryRun) return report(plan, describe(plan))
          progressStream(json).write(`${describe(plan)}\n\n`)
          if (!interactive) throw new Error('Nothing was erased. There is no terminal to ask in, so add --yes.')
          const question = confirm({ message: `Erase ${id}? This cannot be undone.`, initialValue: false })
          if (!(await answerTo(question))) throw new Error('Nothing was erased.')
        }
        const erasure = await eraseCustomer(db, id)
        report({ ...erasure, note: STRIPE_KEEPS }, values.yes ? describe(erasure) : `${headline(erasure)}.`)
      },
      NO_TIME_LIMIT,
    ),
})

function headline({ customerId, dryRun, rows }: Erasure): string {
  const total = Object.values(rows).reduce((sum, count) => sum + count, 0)
  if (total === 0) return `No row holds personal details of ${customerId}`
  return `${dryRun ? 'This removes' : 'Removed'} the personal details of ${customerId} from ${plural(total, 'row')}`
}

function describe(erasure: Erasure): string {
  const tables = Object.entries(erasure.rows).sort(([a], [b]) => a.localeCompare(b))
  const pending = erasure.pendingRequests
  return [
    `${headline(erasure)}${tables.length > 0 ? ':' : '.'}`,
    ...columns(tables.map(([table, count]) => [`  ${table}`, String(count)])),
    '',
    'Amounts and ids stay, and later events and passes do not bring the details back.',
    ...(pending > 0 ? [`The parameters of ${plural(pending, 'pending request')} are erased once sent.`] : []),
    STRIPE_KEEPS,
  ].join('\n')
}
