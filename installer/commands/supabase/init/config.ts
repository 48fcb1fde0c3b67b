// Adds our functions to the Supabase CLI's config file. All that the file held stays, byte for byte.
import { readFileSync } from 'node:fs'
import { basename, dirname, join, posix } from 'node:path'
import * as jsonc from 'jsonc-parser'
import * as toml from 'smol-toml'
import { describeError } from '../../../../engine/base/errors.ts'
import { configName, type File } from './folder.ts'
import type { Entry } from './functions.ts'

export interface Config {
  db?: { port?: unknown; seed?: { sql_paths?: unknown } }
  functions?: Record<string, { entrypoint?: unknown; verify_jwt?: unknown } | undefined>
}

interface Format {
  parse(text: string): Config
  add(text: string, entry: Entry, eol: string): string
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
}

export function readConfig(folder: string): Config {
  const name = configName(folder)
  if (!name) return {}
  const text = readText(join(folder, name)).replace(/^\ufeff/, '')
  return parse(name.endsWith('.toml') ? TOML : JSONC, text, `supabase/${name} cannot be read`)
}

export function planConfig(folder: string, entries: Entry[]): File[] {
  const name = configName(folder)
  const path = name ?? 'config.toml'
  const format = path.endsWith('.toml') ? TOML : JSONC
  const whole = name ? readText(join(folder, name)) : `project_id = ${JSON.stringify(basename(dirname(folder)))}\n`
  const mark = whole.startsWith('\ufeff') ? '\ufeff' : ''
  const before = whole.slice(mark.length)
  const { functions = {} } = parse(format, before, `supabase/${path} cannot be read`)

  for (const entry of entries) checkEntry(path, entry, functions[entry.slug])
  const missing = entries.filter(({ slug }) => !functions[slug])
  const eol = before.includes('\r\n') ? '\r\n' : '\n'
  const after = missing.reduce((text, entry) => format.add(text, entry, eol), before)
  parse(
    format,
    after,
    `supabase/${path} cannot take more functions. Give each of your own a [functions.<name>] section`,
  )
  return missing.length > 0 ? [{ path, text: mark + after }] : []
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
