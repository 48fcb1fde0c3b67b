// A self-hosted stack's functions are folders, and their secrets are lines of an env file.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readEnvFile } from '../../cli/env-file.ts'
import { SECRETS_FILE, type Stack } from './stack.ts'

/** The runtime starts `index.ts`. Ours only imports the bundle, whose name says whose it is and of which version. */
const INDEX = /^import '\.\/(stripe-mirror[\w.-]*\.js)'\s*$/

export function listFunctions(stack: Stack): { slug: string; entry: string }[] {
  return readdirSync(folderOf(stack)).flatMap((slug) => {
    const bundle = bundleOf(stack, slug)
    if (bundle) return existsSync(join(folderOf(stack, slug), bundle)) ? { slug, entry: bundle } : []
    return { slug, entry: 'index.ts' }
  })
}

export function writeFunction(stack: Stack, slug: string, bundle: string, source: string): void {
  const folder = folderOf(stack, slug)
  const earlier = bundleOf(stack, slug)
  mkdirSync(folder, { recursive: true })
  // A folder that has only its index counts as ours and not deployed, so a first write that is cut short can be repeated.
  if (!earlier) replace(join(folder, 'index.ts'), `import './${bundle}'\n`)
  replace(join(folder, bundle), source)
  replace(join(folder, 'index.ts'), `import './${bundle}'\n`)
  if (earlier && earlier !== bundle) rmSync(join(folder, earlier), { force: true })
}

/** A file that the user has added stays, and so does its folder. */
export function removeFunction(stack: Stack, slug: string): void {
  const folder = folderOf(stack, slug)
  const bundle = bundleOf(stack, slug)
  if (!bundle) return
  for (const name of [bundle, 'index.ts']) rmSync(join(folder, name), { force: true })
  if (readdirSync(folder).length === 0) rmdirSync(folder)
}

export function readSecrets({ folder }: Stack): Record<string, string> {
  const file = join(folder, SECRETS_FILE)
  return existsSync(file) ? readEnvFile(file) : {}
}

/** `undefined` removes a secret. Other lines are kept, and so is an empty file, without which Compose would not start. */
export function changeSecrets({ folder }: Stack, changes: Record<string, string | undefined>): void {
  const file = join(folder, SECRETS_FILE)
  const present = existsSync(file) ? readFileSync(file, 'utf8').split(/\r?\n/) : []
  const kept = present.filter(
    (line) => line && !Object.hasOwn(changes, /^\s*(?:export\s+)?(\w*)/.exec(line)?.[1] ?? ''),
  )
  const added = Object.entries(changes).flatMap(([name, value]) => (value === undefined ? [] : lineFor(name, value)))
  if (present.length > 0 || added.length > 0) replace(file, [...kept, ...added, ''].join('\n'), 0o600)
}

/** Compose takes single quotes to the letter. In double quotes it reads `$` and `\` as its own. */
function lineFor(name: string, value: string): string {
  if (!/['\r\n]|\\$/.test(value)) return `${name}='${value}'`
  if (!/["$\\\r\n]/.test(value)) return `${name}="${value}"`
  throw new Error(`${name} cannot be written to ${SECRETS_FILE}. Leave out its line breaks, backslashes or quotes.`)
}

function folderOf({ folder }: Stack, slug = ''): string {
  return join(folder, 'volumes', 'functions', slug)
}

function bundleOf(stack: Stack, slug: string): string | undefined {
  const index = join(folderOf(stack, slug), 'index.ts')
  return existsSync(index) ? INDEX.exec(readFileSync(index, 'utf8'))?.[1] : undefined
}

function replace(file: string, text: string, mode?: number): void {
  writeFileSync(`${file}.draft`, text, { mode })
  renameSync(`${file}.draft`, file)
}
