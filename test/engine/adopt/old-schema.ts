// A few tables in the manner of stripe-experiment-sync, for the tests that cannot install the real one.
const TABLES = {
  customers: { email: 'text', created: 'integer', balance: 'bigint', deleted: 'boolean', discount: 'jsonb' },
  products: { name: 'text', created: 'integer', old_count: 'integer' },
  subscriptions: {
    status: 'text',
    customer: 'text',
    current_period_end: 'integer',
    trial_end: 'jsonb',
    created: 'integer',
  },
  subscription_items: { price: 'text', subscription: 'text', quantity: 'integer' },
  active_entitlements: { lookup_key: 'text', customer: 'text' },
}

function createTable([table, columns]) {
  const definitions = Object.entries({ id: 'text', ...columns }).map(([name, type]) => {
    const value = type === 'jsonb' ? `_raw_data -> '${name}'` : `(_raw_data ->> '${name}')::${type}`
    return `${name} ${type} generated always as (${value}) stored`
  })
  return `create table stripe.${table} (
    _raw_data jsonb, _last_synced_at timestamptz, ${definitions}, primary key (id),
    _account_id text not null constraint fk_${table}_account references stripe.accounts
  );`
}

const OLD_SCHEMA = `
create schema stripe;
create table stripe._migrations (id integer primary key, name text, hash text);
insert into stripe._migrations values (0, 'initial', '');
create table stripe.accounts (
  _raw_data jsonb not null, id text generated always as (_raw_data ->> 'id') stored primary key, api_key_hashes text[] default '{}'
);
${Object.entries(TABLES).map(createTable).join('\n')}
create unique index active_entitlements_lookup_key_key on stripe.active_entitlements (lookup_key);
create table stripe._managed_webhooks (
  id text primary key, url text not null, enabled_events jsonb not null, enabled boolean, status text, metadata jsonb,
  secret text not null, account_id text not null, constraint managed_webhooks_url_account_unique unique (url, account_id)
);
create table stripe._sync_runs (_account_id text, started_at timestamptz);
create view stripe.sync_runs as select _account_id as account_id, started_at from stripe._sync_runs;`

/** Makes the schema, holding what the sandbox now has. */
export async function createOldSchema(sql, stripe) {
  await sql.unsafe(OLD_SCHEMA)
  await sql`insert into stripe.accounts values (${sql.json({ id: stripe.accountId })})`
  for (const object of ['customer', 'product', 'subscription', 'subscription_item']) {
    const rows = stripe.all(object).map((row) => (row.price ? { ...row, price: row.price.id } : row))
    await sql`insert into stripe.${sql(`${object}s`)} (_raw_data, _account_id)
              select row, ${stripe.accountId} from jsonb_array_elements(${sql.json(rows)}) row`
  }
}

/** An endpoint as the old tool manages it. */
export async function createOldEndpoint(sql, stripe, url) {
  const metadata = { managed_by: 'stripe-sync' }
  const { id, secret } = await stripe.client.webhookEndpoints.create({
    url,
    enabled_events: ['customer.created'],
    metadata,
  })
  await sql`insert into stripe._managed_webhooks (id, url, enabled_events, metadata, secret, account_id)
            values (${id}, ${url}, '[]', ${sql.json(metadata)}, ${secret}, ${stripe.accountId})`
  return { id, secret }
}
