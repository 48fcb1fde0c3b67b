// Every ts and js sample in the README and docs/ must compile against the library as it is.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'

/** The names that a sample may take from the reader's own program. */
const SURROUNDINGS = `
declare const sync: import('stripe-mirror').StripeSync
declare const sql: import('postgres').Sql
declare const supabase: import('@supabase/supabase-js').SupabaseClient
declare const databaseUrl: string, connectionString: string, stripeSecretKey: string, stripeWebhookSecret: string
declare const shopUrl: string, purchaseId: string
declare function sendReceipt(email: string | null): Promise<void>
declare function notify(event: { id: string }): Promise<void>
`

const OPTIONS = {
  ...ts.parseJsonConfigFileContent(ts.readConfigFile('tsconfig.json', ts.sys.readFile).config, ts.sys, '.').options,
  allowJs: true,
  checkJs: true,
  moduleDetection: ts.ModuleDetectionKind.Force,
  paths: {
    'stripe-mirror': [resolve('engine/index.ts')],
    'stripe-mirror/supabase': [resolve('installer/index.ts')],
  },
}

const PARAMETER_HAS_NO_TYPE = 7006

function samplesIn(page, text = readFileSync(page, 'utf8')) {
  return [...text.matchAll(/^ *```(tsx?|js|typescript|javascript)\n(.*?)^ *```/gms)].map((match) => {
    const line = text.slice(0, match.index).split('\n').length
    const extension = { typescript: 'ts', javascript: 'js' }[match[1]] ?? match[1]
    // Padded, so that an error has the page's own line number.
    return [resolve(`${page}.${line}.${extension}`), '\n'.repeat(line) + match[2]]
  })
}

function errorsIn(samples) {
  const files = new Map([...samples, [resolve('surroundings.d.ts'), SURROUNDINGS]])
  const host = ts.createCompilerHost(OPTIONS)
  const { readFile } = host
  host.readFile = (path) => files.get(path) ?? readFile(path)
  const program = ts.createProgram([...files.keys()], OPTIONS, host)
  return [...files.keys()].flatMap((path) => {
    const file = program.getSourceFile(path)
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
      .filter(({ code }) => !(path.endsWith('.js') && code === PARAMETER_HAS_NO_TYPE))
      .map(({ start, messageText }) => {
        const page = path.replace(/.*\/(.*\.md).*/, '$1')
        return `${page}:${file.getLineAndCharacterOfPosition(start).line + 1} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`
      })
  })
}

test('the code samples compile, and a wrong one would not', () => {
  const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]
  const samples = pages.filter((page) => page.endsWith('.md') && existsSync(page)).flatMap((page) => samplesIn(page))
  const wrong = samplesIn('wrong.md', '```ts\nawait sync.processAll()\n```')

  expect(samples.length).toBeGreaterThan(10)
  expect(errorsIn([...samples, ...wrong])).toEqual([expect.stringMatching(/^wrong.md:2 Property 'processAll'/)])
})
