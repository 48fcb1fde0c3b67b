// Status reads what was recorded. The doctor also asks each part, so it finds a fault before that has done harm.
import { examineStripe } from '../../../engine/status/examine.ts'
import { type Problem, readStatusOrFailure, type Status } from '../../../engine/status/index.ts'
import { withName, worstFirst } from '../../../engine/status/judge.ts'
import { createApi } from '../../../engine/stripe/api.ts'
import type { Context } from '../../cli/command.ts'
import { ProjectDownError } from '../../supabase/project.ts'
import { onStack } from '../../supabase/self-hosted/stack.ts'
import { openSource, type Source, type SourceOptions } from '../../supabase/source.ts'
import type { Check } from './check.ts'
import { askSetup, checkFunctions, checkInstallEnded, isInstalled, projectDown, tryWaking } from './project.ts'

export interface DoctorOptions extends SourceOptions {
  stripeKey?: string
  stripeApiUrl?: string
}

/** Yields each check as it ends. A check is left out if it could only repeat an earlier one's failure. */
export async function* diagnose(options: DoctorOptions, env: Context['env']): AsyncIterable<Check> {
  let source: Source
  try {
    source = await openSource(options, env)
  } catch (error) {
    if (!(error instanceof ProjectDownError)) throw error
    yield { name: 'Project', problems: [projectDown(error)] }
    return
  }
  try {
    const told = new Set<Problem['code']>()
    for await (const check of checksOf(source, options)) {
      yield {
        ...check,
        problems: worstFirst(
          withName(
            check.problems.filter(({ code }) => !told.has(code)).map(options.selfHosted ? onStack : (same) => same),
            options.installName,
          ),
        ),
      }
      for (const { code } of check.problems) told.add(code)
    }
  } finally {
    await source.db.close()
  }
}

const OF_DATABASE: Problem['code'][] = ['database_is_copy', 'database_read_only', 'schema_too_new', 'schema_outdated']

async function* checksOf({ name, db, project, accountId }: Source, options: DoctorOptions): AsyncIterable<Check> {
  const status = await readStatusOrFailure(db, accountId)
  const recorded = (codes: Problem['code'][]): Problem[] => status.problems.filter(({ code }) => codes.includes(code))
  const isReadable = 'account' in status
  const installed = project && (isInstalled(project, db.schema) || (isReadable && status.worker)) ? project : undefined

  yield { name: `Database (${name})`, problems: isReadable ? recorded(OF_DATABASE) : status.problems }
  // Every other check would call the original's functions and endpoint.
  if (isReadable && status.isCopy) return
  if (installed) yield { name: 'Install', problems: checkInstallEnded(installed, db.schema) }
  if (!isReadable) return

  const functions = installed ? await checkFunctions(installed) : []
  if (installed) yield { name: 'Functions', problems: functions }

  const stripe = 'Stripe key, permissions and webhooks'
  // The deployed key is the one that counts, and only a function has it.
  if (installed) yield { name: stripe, ...(await askSetup(installed)) }
  else yield { name: stripe, ...(await askStripe(db, status, options)) }

  if (status.worker) {
    const skipped = status.worker.cron === undefined ? 'this role may not read its history' : undefined
    yield { name: 'Cron job', problems: recorded(['cron_not_firing']), skipped }
    yield { name: 'pg_net and the worker', ...(await tryWaking(db, status)) }
  }
  yield { name: 'Events, tasks and backfill', problems: status.problems }
}

async function askStripe(db: Source['db'], status: Status, options: DoctorOptions): Promise<Omit<Check, 'name'>> {
  if (!options.stripeKey) return { problems: [], skipped: 'give the key with --stripe-key (or STRIPE_API_KEY)' }
  const api = createApi({ key: options.stripeKey, url: options.stripeApiUrl })
  return { problems: await examineStripe(db, api, status) }
}
