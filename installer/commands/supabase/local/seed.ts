import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { readProgress } from '../../../../engine/reads/progress.ts'
import { plural, some } from '../../../../engine/status/words.ts'
import { defineCommand } from '../../../cli/command.ts'
import { withDatabase } from '../../../cli/open.ts'
import { hasEnded } from '../../../cli/progress.ts'
import { optional, schema, text } from '../../../cli/settings.ts'
import { readConfig, seedSetting } from '../../../supabase/repository/config.ts'
import { findLocalDatabase, localDatabaseUrl, localFolder, withLocalAdvice } from './database.ts'
import { readSeed, SEED_HEADER } from './seed-file.ts'

export const supabaseSeed = defineCommand({
  usage: 'seed',
  description: 'Write the mirrored test data as a seed file, so that CI and teammates need no Stripe key',
  settings: {
    databaseUrl: localDatabaseUrl,
    schema,
    out: optional({
      flag: '--out <file>',
      description: 'The file to write (default: supabase/seeds/<schema>.sql)',
      schema: text,
    }),
  },
  async run(values, { env, report }) {
    const folder = localFolder()
    const file = resolve(values.out ?? join(folder ?? 'supabase', 'seeds', `${values.schema ?? 'stripe'}.sql`))
    checkReplaceable(file)
    const advice = folder && adviseConfig(folder, file)

    const databaseUrl = values.databaseUrl ?? findLocalDatabase(env)
    const [progress, { sql, tables }] = await withDatabase({ ...values, databaseUrl }, async (db) => {
      return [await readProgress(db), await readSeed(db)] as const
    }).catch(withLocalAdvice)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(`${file}.draft`, sql)
    renameSync(`${file}.draft`, file)

    const rows = Object.values(tables).reduce((sum, count) => sum + count)
    const unfinished = progress.filter((each) => !hasEnded(each)).map(({ object }) => object)
    const lines = [
      `Wrote ${plural(rows, 'row')} of ${plural(Object.keys(tables).length, 'table')} to ${relative('.', file)}.`,
      unfinished.length > 0 &&
        `Stripe is still being read for ${some(unfinished)}. Run this again once that has ended.`,
      advice,
    ]
    report({ file, rows, tables, unfinished }, lines.filter(Boolean).join('\n'))
  },
})

function checkReplaceable(file: string): void {
  const present = existsSync(file) ? readFileSync(file, 'utf8').trimStart() : ''
  if (present === '' || present.startsWith(SEED_HEADER)) return
  throw new Error(`${relative('.', file)} holds SQL of your own, and was not changed. Name another file with --out.`)
}

function adviseConfig(folder: string, file: string): string | undefined {
  const path = relative(folder, file).replaceAll(sep, '/')
  const patterns = [readConfig(folder).db?.seed?.sql_paths ?? './seed.sql'].flat().map(String)
  if (patterns.some((pattern) => globMatches(pattern.replace(/^\.\//, ''), path))) return undefined
  const setting = seedSetting(folder, [`./${path}`, ...patterns])
  return `To have \`supabase db reset\` load it, set this in supabase/${setting.path}:\n\n${setting.text.replace(/^/gm, '  ')}`
}

function globMatches(pattern: string, path: string): boolean {
  return new RegExp(`^${pattern.replace(/[^\w*/]/g, '\\$&').replaceAll('*', '[^/]*')}$`).test(path)
}
