// Each function and view has one file in sql/definitions. Those that have changed become part of the next migration.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export interface Definition {
  name: string
  sql: string
  /** It is migrated before the tables are. */
  isEarly?: boolean
}

const FOLDER = fileURLToPath(new URL('../../sql/definitions', import.meta.url))

/** What changes the tables, and what must write rightly to them both before and after the change. */
const EARLY = ['columns', 'rows']

/** Each comes after those that it names, since Postgres checks a view or a SQL function as it is made. */
export function readDefinitions(folder = FOLDER): Definition[] {
  const waiting = new Map<string, Definition>()
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (!file.endsWith('.sql')) continue
    const [name, sql] = [basename(file).replace(/\..*/, ''), readFileSync(join(folder, file), 'utf8')]
    if (waiting.has(name)) throw new Error(`Two files in sql/definitions are called ${name}.sql. Keep one.`)
    if (!creationOf(name).test(plain(sql))) {
      throw new Error(`sql/definitions/${file} must hold "create or replace function :schema.${name}", or such a view.`)
    }
    waiting.set(name, { name, sql, isEarly: EARLY.includes(dirname(file)) })
  }

  const ordered: Definition[] = []
  function place(name: string): void {
    const definition = waiting.get(name)
    if (!definition) return
    waiting.delete(name)
    for (const [, used = ''] of definition.sql.matchAll(/:schema\.(\w+)/g)) place(used)
    ordered.push(definition)
  }
  for (const name of waiting.keys()) place(name)
  return ordered
}

/** The definitions whose text is not the last that the migrations gave them. */
export function changedSince(migrated: string, definitions: Definition[]): Definition[] {
  const history = plain(migrated)
  return definitions.filter(({ name, sql }) => {
    const text = plain(sql)
    const at = history.lastIndexOf(text)
    return at === -1 || creationOf(name).test(history.slice(at + text.length))
  })
}

function creationOf(name: string): RegExp {
  return new RegExp(`^create (function|view) :schema\\.${name}\\b`, 'm')
}

/** Without what makes no difference to the schema. */
function plain(sql: string): string {
  return sql
    .replace(/^--.*\n/gm, '')
    .replace(/^create or replace /gm, 'create ')
    .trim()
}
