// A self-hosted Supabase, as the folder that holds its docker-compose.yml describes it.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import * as v from 'valibot'
import { isLoopback } from '../../../engine/base/loopback.ts'
import type { Problem } from '../../../engine/status/types.ts'
import { readEnvFile } from '../../cli/env-file.ts'
import { databaseUrl, optional, projectUrl, text, type Values } from '../../cli/settings.ts'
import { withTlsSettings } from '../../cli/tls.ts'

/** Every install's function secrets. The stack's `functions` service must name it as an `env_file`. */
export const SECRETS_FILE = '.env.stripe-mirror'

const RESTART = 'docker compose up -d --force-recreate --no-deps functions'

export const stackSettings = {
  selfHosted: optional({
    flag: '--self-hosted <folder>',
    description: "The folder of a self-hosted Supabase's docker-compose.yml, in place of --project and --token",
    schema: text,
  }),
  databaseUrl: optional({
    ...databaseUrl,
    description: "With --self-hosted: the connection string (default: from the folder's .env)",
    variables: undefined,
    onlyWith: 'selfHosted',
  }),
}

export type StackOptions = Partial<Values<typeof stackSettings>> & { projectUrl?: string }

export interface Stack {
  folder: string
  /** Where the internet reaches it. */
  url: string
  databaseUrl: string
  /** The stack's own `.env`. */
  variables: Record<string, string>
}

export function readStack(folder: string, options: StackOptions): Stack {
  const missing = ['.env', 'volumes/functions'].filter((path) => !existsSync(join(folder, path)))
  if (missing.length > 0) {
    throw new Error(
      `${folder} has no ${missing.join(' and no ')}. Give --self-hosted the folder that holds Supabase's docker-compose.yml.`,
    )
  }
  const file = join(folder, '.env')
  const variables = readEnvFile(file)
  const url = options.projectUrl ?? publicUrl(variables, file)
  return { folder, url, databaseUrl: options.databaseUrl ?? poolerUrl(variables, file), variables }
}

function publicUrl({ SUPABASE_PUBLIC_URL }: Stack['variables'], file: string): string {
  const { success, output, issues } = v.safeParse(projectUrl.schema, SUPABASE_PUBLIC_URL)
  if (success && output) return output
  const fault = issues?.[0].message ?? 'is not set'
  throw new Error(`SUPABASE_PUBLIC_URL in ${file} ${fault}. Correct it, or give --project-url.`)
}

/** The stack publishes its pooler's port, and not that of Postgres. */
function poolerUrl(variables: Stack['variables'], file: string): string {
  const { POSTGRES_PASSWORD: password, POOLER_TENANT_ID: tenant, POSTGRES_PORT: port, POSTGRES_DB: name } = variables
  if (!password) throw new Error(`${file} has no POSTGRES_PASSWORD. Give the connection string with --database-url.`)
  const login = [tenant ? `postgres.${tenant}` : 'postgres', password].map(encodeURIComponent).join(':')
  return withTlsSettings(`postgresql://${login}@127.0.0.1:${port || 5432}/${name || 'postgres'}`, process.env)
}

export function verifiesJwt({ variables }: Stack): boolean {
  return variables.FUNCTIONS_VERIFY_JWT === 'true'
}

/** Throws if Stripe's events could not get to the functions. An emulator's can get to this machine. */
export function checkReachable(stack: Stack, stripeApiUrl: string | undefined): void {
  if (verifiesJwt(stack)) {
    throw new Error(
      'FUNCTIONS_VERIFY_JWT is true, which turns Stripe away from every function. Set it to false once your own functions check their callers, or run `stripe-mirror start` beside the stack.',
    )
  }
  if (!stripeApiUrl && isLoopback(new URL(stack.url).hostname)) {
    throw new Error(
      `Stripe cannot deliver to ${stack.url}. Set SUPABASE_PUBLIC_URL to the stack's public address, or run \`stripe-mirror start\`, which needs none.`,
    )
  }
}

/** We leave Docker and the compose file to their owner. */
export function remainingSteps({ folder }: Stack): string {
  const isNamed = readdirSync(folder)
    .filter((name) => /compose.*\.ya?ml$/.test(name))
    .some((name) => readFileSync(join(folder, name), 'utf8').includes(SECRETS_FILE))
  const once = `Add \`env_file: [${SECRETS_FILE}]\` to the functions service in docker-compose.yml, and keep that file of secrets out of git.\n`
  return (isNamed ? '' : once) + restartAdvice(folder)
}

export function restartAdvice(folder: string): string {
  return `For the functions to see this change, run in ${resolve(folder)}:\n  ${RESTART}`
}

/** The same problem, with a fix that works on a stack. */
export function onStack(problem: Problem): Problem {
  if (problem.code === 'pg_net_failing') {
    return { ...problem, fix: "Check that the database's container can reach SUPABASE_PUBLIC_URL." }
  }
  const fix = problem.fix.replace('supabase install`', 'supabase install --self-hosted <folder>`')
  if (!problem.code.startsWith('function_')) return { ...problem, fix }
  return {
    ...problem,
    fix: `Run \`${RESTART}\`, with ${SECRETS_FILE} as that service's env_file. If this stays: ${fix}`,
  }
}
