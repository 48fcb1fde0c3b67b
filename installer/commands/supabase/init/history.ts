// What the folder's migrations say about the mirror. They are the only record, so nothing else can fall out of step.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Names } from '../../../../engine/base/names.ts'
import { VERSION } from '../../../../engine/base/version.ts'
import { EXPOSE_MARK, exposedNames } from '../../../../engine/billing/expose.ts'
import { SCHEMA_VERSION } from '../../../../engine/postgres/migrations.generated.ts'
import { list } from '../../../supabase/repository/folder.ts'

export interface MigrationFile {
  name: string
  version: string
  text: string
}

const COMMENTS_AND_STRINGS = /--.*|\/\*[\s\S]*?\*\/|'[^']*'/g

/** In the order in which they are applied. */
export function readHistory(folder: string): MigrationFile[] {
  return list(folder, 'migrations').flatMap((name) => {
    const version = /^(\d+)_.*\.sql$/.exec(name)?.[1]
    return version ? { name, version, text: readFileSync(join(folder, 'migrations', name), 'utf8') } : []
  })
}

export function holds(history: MigrationFile[], part: string): boolean {
  return history.some(({ text }) => text.includes(part))
}

export function chooseSchema(history: MigrationFile[], { label, schema: usual }: Names, wanted?: string): string {
  const claims = matches(history, /^comment on schema "(\w+)" is '(stripe-mirror\S*) v/gm)
  const current = claims.findLast(([, , owner]) => owner === label)?.[1]
  const schema = wanted ?? current ?? usual
  if (current && current !== schema) {
    throw new Error(`The migrations have this install in the schema "${current}". For a second install, give --name.`)
  }
  const other = claims.find(([, claimed, owner]) => claimed === schema && owner !== label)
  if (other) throw new Error(`The schema "${schema}" belongs to another install, ${other[2]}. Choose another name.`)
  return schema
}

/** Read from the rows that they add to the ledger, so the output of `migrate --print` counts too. */
export function writtenVersions(history: MigrationFile[], schema: string): number[] {
  const entry = new RegExp(`insert into "${schema}"\\._schema_versions \\(.*\\) values \\((\\d+),`, 'g')
  const versions = matches(history, entry).map(([, version]) => Number(version))
  if (versions.some((version) => version > SCHEMA_VERSION)) {
    throw new Error(`A newer stripe-mirror than ${VERSION} wrote these migrations. Upgrade the package.`)
  }
  const dump = new RegExp(`create table (if not exists )?"?${schema}"?\\."?_schema_versions`, 'gi')
  if (versions.length === 0 && matches(history, dump).length > 0) {
    throw new Error(
      `A migration holds a dump of the schema "${schema}", as \`supabase db pull\` and \`migration squash\` write it. A dump lacks the rows that say which version it is. Take that schema's statements out of it, then run this again.`,
    )
  }
  return versions
}

/** The first migration that cannot run without the mirror. There is none where the schema is the user's own. */
export function firstToUseSchema(history: MigrationFile[], schema: string): MigrationFile | undefined {
  const makesSchema = `create\\s+(schema\\s+"?${schema}\\b|(foreign\\s+)?table\\s+(if\\s+not\\s+exists\\s+)?"?${schema}"?\\.)`
  if (firstWith(history, makesSchema)) return undefined
  return firstWith(
    history,
    `(?<![\\w.])${schema}"?\\.["\\w]|\\b(on|in)\\s+schema\\s+"?${schema}\\b|${usesExposed(schema)}`,
  )
}

/** The first migration that cannot run without what `expose` makes, unless some migration makes it. */
export function firstToUseExposed(history: MigrationFile[], schema: string): MigrationFile | undefined {
  const isMade = holds(history, `public.${exposedNames(schema).hasAccess}(text) is '${EXPOSE_MARK}'`)
  return isMade ? undefined : firstWith(history, usesExposed(schema))
}

/** The views are left out, because many apps have a table of their own with a name like `stripe_prices`. */
function usesExposed(schema: string): string {
  return `\\b${exposedNames(schema).hasAccess}\\b`
}

function firstWith(history: MigrationFile[], pattern: string): MigrationFile | undefined {
  return history.find(({ text }) => new RegExp(pattern, 'i').test(text.replace(COMMENTS_AND_STRINGS, ' ')))
}

function matches(history: MigrationFile[], pattern: RegExp): RegExpMatchArray[] {
  return history.flatMap(({ text }) => [...text.matchAll(pattern)])
}
