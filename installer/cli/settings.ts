import * as v from 'valibot'
import { NAME_PATTERN, NAME_RULE } from '../../engine/base/names.ts'
import { MOST_MB } from '../../engine/mirror/disk.ts'
import { withTlsSettings } from './tls.ts'

/** One thing that a user can tell a command. It is required unless its schema accepts `undefined`. */
export interface Setting<T = unknown> {
  /** In commander's notation: `--port <number>`, or `--wait` for a switch. */
  flag: string
  description: string
  /** Where the value comes from when the flag is absent. The first that is set counts. */
  variables?: string[]
  /** Its messages follow the name of the flag or variable, and never quote a value that could be secret. */
  schema: v.GenericSchema<unknown, T>
  /** Names a switch with which this setting is neither needed nor read. */
  unless?: string
  /** Names a switch without which it is neither needed nor read. */
  onlyWith?: string
  /** Completes the value from other variables. */
  complete?(value: string, env: Record<string, string | undefined>): string
  /** Hides the value while it is typed. */
  secret?: boolean
  /** A switch that also has a `--no-` form. */
  negatable?: boolean
}

export type Values<Settings> = { [Name in keyof Settings]: Settings[Name] extends Setting<infer T> ? T : never }

export function optional<T>(setting: Setting<T>): Setting<T | undefined> {
  return { ...setting, schema: v.optional(setting.schema) }
}

/** The fallback is written as a user would type it. */
export function withDefault<T>(setting: Setting<T>, fallback: string): Setting<T> {
  const schema = v.optional(setting.schema, fallback) as v.GenericSchema<unknown, T>
  return { ...setting, description: `${setting.description} (default: ${fallback})`, schema }
}

/** A flag that takes no value. */
export function toggle(flag: string, description: string): Setting<boolean> {
  return { flag, description, schema: v.optional(v.boolean(), false) }
}

/** A switch that stays as it was when neither it nor its `--no-` form is given. */
export function remembered(flag: string, description: string): Setting<boolean | undefined> {
  return { flag, description, negatable: true, schema: v.optional(v.boolean('must be true or false')) }
}

/** Pasted values arrive with line breaks around them, and Docker's env files keep their quotes. */
export const text: v.GenericSchema<unknown, string> = v.pipe(
  v.union([v.string(), v.number(), v.array(v.string())], 'is missing'),
  v.transform((value) =>
    String(value)
      .trim()
      .replace(/^["'“‘](.*)["'”’]$/, '$1'),
  ),
  v.trim(),
  v.nonEmpty('is empty'),
)

/** For a switch that a variable can set too. */
export function onOrOff<Fallback extends boolean | undefined>(
  fallback: Fallback,
): v.GenericSchema<unknown, boolean | Fallback> {
  const word = v.pipe(
    matching(/^(true|false|1|0|yes|no|on|off)$/i, 'must be true or false'),
    v.transform((value) => /^(true|1|yes|on)$/i.test(value)),
  )
  return v.optional(v.union([v.boolean(), word], 'must be true or false'), fallback) as ReturnType<
    typeof onOrOff<Fallback>
  >
}

export function matching(pattern: RegExp, message: string): v.GenericSchema<unknown, string> {
  return v.pipe(text, v.regex(pattern, message))
}

export function integer(min: number, max: number): v.GenericSchema<unknown, number> {
  const message = `must be a whole number from ${min} to ${max}`
  return v.pipe(matching(/^\d+$/, message), v.transform(Number), v.minValue(min, message), v.maxValue(max, message))
}

/** Names divided by commas or spaces. */
export const list: v.GenericSchema<unknown, string[]> = v.pipe(
  text,
  v.transform((value) => value.split(/[\s,]+/).filter(Boolean)),
  v.nonEmpty('is empty'),
)

/** The address of a service, without a trailing slash. */
export const httpUrl: v.GenericSchema<unknown, string> = v.pipe(
  matching(/^https?:\/\//i, 'must be a URL that begins with https://'),
  v.url('is not a valid URL'),
  v.transform((value) => new URL(value).href.replace(/\/+$/, '')),
)

/** An address that is going to be sent a credential. A bare host name means https. */
const privateUrl: v.GenericSchema<unknown, string> = v.pipe(
  text,
  v.transform((value): unknown => (value.includes('://') ? value : `https://${value}`)),
  httpUrl,
  v.regex(
    /^https:|^http:\/\/(localhost|127(\.\d+){3}|\[::1])(:\d+)?(\/|$)/,
    'must use https, unless it is on this machine',
  ),
)

export const token: Setting<string> = {
  flag: '--token <token>',
  description: 'Supabase access token, from https://supabase.com/dashboard/account/tokens',
  variables: ['SUPABASE_ACCESS_TOKEN'],
  secret: true,
  schema: v.pipe(
    text,
    v.check(
      (value) => !/^(sb_|eyJ|[psr]k_)/.test(value),
      'is an API key. It must be an access token (sbp_...), from https://supabase.com/dashboard/account/tokens',
    ),
    v.regex(/^[!-~]+$/, 'has a space or an unusual character in it. Copy it again'),
  ),
}

export const project: Setting<string> = {
  flag: '--project <ref>',
  description: "Supabase project ref: the 20 letters in the project's URL",
  variables: ['SUPABASE_PROJECT_REF'],
  schema: v.pipe(
    text,
    // People paste the project's URL or its dashboard page, and either names the project beyond doubt.
    v.transform((value) => {
      const match = /\b([a-z]{20})\.supabase\.co\b|supabase\.com\/dashboard\/project\/([a-z]{20})\b/.exec(value)
      return match?.[1] ?? match?.[2] ?? value
    }),
    v.regex(/^[a-z]{20}$/, "must be the project's ref, the 20 lowercase letters in https://<ref>.supabase.co"),
  ),
}

export const managementUrl: Setting<string | undefined> = {
  flag: '--management-url <url>',
  description: 'Supabase Management API (default: https://api.supabase.com)',
  variables: ['SUPABASE_MANAGEMENT_URL'],
  schema: v.optional(privateUrl),
}

/** `SUPABASE_URL` is not listed as a variable: it is often left over from another project, so its use is guarded. */
export const projectUrl: Setting<string | undefined> = {
  flag: '--project-url <url>',
  description: "The project's URL (default: https://<ref>.supabase.co)",
  schema: v.optional(privateUrl),
}

export const stripeKey: Setting<string> = {
  flag: '--stripe-key <key>',
  description: 'Stripe secret or restricted key, from https://dashboard.stripe.com/apikeys',
  variables: ['STRIPE_API_KEY', 'STRIPE_SECRET_KEY'],
  secret: true,
  schema: v.pipe(
    text,
    v.check(
      (value) => !value.startsWith('pk_'),
      'is a publishable key, which cannot read your account. Use a secret key (sk_...) or a restricted key (rk_...)',
    ),
    v.check((value) => !value.startsWith('whsec_'), 'is a webhook signing secret. Use an API key (sk_... or rk_...)'),
    v.regex(/^[sr]k_/, 'must be a secret key (sk_...) or a restricted key (rk_...)'),
    v.regex(/^[\w-]+$/, 'has a space or an unusual character in it. Copy it again, whole'),
  ),
}

export const stripeApiUrl: Setting<string | undefined> = {
  flag: '--stripe-api-url <url>',
  description: "Stripe's API (default: https://api.stripe.com)",
  variables: ['STRIPE_API_URL'],
  schema: v.optional(httpUrl),
}

export const stripeApiVersion: Setting<string | undefined> = {
  flag: '--stripe-api-version <version>',
  description: "The version of Stripe's API to read with (default: that of the bundled SDK)",
  variables: ['STRIPE_API_VERSION'],
  schema: v.optional(matching(/^\d{4}-\d\d-\d\d(\.\w+)?$/, 'must be a version such as 2020-08-27')),
}

export const stripeAccountId: Setting<string | undefined> = {
  flag: '--stripe-account-id <id>',
  description: "The account's id, for a restricted key that may not read it",
  schema: v.optional(matching(/^acct_\w+$/, 'must be a Stripe account id (acct_...)')),
}

export const databaseUrl: Setting<string> = {
  flag: '--database-url <url>',
  description: 'Postgres connection string',
  variables: ['DATABASE_URL'],
  complete: withTlsSettings,
  secret: true,
  schema: v.pipe(
    matching(/^postgres(ql)?:\/\//, 'must be a connection string that begins with postgresql://'),
    v.check((value) => !value.includes('[YOUR-PASSWORD]'), 'still has [YOUR-PASSWORD] in place of the password'),
  ),
}

/** Every command has it. Where one also has `schema`, the name fills that in. */
export const installName: Setting<string | undefined> = {
  flag: '--name <name>',
  description: 'One of several installs: "staging" has the schema stripe_staging and the functions stripe-staging-*',
  variables: ['STRIPE_MIRROR_NAME'],
  schema: v.optional(matching(NAME_PATTERN, NAME_RULE)),
}

export const schema: Setting<string | undefined> = {
  flag: '--schema <name>',
  description: 'Postgres schema that holds the mirror (default: stripe)',
  schema: v.optional(
    matching(/^(?!pg_)[a-z_][a-z0-9_]{0,62}$/, 'must be at most 63 lowercase letters, digits and underscores'),
  ),
}

export const objects: Setting<string[] | undefined> = {
  flag: '--objects <names>',
  description: 'Objects or groups to mirror, divided by commas, or "everything" (default: all)',
  schema: v.optional(list),
}

export const rateLimit: Setting<number | undefined> = {
  flag: '--rate-limit <requests>',
  description: "Most requests to Stripe in a second (default: half of Stripe's limit)",
  schema: v.optional(integer(1, 10_000)),
}

export const diskLimitMb: Setting<number | undefined> = {
  flag: '--disk-limit <MB>',
  description: 'Database size at which backfills pause, or 0 for none (default: 450 in a Supabase install, else none)',
  schema: v.optional(integer(0, MOST_MB)),
}

export const adopt = toggle('--adopt', 'Take over the schema of another Stripe sync tool, with its rows')
