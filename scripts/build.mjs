// Builds dist/: a self-contained bundle for each Edge Function, the CLI, and the library as ESM and CommonJS.
// `--types` adds the declarations, which take far longer than all the rest.
import { createHash } from 'node:crypto'
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const STAMP = '.cache/build-stamp'
const library = { index: 'engine/index.ts', supabase: 'installer/index.ts' }

// Deno knows Node's modules only by their prefixed names.
const prefixBuiltins = {
  name: 'prefix-builtins',
  setup({ onResolve }) {
    onResolve({ filter: /^[a-z]/ }, ({ path }) =>
      isBuiltin(path) ? { path: path.replace(/^(node:)?/, 'node:'), external: true, sideEffects: false } : undefined,
    )
  },
}

const forDeno = {
  entryPoints: filesIn('functions')
    .filter((path) => /^functions\/[^/]+\/index\.ts$/.test(path))
    .map((path) => ({ in: path, out: dirname(path) })),
  format: 'esm',
  platform: 'neutral',
  target: 'es2023',
  conditions: ['deno'],
  mainFields: ['module', 'main'],
  minify: true,
  inject: ['scripts/node-globals.mjs'],
  plugins: [prefixBuiltins],
}

const forNode = { platform: 'node', target: 'node20', packages: 'external' }

// Before 20.19, Node cannot `require` a package that is only ESM, so those are bundled.
const ESM_ONLY = ['postgres', 'csv-parse', 'jose']
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
const requirable = Object.keys(dependencies).filter((name) => !ESM_ONLY.includes(name))

const builds = [
  forDeno,
  { ...forNode, format: 'esm', splitting: true, entryPoints: { ...library, cli: 'installer/cli.ts' } },
  {
    ...forNode,
    format: 'cjs',
    packages: 'bundle',
    external: requirable,
    entryPoints: library,
    outExtension: { '.js': '.cjs' },
    define: { 'import.meta.url': 'moduleUrl' },
    banner: { js: `'use strict'\nconst moduleUrl = require('node:url').pathToFileURL(__filename).href` },
  },
]

const sources = fingerprint([
  'package-lock.json',
  'package.json',
  ...['engine', 'functions', 'installer', 'scripts'].flatMap(filesIn),
])
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== sources + fingerprint(bundles())) {
  const results = await Promise.all(
    builds.map((options) => build({ bundle: true, outdir: 'dist', write: false, logLevel: 'warning', ...options })),
  )
  replaceDist(results.flatMap((result) => result.outputFiles))
  write(STAMP, sources + fingerprint(bundles()))
}

if (process.argv.includes('--types') && !isInstallingOwnDependencies()) {
  const { declarations } = await import('./declarations.mjs')
  for (const [path, text] of declarations(Object.values(library))) write(path, text)
}

/** npm runs `prepare` to make a package, which needs types, but also after `npm ci` in a checkout, which does not. */
function isInstallingOwnDependencies() {
  const { npm_command: command, INIT_CWD: startedIn = '' } = process.env
  return ['ci', 'install'].includes(command) && existsSync(startedIn) && realpathSync(startedIn) === process.cwd()
}

function bundles() {
  return filesIn('dist').filter((path) => !path.startsWith('dist/types/'))
}

function filesIn(directory) {
  if (!existsSync(directory)) return []
  return readdirSync(directory, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(`${directory}/${entry.name}`) : [`${directory}/${entry.name}`],
  )
}

function fingerprint(paths) {
  const hash = createHash('sha256')
  for (const path of paths.filter(existsSync)) hash.update(path).update(readFileSync(path))
  return hash.digest('hex')
}

function replaceDist(outputs) {
  for (const { path, contents } of outputs) write(path, contents)
  const current = new Set(outputs.map(({ path }) => path))
  for (const path of filesIn('dist')) if (!current.has(resolve(path))) rmSync(path, { force: true })
}

/** Writes by renaming, so that a sandbox or a test run that is under way never reads half a file. */
function write(path, contents) {
  const draft = `.cache/draft-${process.pid}`
  for (const file of [draft, path]) mkdirSync(dirname(file), { recursive: true })
  writeFileSync(draft, contents, { mode: path.endsWith('cli.js') ? 0o755 : 0o644 })
  renameSync(draft, path)
}
