// Everything that is exposed has two layers. The inner one filters with its owner's rights, in a schema that the API
// roles cannot enter. The outer one, in `public`, has only its reader's rights, as Supabase's advisor demands.
// No table needs a grant.
import { MirrorError } from '../base/errors.ts'
import { inSchema } from '../postgres/database.ts'
import { ANYONE, FUNCTIONS, VIEWS } from './exposed.ts'

/** By this comment, `expose --remove` and `supabase uninstall` tell our objects from the user's. */
export const EXPOSE_MARK = 'stripe-mirror expose'

const LONGEST_NAME = 63
const RELOAD_DATA_API = `notify pgrst, 'reload schema';`

/** The names in `public`, without that qualifier. */
export function exposedNames(schema: string): { views: string[]; hasAccess: string } {
  return { views: VIEWS.map(({ name }) => `${schema}_${name}`), hasAccess: `${schema}_has_access` }
}

/** Answers the `kind`, `name` and `ours` of what `public` holds under our names. */
export function existingQuery(schema: string): string {
  const { views, hasAccess } = exposedNames(schema)
  return `
    select kind, 'public.' || name as name, comment is not distinct from '${EXPOSE_MARK}' as ours from (
      select 'view', relname::text, obj_description(oid, 'pg_class') from pg_class
      where relnamespace = to_regnamespace('public') and relname::text = any('{${views}}')
      union all
      select 'function', proname::text, obj_description(oid, 'pg_proc') from pg_proc
      where pronamespace = to_regnamespace('public') and proname::text = '${hasAccess}'
    ) existing (kind, name, comment) order by 2`
}

/** All of `expose` as one text, to be run as one transaction. It may be run again. */
export function exposeScript(schema = 'stripe'): string {
  const { views, hasAccess } = exposedNames(schema)
  if (views.some((name) => name.length > LONGEST_NAME)) {
    throw new MirrorError(
      'invalid_option',
      `The views are named after the schema, and Postgres cuts a name at ${LONGEST_NAME} characters. Use a shorter schema name.`,
    )
  }
  const inner = FUNCTIONS.map(
    ({ signature, returns, callers, query }) => `
      create or replace function :schema.${signature} returns ${returns}
      language sql stable security definer set search_path = '' begin atomic ${query}; end;
      ${permit('function', `:schema.${signature}`, callers)}`,
  )
  const layered = VIEWS.map(
    ({ name, readers, query }) => `
      create or replace view :schema._exposed_${name} with (security_barrier) as ${query};
      create or replace view public.${schema}_${name} with (security_invoker) as select * from :schema._exposed_${name};
      ${permit('view', `:schema._exposed_${name}`, readers)}
      ${permit('view', `public.${schema}_${name}`, readers)}`,
  )
  // A body in this form is resolved now, so its callers need no right to enter the schema.
  const check = `
      create or replace function public.${hasAccess}(key text) returns boolean
      language sql stable set search_path = '' return :schema._exposed_has_access(key);
      ${permit('function', `public.${hasAccess}(text)`, ANYONE)}`
  const steps = [preconditions(schema), ...inner, ...layered, check, DROP_RETIRED_INDEX, RELOAD_DATA_API]
  return inSchema(`${steps.join('\n').replace(/^ {6}/gm, '').trim()}\n`, schema)
}

/** Drops the inner layer, and those of the outer one that are given. Postgres refuses if the user's objects need any. */
export function removalScript(schema: string, outer: { kind: string; name: string }[]): string {
  const named = (wanted: string): string[] => outer.filter(({ kind }) => kind === wanted).map(({ name }) => name)
  const views = [...named('view'), ...VIEWS.map(({ name }) => `:schema._exposed_${name}`)]
  const functions = [...named('function'), ...FUNCTIONS.map(({ signature }) => `:schema.${signature}`)]
  const drops = `drop view if exists ${views.join(', ')}; drop function if exists ${functions.join(', ')};`
  return inSchema(`${drops} ${DROP_RETIRED_INDEX} ${RELOAD_DATA_API}`, schema)
}

/** Version 0.1.0 made it, and `customers_owner` does its job. */
const DROP_RETIRED_INDEX = 'drop index if exists :schema.customers_exposed_user;'

/** Older projects give the API roles every right on whatever is created in `public`. */
function permit(kind: 'view' | 'function', name: string, roles: string): string {
  const [target, right] = kind === 'view' ? [name, 'select'] : [`function ${name}`, 'execute']
  return `comment on ${kind} ${name} is '${EXPOSE_MARK}';
      revoke all on ${target} from public, ${ANYONE};
      grant ${right} on ${target} to ${roles};`
}

function preconditions(schema: string): string {
  return `
      do $expose$ declare taken text; begin
        if to_regprocedure('auth.uid()') is null or to_regrole('anon') is null then
          raise 'The views need Supabase''s auth.uid() and its API roles, and this database lacks them.';
        end if;
        if to_regclass(':schema.access') is null then
          raise 'The schema :schema is missing or out of date. Run \`stripe-mirror migrate\`, or on Supabase \`stripe-mirror supabase install\`.';
        end if;
        select name into taken from (${existingQuery(schema)}) found where not ours;
        if taken is not null then
          raise '% exists and stripe-mirror did not make it. Rename it first. Nothing was changed.', taken;
        end if;
      end $expose$;`
}
