// The Supabase CLI's config file. When our functions are added, all that it held stays, byte for byte.
import { readFileSync } from 'node:fs'
import { basename, dirname, join, posix } from 'node:path'
import * as jsonc from 'jsonc-parser'
import * as toml from 'smol-toml'
import { describeError } from '../../../engine/base/errors.ts'
import { configName, type File } from './folder.ts'

/** What the file must say of a function. */
export interface Entry {
  slug: string
  entrypoint: string
}

export interface Config {
  db?: { port?: unknown; seed?: { sql_paths?: unknown } }
  functions?: Record<string, { entrypoint?: unknown; verify_jwt?: unknown } | undefined>
}

interface Format {
  parse(text: string): Config
  add(text: string, entry: Entry, eol: string): string
  seedPaths(list: string): string
}

const TOML: Format = {
  parse: (text) => toml.parse(text, { integersAsBigInt: 'asNeeded' }),
  add(text, { slug, entrypoint }, eol) {
    const lines = [
      '# It checks its own callers. verify_jwt would turn them away, and let the public key in.',
      `[functions.${slug}]`,
      'verify_jwt = false',
      `entrypoint = "${entrypoint}"`,
    ]
    return [text.endsWith('\n') ? text : text + eol, ...lines, ''].join(eol)
  },
  seedPaths: (list) => `[db.seed]\nsql_paths = ${list}`,
}

const JSONC: Format = {
  parse(text) {
    const errors: jsonc.ParseError[] = []
    const config = jsonc.parse(text, errors, { allowTrailingComma: true })
    const [first] = errors
    if (!first) return config ?? {}
    throw new Error(
      `${jsonc.printParseErrorCode(first.error)} in line ${text.slice(0, first.offset).split('\n').length}`,
    )
  },
  add(text, { slug, entrypoint }, eol) {
    const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  '
    const formattingOptions = { eol, insertSpaces: !indent.includes('\t'), tabSize: indent.length }
    const edits = jsonc.modify(text, ['functions', slug], { verify_jwt: false, entrypoint }, { formattingOptions })
    return jsonc.applyEdits(text, edits)
  },
  seedPaths: (list) => `"db": { "seed": { "sql_paths": ${list} } }`,
}

export function readConfig(folder: string): Config {
  return openConfig(folder).config
}

export function planConfig(folder: string, entries: Entry[]): File[] {
  const { path, format, mark, text, config } = openConfig(folder)
  for (const entry of entries) checkEntry(path, entry, config.functions?.[entry.slug])
  const missing = entries.filter(({ slug }) => !config.functions?.[slug])
  if (missing.length === 0) return []

  const eol = text.includes('\r\n') ? '\r\n' : '\n'
  const after = missing.reduce((text, entry) => format.add(text, entry, eol), text)
  const advice = 'Give each of your own a [functions.<name>] section'
  parse(format, after, `supabase/${path} cannot take more functions. ${advice}`)
  return [{ path, text: mark + after }]
}

/** What to put into the file, in its own format, for `supabase db reset` to load these seeds. */
export function seedSetting(folder: string, seeds: string[]): File {
  const { path, format } = openConfig(folder)
  return { path, text: format.seedPaths(`[${seeds.map((seed) => JSON.stringify(seed)).join(', ')}]`) }
}

/** Where there is no file, it answers the least that the Supabase CLI accepts. `mark` is a byte order mark, or empty. */
function openConfig(folder: string): File & { format: Format; mark: string; config: Config } {
  const name = configName(folder)
  const path = name ?? 'config.toml'
  const format = path.endsWith('.toml') ? TOML : JSONC
  const whole = name ? readText(join(folder, name)) : `project_id = ${JSON.stringify(basename(dirname(folder)))}\n`
  const mark = whole.startsWith('\ufeff') ? '\ufeff' : ''
  const text = whole.slice(mark.length)
  return { path, format, mark, text, config: parse(format, text, `supabase/${path} cannot be read`) }
}

function checkEntry(path: string, { slug, entrypoint }: Entry, found: NonNullable<Config['functions']>[string]): void {
  if (!found) return
  if (posix.normalize(String(found.entrypoint)) !== posix.normalize(entrypoint)) {
    throw new Error(
      `supabase/${path} has its own entry for ${slug}, which stripe-mirror will not replace. Remove it, or give ours other names with --function-prefix.`,
    )
  }
  if (found.verify_jwt !== false) {
    throw new Error(
      `In supabase/${path}, set verify_jwt to false for ${slug}. It would turn the function's callers away.`,
    )
  }
}

/** Bytes that are not UTF-8 would not survive being written back. */
function readText(path: string): string {
  const bytes = readFileSync(path)
  const text = bytes.toString('utf8')
  if (bytes.equals(Buffer.from(text)) && !text.includes('\0')) return text
  throw new Error(`${path} is not UTF-8. Save it as UTF-8.`)
}

function parse(format: Format, text: string, failure: string): Config {
  try {
    return format.parse(text)
  } catch (error) {
    // The parser goes on to quote the lines around the fault, and a config file can hold secrets.
    const [reason] = describeError(error).split('\n')
    const line = error instanceof toml.TomlError ? ` in line ${error.line}` : ''
    throw new Error(`${failure}: ${reason}${line}. Nothing was changed.`)
  }
}
