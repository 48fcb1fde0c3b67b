import type Stripe from 'stripe'
import type { Database, Statement } from '../postgres/database.ts'
import { checkText, isDryRun } from './validate.ts'

export interface DeleteAccountOptions {
  /** Counts the rows and deletes none. */
  dryRun?: boolean
  /** Always on. */
  useTransaction?: boolean
}

export interface AccountDeletion {
  deletedAccountId: string
  /** Keyed by table. */
  deletedRecordCounts: Record<string, number>
  warnings: string[]
}

// Asking Postgres, not the catalog, also finds Sigma's tables and those that were taken over. `accounts` comes last,
// since such tables may refer to it. `_worker` belongs to the install, which stays.
const TABLES = `
select relname as name, case
    when relname = 'accounts' then '$1 in (id, _account_id)'
    when '_account_id' = any(columns) then '_account_id = $1'
    when relname = '_account_states' then '$1 in (id, owner_id)'
    when columns @> '{account_id,owner_id}' then '$1 in (account_id, owner_id)'
    when 'account_id' = any(columns) then 'account_id = $1'
    else 'owner_id = $1'
  end as condition
from pg_class, lateral (select array_agg(attname::text) as columns from pg_attribute where attrelid = oid) found
where relnamespace = ':schema'::regnamespace and relkind = 'r' and relname ~ '^[a-z0-9_]+$' and relname <> '_worker'
  and (columns @> '{_account_id,_raw_data}' or relname ~ '^_' and columns && '{account_id,owner_id}')
order by relname = 'accounts', relname`

export async function syncedAccounts(db: Database, id?: string): Promise<Stripe.Account[]> {
  const rows = await db.query<{ account: Stripe.Account }>(
    `select _raw_data as account from :schema.accounts a
     where id = coalesce($1, id) and exists (select from :schema._account_states known where known.id = a.id)
     order by first_synced_at desc, id`,
    [id],
  )
  return rows.map(({ account }) => account)
}

export async function deleteAccountData(
  db: Database,
  givenId: string,
  options: DeleteAccountOptions,
): Promise<AccountDeletion> {
  const id = checkText('accountId', givenId)
  const dryRun = isDryRun(options, 'useTransaction')

  const warnings = await warningsFor(db, id)
  const tables = await db.query<{ name: string; condition: string }>(TABLES)
  const counts = await db.batch<{ count: number }>(
    tables.map(({ name, condition }): Statement => {
      const rows = `${dryRun ? 'select 1' : 'delete'} from :schema.${name} where ${condition}`
      return [`with hit as (${rows} ${dryRun ? '' : 'returning 1'}) select count(*) from hit`, [id]]
    }),
  )
  const shown = tables
    .map(({ name }, index) => [name, counts[index]?.[0]?.count ?? 0] as const)
    .filter(([name]) => !name.startsWith('_') || name === '_managed_webhooks')
  return { deletedAccountId: id, deletedRecordCounts: Object.fromEntries(shown), warnings }
}

async function warningsFor(db: Database, id: string): Promise<string[]> {
  const [accounts = [], endpoints = []] = await db.batch<{ id: string }>([
    ['select id from :schema._account_states where $1 in (id, owner_id)', [id]],
    ['select id from :schema._managed_webhooks where account_id = $1', [id]],
  ])
  const connected = accounts.filter((account) => account.id !== id).length
  return [
    accounts.length === 0 && `${id} is not an account that is mirrored here.`,
    connected > 0 && `The rows of its connected accounts (${connected}) stay. Delete each by its own id.`,
    ...endpoints.map(
      (endpoint) =>
        `The webhook endpoint ${endpoint.id} stays in Stripe without its secret. Delete it, or create it again.`,
    ),
  ].filter((warning) => warning !== false)
}
