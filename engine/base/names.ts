// A project can hold several installs, such as a live one and a test one. All that tells them apart is named here.
import { MirrorError } from './errors.ts'

export interface Names {
  /** What was given as `--name`. */
  name: string | undefined
  /** What `expose` puts in `public` begins with it too, as in `stripe_staging_has_access`. */
  schema: string
  functionPrefix: string
  secretPrefix: string
  /** Begins the schema's comment and the names of the functions' entry files, by which we know them for this install's. */
  label: string
  cronJob: string
  vault: { worker: string; status: string }
}

// With `mirror` as a word in it, one install's secrets could begin like another's.
export const NAME_PATTERN = /^(?=.{1,20}$)(?!(.*[-_])?mirror([-_]|$))[a-z][a-z0-9]*([-_][a-z0-9]+)*$/
export const NAME_RULE =
  'must be at most 20 lowercase letters, digits and single hyphens, begin with a letter, and not hold the word "mirror"'

/** `eu-test` and `eu_test` are one name, since they would share a schema. */
export function namesFor(given?: string): Names {
  if (given !== undefined && !NAME_PATTERN.test(given)) throw new MirrorError('invalid_option', `name ${NAME_RULE}.`)
  const name = given?.replaceAll('_', '-')
  const dashed = name ? `-${name}` : ''
  const underscored = dashed.replaceAll('-', '_')
  return {
    name,
    schema: `stripe${underscored}`,
    functionPrefix: `stripe${dashed}`,
    // Uninstall deletes secrets by their prefix, so no install's may begin with another's.
    secretPrefix: `STRIPE${underscored.toUpperCase()}_MIRROR_`,
    label: `stripe-mirror${dashed}`,
    cronJob: `stripe-mirror${dashed}-worker`,
    vault: { worker: `stripe_mirror${underscored}_worker_token`, status: `stripe_mirror${underscored}_status_token` },
  }
}

/** Tags an install's endpoints in Stripe. It outlasts a reset of the database. */
export function installId({ name }: Names, projectRef: string): string {
  return name ? `${projectRef}:${name}` : projectRef
}

/** The schema that a caller has chosen, by either means, if any. */
export function chosenSchema(name: string | undefined, schema: string | undefined): string | undefined {
  if (name === undefined) return schema
  const named = namesFor(name).schema
  if (schema === undefined || schema === named) return named
  throw new MirrorError(
    'invalid_option',
    `The name "${name}" stands for the schema "${named}", not "${schema}". Give a name or a schema, not both.`,
  )
}

/** Adds the name to each command that a message advises. Without it, the command would act on another install. */
export function adviseWithName(text: string, name: string | undefined): string {
  return name
    ? text.replace(/`stripe-mirror (?![^`]*--name )([a-z][^`]*)`/g, `\`stripe-mirror $1 --name ${name}\``)
    : text
}

/** The same for an error, which it rethrows. */
export function rethrowWithName(error: unknown, name: string | undefined): never {
  if (name && error instanceof Error && error.message.includes('`stripe-mirror ')) {
    error.message = adviseWithName(error.message, name)
  }
  throw error
}
