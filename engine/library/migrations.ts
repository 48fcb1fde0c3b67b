import { adopt, describeAdoption, readAdoption } from '../adopt/index.ts'
import { chosenSchema } from '../base/names.ts'
import type { Logger } from '../mirror/mirror.ts'
import { explainConnection, type Tls } from '../postgres/connection.ts'
import { migrate } from '../postgres/migrate.ts'
import { openPool, POOL_ENTRIES } from './pool.ts'
import { check, checkText, flag, text } from './validate.ts'

export interface MigrationConfig {
  databaseUrl: string
  /** One of several installs: `staging` stands for the schema `stripe_staging`. */
  name?: string
  /** Default: `stripe`. */
  schema?: string
  /** Another name for `schema`. */
  schemaName?: string
  /** As in `poolConfig`. */
  ssl?: Tls
  /** Takes over a schema that another sync tool made, with its rows. */
  adopt?: boolean
  /** Told of each migration that is applied, and of what a take-over did. */
  logger?: Logger
}

const ENTRIES = {
  databaseUrl: POOL_ENTRIES.connectionString,
  ssl: POOL_ENTRIES.ssl,
  name: text,
  schema: text,
  schemaName: text,
  adopt: flag,
}

/** Creates the schema or brings it up to date. It never drops data, and calls may race. */
export async function runMigrations(config: MigrationConfig): Promise<void> {
  const { databaseUrl, ssl, name, schema, schemaName, adopt: mayAdopt } = check(ENTRIES, config, 'The configuration')
  const pool = { connectionString: checkText('databaseUrl', databaseUrl), ssl, max: 1 }
  const db = openPool(pool, chosenSchema(name, schema ?? schemaName), { patient: true, log: config.logger })
  try {
    const report = mayAdopt && (await adopt(db)) && (await readAdoption(db))
    // It happens once, and says what the caller must look at, so it is told even without a logger.
    if (report && config.logger) config.logger.warn(report, describeAdoption(report, db.schema))
    else if (report) console.warn(describeAdoption(report, db.schema))
    for (const { version, name } of await migrate(db))
      config.logger?.info({ version, name }, 'A migration was applied.')
  } catch (error) {
    explainConnection(error)
  } finally {
    await db.close()
  }
}
