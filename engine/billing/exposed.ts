// What `expose` gives Supabase's API roles.
import { isListed } from './listed.ts'

export const ANYONE = 'anon, authenticated, service_role'
const SIGNED_IN = 'authenticated'

const OWN_ACCOUNTS = '(select id from :schema._account_states where id = owner_id)'
const OWN_CUSTOMERS = '(select customer, account from :schema._exposed_customers())'

/** `auth.uid()` raises for an id that is no UUID, as those of Clerk and Auth0 are not. */
const USER = `coalesce(nullif(current_setting('request.jwt.claims', true), '')::jsonb ->> 'sub', auth.uid()::text)`

/** These run with their owner's rights. None takes a user's id, so none can answer for anyone but its caller. */
export const FUNCTIONS = [
  {
    signature: '_exposed_has_access(key text)',
    returns: 'boolean',
    callers: ANYONE,
    query: `select :schema.has_access(${USER}, key)`,
  },
  {
    signature: '_exposed_grants()',
    returns: 'table (owner text, key text, source text, ends_at timestamptz, quantity bigint)',
    callers: SIGNED_IN,
    query: `select owner, key, source, ends_at, quantity from :schema._grants(${USER})`,
  },
  {
    signature: '_exposed_customers()',
    returns: 'table (customer text, account text) rows 1',
    callers: SIGNED_IN,
    query: `
      select customer, account from :schema._customer_owners
      where owner = (select :schema._owner_id(${USER})) and not deleted`,
  },
]

export const VIEWS = [
  {
    name: 'products',
    readers: ANYONE,
    query: `
      select id, name, description, metadata ->> 'category' as category, images, marketing_features, default_price,
        unit_label, created
      from :schema.products product
      where ${isListed('product')} and _account_id in ${OWN_ACCOUNTS}`,
  },
  {
    name: 'prices',
    readers: ANYONE,
    query: `
      select price.id, product, nickname, lookup_key, currency, price.type, recurring, billing_scheme, unit_amount,
        unit_amount_decimal, custom_unit_amount, tiers_mode, tiers, transform_quantity, tax_behavior
      from :schema.prices price
      join :schema.products product on product.id = price.product and product._account_id = price._account_id
      where ${isListed('price')} and ${isListed('product')} and price._account_id in ${OWN_ACCOUNTS}`,
  },
  {
    name: 'subscriptions',
    readers: SIGNED_IN,
    query: `
      select id, customer, status, currency, created, current_period_start, current_period_end, trial_end,
        cancel_at_period_end, cancel_at, canceled_at, ended_at,
        to_jsonb(array(
          select jsonb_build_object('price', price, 'product', _raw_data #> '{price,product}', 'quantity', quantity)
          from :schema.subscription_items item
          where item.subscription = own.id and item._account_id = own._account_id and deleted is not true
          order by item.created, item.id
        )) as items
      from :schema.subscriptions own
      where (customer, _account_id) in ${OWN_CUSTOMERS}`,
  },
  {
    name: 'entitlements',
    readers: SIGNED_IN,
    query: `
      select id, customer, feature, lookup_key from :schema.active_entitlements
      where (customer, _account_id) in ${OWN_CUSTOMERS}`,
  },
  { name: 'access', readers: SIGNED_IN, query: 'select * from :schema._exposed_grants()' },
]
