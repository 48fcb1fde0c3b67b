import { isCancel, password, text } from '@clack/prompts'
import { Command, Option } from 'commander'
import * as v from 'valibot'
import { adviseWithName, chosenSchema, type Names, namesFor, rethrowWithName } from '../../engine/base/names.ts'
import { readEnvFile } from './env-file.ts'
import { VERBOSE } from './errors.ts'
import { installName, type Setting, type Values } from './settings.ts'

export interface Definition<Settings> {
  /** The name, then any arguments in commander's notation: `backfill [object]`. */
  usage: string
  description: string
  settings: Settings
  run(values: Values<Settings>, context: Context): Promise<void>
}

export interface Context {
  /** The arguments, in the order of `usage`. */
  args: (string | undefined)[]
  /** The environment, laid over the env file. */
  env: Record<string, string | undefined>
  /** All that follows from `--name`. */
  names: Names
  json: boolean
  /** Whether someone is there to answer a question. */
  interactive: boolean
  /** Prints the command's result: the value under `--json`, and otherwise the text. */
  report(value: unknown, text: string): void
}

/** The status that shells give to a command ended by Ctrl-C. */
export const INTERRUPTED = 130

/** A command that has `--name`, `--env-file` and `--json`, and whose settings are gathered and checked before it runs. */
export function defineCommand<Settings extends Record<string, Setting>>(definition: Definition<Settings>): Command {
  const command = new Command(definition.usage.split(' ')[0]).description(definition.description)
  for (const argument of definition.usage.split(' ').slice(1)) command.argument(argument)
  const settings: Record<string, Setting> = { ...definition.settings, installName }
  for (const { flag, description, variables, negatable } of Object.values(settings)) {
    command.option(flag, variables ? `${description} [${variables.join(', ')}]` : description)
    if (negatable) command.addOption(new Option(flag.replace('--', '--no-')).hideHelp())
  }
  command.option('--env-file <path>', 'File of variables (default: .env)').option('--json', 'Print the result as JSON')
  command.option(...VERBOSE)

  return command.action(async () => {
    const flags = command.opts()
    const json = flags.json === true
    const interactive = Boolean(process.stdin.isTTY && process.stdout.isTTY) && !json
    const file = readEnvFile(flags.envFile)
    const values = await gather(settings, flags, file, interactive)
    const env = { ...file, ...process.env }
    for (const [name, { complete }] of Object.entries(settings)) {
      if (complete && typeof values[name] === 'string') values[name] = complete(values[name], env)
    }
    const names = namesFor(values.installName as string | undefined)
    if ('schema' in settings) values.schema = chosenSchema(names.name, values.schema as string | undefined)
    const context: Context = {
      args: command.processedArgs,
      env,
      names,
      json,
      interactive,
      report: (value, text) => console.log(json ? JSON.stringify(value, null, 2) : adviseWithName(text, names.name)),
    }
    await definition.run(values as Values<Settings>, context).catch((error) => rethrowWithName(error, names.name))
  })
}

/** The answer to a prompt. Ctrl-C at a prompt ends the command. */
export async function answerTo<T>(prompt: Promise<T>): Promise<Exclude<T, symbol>> {
  const answer = await prompt
  if (isCancel(answer)) process.exit(INTERRUPTED)
  return answer as Exclude<T, symbol>
}

async function gather(
  settings: Record<string, Setting>,
  flags: Record<string, unknown>,
  file: Record<string, string>,
  interactive: boolean,
): Promise<Record<string, unknown>> {
  const values: Record<string, unknown> = {}
  const problems: string[] = []
  const missing: [string, Setting][] = []

  for (const [name, setting] of Object.entries(settings)) {
    if ((setting.unless && flags[setting.unless]) || (setting.onlyWith && !flags[setting.onlyWith])) continue
    const given = lookUp(setting, flags, file)
    const result = check(setting, given?.value)
    if (String(given?.value).includes('\ufffd')) problems.push(`${given?.source} is not valid UTF-8. Save it as UTF-8.`)
    else if (result.success) values[name] = result.output
    else if (given) problems.push(`${given.source} ${result.issues[0].message}.`)
    else missing.push([name, setting])
  }

  if (!interactive || problems.length > 0) problems.push(...missing.map(([, setting]) => describeMissing(setting)))
  if (problems.length > 0) throw new Error(problems.join('\n'))
  for (const [name, setting] of missing) values[name] = await ask(setting)
  return values
}

/** A flag wins over the environment, which wins over the file. A variable that is blank counts as not set. */
function lookUp(
  { flag, variables = [] }: Setting,
  flags: Record<string, unknown>,
  file: Record<string, string>,
): { source: string; value: unknown } | undefined {
  const option = new Option(flag)
  const value = flags[option.attributeName()]
  // Commander gives a `--no-` switch the value true when it is absent.
  const isAbsent = value === undefined || (option.negate && value === true)
  if (!isAbsent) return { source: option.long ?? flag, value }
  return [
    ...variables.map((name) => ({ source: name, value: process.env[name] })),
    ...variables.map((name) => ({ source: `${name} in ${flags.envFile ?? '.env'}`, value: file[name] })),
  ].find(({ value }) => value?.trim())
}

function check({ schema }: Setting, value: unknown): v.SafeParseResult<Setting['schema']> {
  return v.safeParse(schema, value, { abortPipeEarly: true })
}

function describeMissing({ flag, variables, description }: Setting): string {
  return `Missing ${flag.split(' ')[0]}${variables ? ` (or ${variables[0]})` : ''}: ${description}`
}

async function ask(setting: Setting): Promise<unknown> {
  const validate = (value = ''): string | undefined => {
    const { issues } = check(setting, value)
    return issues && `That ${issues[0].message}.`
  }
  const question = { message: setting.description, validate }
  // A hidden answer cannot be corrected by eye, and the next paste would be added to its end.
  const answer = await answerTo(setting.secret ? password({ ...question, clearOnError: true }) : text(question))
  return check(setting, answer).output
}
