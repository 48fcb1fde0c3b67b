import { existingQuery, exposedNames, exposeScript, removalScript } from '../../engine/billing/expose.ts'
import { type Database, sqlState } from '../../engine/postgres/database.ts'
import { defineCommand } from '../cli/command.ts'
import { databaseSettings, withDatabase } from '../cli/open.ts'
import { toggle } from '../cli/settings.ts'

async function remove(db: Database): Promise<string[]> {
  const existing = await db.query<{ kind: string; name: string; ours: boolean }>(existingQuery(db.schema))
  const outer = existing.filter(({ ours }) => ours)
  try {
    await db.script(removalScript(db.schema, outer))
  } catch (error) {
    if (sqlState(error) !== '2BP01') throw error
    const { detail } = error as { detail: string }
    throw new Error(`Nothing was removed, because your own objects use what is exposed. Drop these first:\n${detail}`)
  }
  return outer.map(({ name }) => name)
}

/** What a command reports once `exposeScript` has run. */
export function describeExposed(schema: string): [{ views: string[]; functions: string[] }, string] {
  const names = exposedNames(schema)
  const views = names.views.map((name) => `public.${name}`)
  const [products, prices, subscriptions, entitlements, access] = views
  const hasAccess = `public.${names.hasAccess}`
  const lines = [
    `Anyone can read ${products} and ${prices}.`,
    `Signed-in users can read their own rows of ${access}, ${subscriptions} and ${entitlements}.`,
    'To put a table behind a paywall:',
    '  alter table reports enable row level security;',
    `  create policy "pro only" on reports for select using ((select ${hasAccess}('pro')));`,
  ]
  return [{ views, functions: [hasAccess] }, lines.join('\n')]
}

export const expose = defineCommand({
  usage: 'expose',
  description: 'Let policies and supabase-js ask what the signed-in user has paid for, and read the active catalog',
  settings: {
    ...databaseSettings,
    databaseUrl: { ...databaseSettings.databaseUrl, unless: 'print' },
    remove: toggle('--remove', 'Remove the views and the function again'),
    print: toggle('--print', 'Print the SQL, for a migration of your own, and change nothing'),
  },
  async run(values, { report }) {
    const { schema = 'stripe' } = values
    if (values.print && values.remove) throw new Error('Give either --print or --remove.')
    if (values.remove) {
      const removed = await withDatabase(values, remove)
      return report({ removed }, removed.length > 0 ? `Removed ${removed.join(', ')}.` : 'Nothing was exposed.')
    }
    const sql = exposeScript(schema)
    if (values.print) return report({ sql }, sql)
    await withDatabase(values, (db) => db.script(sql))
    report(...describeExposed(schema))
  },
})
