import type Stripe from 'stripe'
import { explainConnection } from '../postgres/connection.ts'
import type { Param, Pool, QueryResult } from '../postgres/database.ts'
import { type AccountDeletion, type DeleteAccountOptions, deleteAccountData, syncedAccounts } from './accounts.ts'
import { openPool, type PoolConfig, poolConfig } from './pool.ts'
import { check, text } from './validate.ts'

/** The mirror's database, without Stripe. `sync.postgresClient` is one, and shares the pool of its `StripeSync`. */
export class PostgresClient {
  /** For code that was written for a node-postgres pool, and needs no more of it than this. */
  readonly pool = { query: this.query.bind(this), end: this.close.bind(this) }
  readonly #owner: { db: Pool; close(): Promise<void>; forget?(): void }

  constructor(config: { poolConfig: PoolConfig; schema?: string } | { db: Pool; close(): Promise<void> }) {
    if (config && 'db' in config) {
      this.#owner = config
      return
    }
    const { schema } = check({ poolConfig, schema: text }, config)
    const db = openPool(config.poolConfig ?? { connectionString: '' }, schema)
    this.#owner = { db, close: db.close }
  }

  /** Runs your SQL as it is, with `$1`, `$2` for the parameters. A `bigint` comes back as a number. */
  // biome-ignore lint/suspicious/noExplicitAny: code that was written for node-postgres reads rows without naming a type.
  query<Row = any>(text: string, params?: readonly unknown[]): Promise<QueryResult<Row>> {
    return this.#owner.db.verbatim<Row>(text, params as Param[]).catch(explainConnection)
  }

  /** Every account that has been mirrored here, connected ones too. The newest comes first. */
  getAllSyncedAccounts(): Promise<Stripe.Account[]> {
    return syncedAccounts(this.#owner.db).catch(explainConnection)
  }

  /** Deletes all that the mirror holds of an account, in one transaction. Stripe is not touched. */
  async dangerouslyDeleteSyncedAccountData(
    accountId: string,
    options: DeleteAccountOptions = {},
  ): Promise<AccountDeletion> {
    const deletion = await deleteAccountData(this.#owner.db, accountId, options).catch(explainConnection)
    this.#owner.forget?.()
    return deletion
  }

  close(): Promise<void> {
    return this.#owner.close()
  }
}
