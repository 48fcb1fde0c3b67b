// The app's supabase/ folder. Paths are relative to it.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'

export interface File {
  path: string
  text: string
}

/** As the Supabase CLI does, it looks upward unless it is told where. */
export function findFolder(workdir: string | undefined): string {
  for (let directory = resolve(workdir ?? '.'); ; directory = dirname(directory)) {
    const folder = join(directory, 'supabase')
    if (isDirectory(folder) && (workdir || directory === resolve('.') || configName(folder))) return folder
    if (workdir || directory === dirname(directory)) break
  }
  const where = workdir ? `in ${workdir}` : 'here or above'
  const hint = basename(resolve(workdir ?? '.')) === 'supabase' ? 'its parent' : "your app's directory"
  throw new Error(`There is no supabase/ folder ${where}. Run \`supabase init\` first, or name ${hint} with --workdir.`)
}

/** Of several, the one that the Supabase CLI reads. */
export function configName(folder: string): string | undefined {
  return ['config.json', 'config.jsonc', 'config.toml'].find((name) => existsSync(join(folder, name)))
}

export function list(folder: string, path: string): string[] {
  return isDirectory(join(folder, path)) ? readdirSync(join(folder, path)).sort() : []
}

/** Answers whether it wrote. A file that differs only by the line endings that Git gave it is left alone. */
export function save(folder: string, { path, text }: File): boolean {
  const target = join(folder, path)
  const plain = (content: string): string => content.replaceAll('\r\n', '\n')
  if (existsSync(target) && plain(readFileSync(target, 'utf8')) === plain(text)) return false
  mkdirSync(dirname(target), { recursive: true })
  writeFileSync(target, text)
  return true
}

function isDirectory(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false
}
