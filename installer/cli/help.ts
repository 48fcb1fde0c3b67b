// `--help`: the commands by task, each with an example.
import { type Command, Help } from 'commander'

/**
 * An example is the arguments that follow `stripe-mirror`, and belongs to the command that it calls. The first page
 * shows each command's first, which must fit 80 columns there, and the command's own page shows them all.
 */
const TASKS: Record<string, string[]> = {
  'Install into Supabase': [
    'supabase install --wait',
    'supabase install --billing --app-url https://app.example.com',
    'supabase install --name staging --disk-limit 6000',
    'supabase install --self-hosted ./docker',
    'selftest',
    'selftest --name test --timeout 60',
    'supabase status',
    'supabase uninstall --keep-data',
  ],
  'Develop as a team': ['supabase init --expose --billing', 'supabase dev', 'supabase seed', 'claim', 'claim --moved'],
  'Run on any Postgres': [
    'start',
    'start --public-url https://sync.example.com',
    'migrate',
    'migrate --print > stripe_mirror.sql',
    'backfill customers invoices',
    'backfill --disk-limit 2000',
    'worker --concurrency 8',
  ],
  'Use the data': [
    'supabase expose',
    'expose',
    'expose --print > paywall.sql',
    'revenue',
    'revenue --month 2026-03 --csv',
    'storefront --shop-name "Daybreak Coffee"',
  ],
  'Act on events': [
    "events list --type 'invoice.*' --since 2h",
    'events show evt_123',
    'events replay --failed',
    'forward add https://example.com/stripe',
    "forward add https://example.com/large --filter '$.data.object.amount > 1000'",
    'forward add https://example.com/chat --events invoice.paid --transform public.to_chat',
    'forward list',
    'forward remove dest_123',
  ],
  'Keep it healthy': [
    'status --watch',
    'alerts add https://hooks.slack.com/...',
    'alerts add https://example.com/alerts --after 600',
    'alerts add https://hc-ping.com/... --heartbeat',
    'alerts list',
    'alerts test',
    'alerts remove alert_123',
    'doctor',
    'dashboard --port 4343',
    'verify customers --repair',
  ],
  'Forget a person': ['erase cus_123', 'erase cus_123 --dry-run --keep-guest-payments', 'erase pi_123 --yes'],
}

/** Its subcommands serve different tasks, so the first page names each. Those of other commands share one entry. */
const SPELLED_OUT = 'supabase '
const INDENT = 22

/** Call it once every command has been added. */
export function addHelp(program: Command): void {
  const examples = new Map<Command, string[]>()
  for (const example of Object.values(TASKS).flat()) {
    for (const command of commandsOf(program, example))
      examples.set(command, [...(examples.get(command) ?? []), example])
  }
  for (const [command, own] of examples) {
    const lines = own.map((example) => `  ${program.name()} ${example}`)
    command.addHelpText('after', `\n${own.length > 1 ? 'Examples' : 'Example'}:\n${lines.join('\n')}`)
  }

  // A command that has no example yet is still listed, in commander's own section.
  program.configureHelp({ visibleCommands: ({ commands }) => commands.filter((command) => !examples.has(command)) })
  program.addHelpText('after', ({ error }) => {
    const width = (error ? process.stderr : process.stdout).columns ?? 120
    const groups = Object.entries(TASKS).map(([task, own]) => `\n${task}:\n${describe(program, own, width)}`)
    return `${groups.join('\n')}\n\n\`${program.name()} <command> --help\` lists a command's options.`
  })
}

/** The command that an example calls, after those that it is nested in. */
function commandsOf(parent: Command, example: string): Command[] {
  const [name, ...rest] = example.split(' ')
  const command = parent.commands.find((each) => each.name() === name)
  return command ? [command, ...commandsOf(command, rest.join(' '))] : []
}

function describe(program: Command, examples: string[], width: number): string {
  const entries = new Map<string, string>()
  for (const example of examples) {
    const path = commandsOf(program, example).slice(0, example.startsWith(SPELLED_OUT) ? 2 : 1)
    const command = path.at(-1)
    const term = path.map((each) => each.name()).join(' ')
    if (!command || entries.has(term)) continue
    const subcommands = command.commands.map((each) => each.name()).join(', ')
    const summary = `${command.description().split('. ')[0]}${subcommands && ` (${subcommands})`}`
    const lines = [...new Help().boxWrap(summary, width - INDENT).split('\n'), `$ ${program.name()} ${example}`]
    entries.set(term, `  ${term}`.padEnd(INDENT) + lines.join(`\n${' '.repeat(INDENT)}`))
  }
  return [...entries.values()].join('\n')
}
