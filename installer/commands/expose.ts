import { type Database, sqlState } from '../../engine/postgres/database.ts'
import { isListed } from '../../functions/stripe-storefront/catalog.ts'
import { defineCommand } from '../cli/command.ts'
import { databaseSettings, withDatabase } from '../cli/open.ts'
import { toggle } from '../cli/settings.ts'

/** By this comment, `--remove` and `supabase uninstall` tell our views from the user's. */
const MARK = 'stripe-mirror expose'
const ANYONE = 'anon, authenticated, service_role'
const SIGNED_IN = 'authenticated'
const LONGEST_NAME = 63

/** A connected account writes its own metadata, so it could name any user as its customer. */
const OWN_ACCOUNTS = '(select id from :schema._account_states where id = owner_id)'
const USER_OF_CUSTOMER = `lower(metadata ->> 'supabase_user_id')`

const OWN_CUSTOMERS = `(
  select id, _account_id from :schema.customers
  where ${USER_OF_CUSTOMER} = (select auth.uid()::text) and deleted is not true and _account_id in ${OWN_ACCOUNTS}
)`

const VIEWS = [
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
]

const RELOAD_DATA_API = `notify pgrst, 'reload schema';`

function publicName(db: Database, view: string): string {
  return `${db.schema}_${view}`
}

/**
 * Each view has two layers. The inner one filters with its owner's rights, in a schema that the API roles cannot enter.
 * The outer one, in `public`, has only its reader's rights, as Supabase's advisor demands. No table needs a grant.
 */
async function createViews(db: Database): Promise<string[]> {
  if (VIEWS.some(({ name }) => publicName(db, name).length > LONGEST_NAME)) {
    throw new Error(
      `The views are named after the schema, and Postgres cuts a name at ${LONGEST_NAME} characters. Use a shorter schema name.`,
    )
  }
  await checkForSupabase(db)
  const taken = (await existingRelations(db)).find(({ ours }) => !ours)
  if (taken) {
    throw new Error(
      `public.${taken.name} exists and stripe-mirror did not make it. Rename it first. Nothing was changed.`,
    )
  }
  const statements = VIEWS.map(({ name, readers, query }) => {
    const inner = `:schema._exposed_${name}`
    const outer = `public.${publicName(db, name)}`
    // Older projects give the API roles every right on whatever is created in `public`.
    return `
      create or replace view ${inner} with (security_barrier) as ${query};
      create or replace view ${outer} with (security_invoker) as select * from ${inner};
      comment on view ${inner} is '${MARK}';
      comment on view ${outer} is '${MARK}';
      revoke all on ${inner}, ${outer} from public, ${ANYONE};
      grant select on ${inner}, ${outer} to ${readers};`
  })
  // A hash index, since it takes a value of any length.
  const index = `create index if not exists customers_exposed_user on :schema.customers using hash (${USER_OF_CUSTOMER});`
  await db.script([...statements, index, RELOAD_DATA_API].join('\n'))
  return VIEWS.map(({ name }) => `public.${publicName(db, name)}`)
}

async function removeViews(db: Database): Promise<string[]> {
  const removed = (await existingRelations(db)).filter(({ ours }) => ours).map(({ name }) => `public.${name}`)
  const views = [...removed, ...VIEWS.map(({ name }) => `:schema._exposed_${name}`)]
  try {
    await db.script(
      `drop view if exists ${views.join(', ')}; drop index if exists :schema.customers_exposed_user; ${RELOAD_DATA_API}`,
    )
  } catch (error) {
    if (sqlState(error) !== '2BP01') throw error
    const { detail } = error as { detail: string }
    throw new Error(`Nothing was removed, because your own objects use the views. Drop these first:\n${detail}`)
  }
  return removed
}

function existingRelations(db: Database): Promise<{ name: string; ours: boolean }[]> {
  return db.query(
    `select relname as name, obj_description(oid, 'pg_class') is not distinct from $1 as ours
    from pg_class where relnamespace = to_regnamespace('public') and relname = any($2::name[]) order by relname`,
    [MARK, VIEWS.map(({ name }) => publicName(db, name))],
  )
}

async function checkForSupabase(db: Database): Promise<void> {
  const [found] = await db.query(
    `select where to_regprocedure('auth.uid()') is not null and to_regrole('anon') is not null`,
  )
  if (!found) throw new Error("The views need Supabase's auth.uid() and its API roles, and this database lacks them.")
}

export const expose = defineCommand({
  usage: 'expose',
  description: "Let supabase-js read the active catalog, and each user's own subscriptions and entitlements",
  settings: { ...databaseSettings, remove: toggle('--remove', 'Remove the views again') },
  async run(values, { report }) {
    if (values.remove) {
      const removed = await withDatabase(values, removeViews)
      return report({ removed }, removed.length > 0 ? `Removed ${removed.join(', ')}.` : 'Nothing was exposed.')
    }
    const views = await withDatabase(values, createViews)
    const [products, prices, subscriptions, entitlements] = views
    const lines = [
      `Anyone can read ${products} and ${prices}.`,
      `Signed-in users can read their own rows of ${subscriptions} and ${entitlements}.`,
      "To link a user, set metadata.supabase_user_id on their Stripe customer to the user's id.",
    ]
    report({ views }, lines.join('\n'))
  },
})
