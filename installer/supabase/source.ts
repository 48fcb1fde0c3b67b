// Where the commands that need no Stripe key look: at a Supabase project, or at any Postgres database.
import * as v from 'valibot'
import { MirrorError } from '../../engine/base/errors.ts'
import { explainConnection } from '../../engine/postgres/connection.ts'
import {
  type Database,
  type DatabaseOptions,
  inSchema,
  openDatabase,
  type Param,
} from '../../engine/postgres/database.ts'
import type { Management } from '../../functions/stripe-setup/management.ts'
import type { Context } from '../cli/command.ts'
import * as settings from '../cli/settings.ts'
import { optional, type Values } from '../cli/settings.ts'
import { stepReporter } from '../cli/terminal.ts'
import { withTlsSettings } from '../cli/tls.ts'
import { openProject, openStack, type Project, targetSettings } from './project.ts'
import { readStack } from './self-hosted/stack.ts'

export const sourceSettings = {
  ...targetSettings,
  token: optional(targetSettings.token),
  project: optional(targetSettings.project),
  // The flag outranks a project and the variable does not, so the variable is read apart.
  databaseUrl: optional({
    ...settings.databaseUrl,
    description: 'Postgres connection string, in place of a project [DATABASE_URL, if no project is set]',
    variables: undefined,
  }),
  schema: settings.schema,
  stripeAccountId: { ...settings.stripeAccountId, description: 'The account, if the schema has several' },
}

export type SourceOptions = Partial<Values<typeof sourceSettings>>

export interface Source {
  /** Safe to show. */
  name: string
  db: Pick<Database, 'schema' | 'query' | 'close'>
  accountId: string | undefined
  /** How often it is fair to ask. The Management API allows 120 requests a minute, over all of a user's tokens. */
  refreshSeconds: number
  project?: Project
}

export async function openSource(
  options: SourceOptions,
  env: Context['env'],
  driver?: DatabaseOptions['driver'],
): Promise<Source> {
  const { stripeAccountId: accountId } = options
  const project = await projectOf(options, env)
  if (project) {
    const db = throughApi(project.management, options.schema ?? project.inventory.schema ?? 'stripe')
    return { name: `project ${project.name}`, db, accountId, refreshSeconds: 5, project }
  }
  const url = options.databaseUrl ?? withTlsSettings(inheritedDatabase(options, env.DATABASE_URL), env)
  const name = addressOf(url)
  return { name, db: openDatabase({ url, schema: options.schema, max: 2, driver }), accountId, refreshSeconds: 2 }
}

async function projectOf(options: SourceOptions, env: Context['env']): Promise<Project | undefined> {
  const { token, project, managementUrl, projectUrl, selfHosted, databaseUrl, installName } = options
  if (selfHosted) return openStack(readStack(selfHosted, options), installName)
  if (!token || !project || databaseUrl) return undefined
  const target = { token, project, managementUrl, projectUrl, selfHosted, databaseUrl, installName }
  return openProject({ ...target, inheritedUrl: env.SUPABASE_URL }, 'read', stepReporter(process.stderr))
}

/** Safe to show. A password with an unescaped `/` would pass for a path, so nothing before the last `@` is kept. */
export function addressOf(databaseUrl: string): string {
  return databaseUrl.replace(/^.*(@|:\/\/)/, '').replace(/\?.*$/, '')
}

export async function withSource<T>(
  options: SourceOptions,
  env: Context['env'],
  action: (source: Source) => Promise<T>,
  driver?: DatabaseOptions['driver'],
): Promise<T> {
  const source = await openSource(options, env, driver)
  return action(source)
    .catch(explainConnection)
    .finally(() => source.db.close())
}

function inheritedDatabase({ token, project }: SourceOptions, variable: string | undefined): string {
  // A DATABASE_URL may be left over from elsewhere, and must not answer for the project that was named.
  if (project && !token) {
    throw new Error('Missing --token (or SUPABASE_ACCESS_TOKEN). To read the database directly, give --database-url.')
  }
  if (!variable?.trim()) {
    throw new Error(
      'Say where the mirror is: --project and --token (SUPABASE_PROJECT_REF, SUPABASE_ACCESS_TOKEN) for a Supabase project, --self-hosted for one of your own, or --database-url (DATABASE_URL).',
    )
  }
  const { success, output, issues } = v.safeParse(settings.databaseUrl.schema, variable)
  if (!success) throw new Error(`DATABASE_URL ${issues[0].message}.`)
  return output
}

/** The project's database without a connection to it, which would need its password and often IPv6. */
export function throughApi(management: Management, schema: string): Source['db'] {
  async function query<Row>(text: string, params: Param[] = []): Promise<Row[]> {
    try {
      return await management.query<Row>(
        inSchema(text, schema),
        params.map((param) => param ?? null),
      )
    } catch (error) {
      const [, state, reason = ''] = /ERROR: +(\w{5}): (.*)/.exec(String(error)) ?? []
      if (state === 'SM009') throw new MirrorError('database_is_copy', reason)
      if (state !== '42P01' && state !== '3F000') throw error
      const message = `The project has no mirror in the schema "${schema}". Run \`stripe-mirror supabase install\`.`
      throw new MirrorError('not_migrated', message)
    }
  }
  return { schema, query, close: async () => {} }
}
