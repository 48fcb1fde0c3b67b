#!/usr/bin/env node
import { Command } from 'commander'
import { MirrorError, redact } from '../engine/base/errors.ts'
import manifest from '../package.json' with { type: 'json' }
import { INTERRUPTED } from './cli/command.ts'
import { explainError, printError, VERBOSE } from './cli/errors.ts'
import { addHelp } from './cli/help.ts'
import { alerts } from './commands/alerts.ts'
import { backfill } from './commands/backfill.ts'
import { claim } from './commands/claim.ts'
import { dashboard } from './commands/dashboard/index.ts'
import { doctor } from './commands/doctor/index.ts'
import { erase } from './commands/erase.ts'
import { events } from './commands/events.ts'
import { expose } from './commands/expose.ts'
import { forward } from './commands/forward.ts'
import { migrate } from './commands/migrate/index.ts'
import { revenue } from './commands/revenue/index.ts'
import { selftest } from './commands/selftest/index.ts'
import { start } from './commands/start/index.ts'
import { status } from './commands/status.ts'
import { storefront } from './commands/storefront.ts'
import { supabase } from './commands/supabase/index.ts'
import { verify } from './commands/verify.ts'
import { worker } from './commands/worker.ts'

const program = new Command('stripe-mirror')
  .description(manifest.description)
  .version(manifest.version)
  .option(...VERBOSE)
program.addCommand(supabase)
program.addCommand(migrate)
program.addCommand(backfill)
program.addCommand(start)
program.addCommand(worker)
program.addCommand(verify)
program.addCommand(status)
program.addCommand(doctor)
program.addCommand(selftest)
program.addCommand(alerts)
program.addCommand(dashboard)
program.addCommand(revenue)
program.addCommand(storefront)
program.addCommand(events)
program.addCommand(forward)
program.addCommand(expose)
program.addCommand(claim)
program.addCommand(erase)
addHelp(program)
program.showHelpAfterError(
  '`stripe-mirror --help` lists the commands. To install, run `stripe-mirror supabase install`.',
)

/** Commander repeats a mistyped option, and with it any key that follows the equals sign. */
function redactErrors(command: Command): void {
  command.configureOutput({ outputError: (message, write) => write(redact(message)) })
  command.commands.forEach(redactErrors)
}

redactErrors(program)
try {
  await program.parseAsync()
} catch (error) {
  if (process.argv.includes('--json')) console.log(JSON.stringify({ error: explainError(error) }))
  printError(error)
  process.exit(error instanceof MirrorError && error.code === 'closed' ? INTERRUPTED : 1)
}
