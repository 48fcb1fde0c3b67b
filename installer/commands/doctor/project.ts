// The checks of what an install puts into a Supabase project.
import { describeError } from '../../../engine/base/errors.ts'
import { sleep } from '../../../engine/base/time.ts'
import { VERSION } from '../../../engine/base/version.ts'
import type { Problem, Queryable, Status, WorkerStatus } from '../../../engine/status/index.ts'
import { callFailed, INSTALL, pgNetStalled } from '../../../engine/status/problems.ts'
import { worker as workerQuery } from '../../../engine/status/queries.ts'
import { parseComment } from '../../../functions/stripe-setup/comment.ts'
import { prefixOf, REQUIRED_ROLES } from '../../../functions/stripe-setup/inventory.ts'
import { readBundle } from '../../supabase/deploy.ts'
import type { Project, ProjectDownError } from '../../supabase/project.ts'
import type { Check } from './check.ts'

/** pg_net gives our call ten seconds, and then records a timeout. */
const ANSWER_MS = 12_000

export function projectDown({ status, page }: ProjectDownError): Problem {
  return status === 'INACTIVE'
    ? {
        code: 'project_paused',
        severity: 'error',
        message: 'The project is paused, so nothing is being mirrored.',
        fix: `Restore it at ${page}. Catch-up then finds what was missed.`,
      }
    : {
        code: 'project_unhealthy',
        severity: 'error',
        message: `The project's status is ${status}.`,
        fix: `Wait until ${page} shows it as healthy, or restart it there.`,
      }
}

/** A project's database can also hold a mirror that the library runs, with no functions. */
export function isInstalled({ inventory }: Project, schema: string): boolean {
  return inventory.functions.some(({ role }) => role) && (inventory.schema ?? schema) === schema
}

export function checkInstallEnded({ inventory }: Project, schema: string): Problem[] {
  const state = parseComment(inventory.schemas.find(({ name }) => name === schema)?.comment)?.state
  if (state === 'installed') return []
  const message = state === 'error' ? 'The last install failed.' : 'The last install did not reach its end.'
  return [{ code: 'install_unfinished', severity: 'warning', message, fix: `${INSTALL}.` }]
}

export async function checkFunctions({ inventory }: Project): Promise<Problem[]> {
  const ours = inventory.functions.filter(({ role, status }) => role && status !== 'REMOVED')
  const prefix = prefixOf(ours) ?? inventory.names.functionPrefix
  const fix = `${INSTALL}.`
  const problems: Problem[] = []

  for (const role of REQUIRED_ROLES.filter((needed) => !ours.some(({ role }) => role === needed))) {
    const slug = `${prefix}-${role}`
    const isTaken = inventory.functions.some((other) => other.slug === slug && !other.role)
    problems.push({
      code: 'function_missing',
      severity: 'error',
      message: `The function ${slug} ${isTaken ? 'has been replaced by other code' : 'is not deployed'}.`,
      fix: isTaken ? `Deploy that code under another name, and delete ${slug}. ${fix}` : fix,
    })
  }
  for (const { slug, role, verify_jwt, entrypoint_path = '' } of ours) {
    if (verify_jwt) {
      const message = `The function ${slug} has verify_jwt on, so Supabase turns its callers away.`
      problems.push({ code: 'function_failing', severity: 'error', message, fix })
    }
    // One that was deployed with the Supabase CLI has no revision in its name, and is the user's to keep current.
    const hasRevision = /\.\w+\.js$/.test(entrypoint_path)
    if (role && hasRevision && !entrypoint_path.endsWith((await readBundle(inventory.names, role, prefix)).file)) {
      const message = `The function ${slug} runs other code than this version, ${VERSION}, carries.`
      const newest = `${INSTALL}, with the newest version.`
      problems.push({ code: 'function_outdated', severity: 'warning', message, fix: newest })
    }
  }
  return problems
}

export async function askSetup({ inventory, callSetup }: Project): Promise<Omit<Check, 'name'>> {
  const setup = inventory.functions.find(({ role, verify_jwt }) => role === 'setup' && !verify_jwt)
  if (!setup) return { problems: [], skipped: 'it needs the setup function' }
  try {
    const { problems } = await callSetup<{ problems: Problem[] }>(`${setup.slug}/checks`, 'GET')
    return { problems }
  } catch (error) {
    const message = `The function ${setup.slug} could not make its checks: ${describeError(error)}`
    return { problems: [{ code: 'function_failing', severity: 'error', message, fix: `${INSTALL}.` }] }
  }
}

/** Has Postgres call the worker, just as the cron job would, and waits for the answer. A spare worker does no harm. */
export async function tryWaking(db: Queryable, { account, schema, worker }: Status): Promise<Omit<Check, 'name'>> {
  if (schema.readOnly) return { problems: [], skipped: 'the database is read-only' }
  try {
    await db.query(`update :schema._worker set awake_until = '-infinity' where only_row`)
    await db.query('select :schema._wake()')
  } catch (error) {
    const reason = describeError(error)
    if (/read-only transaction|permission denied for table _worker/.test(reason)) {
      return { problems: [], skipped: 'it needs the right to write to the database' }
    }
    const message = `Postgres cannot call the worker: ${reason}`
    return { problems: [{ code: 'pg_net_failing', severity: 'error', message, fix: `${INSTALL}.` }] }
  }
  if (!worker?.call) return { problems: [], skipped: "this role may not read pg_net's answers" }

  const query = `select (${workerQuery({ seesCron: false, seesNet: true })}) as worker`
  for (const giveUpAt = performance.now() + ANSWER_MS; performance.now() < giveUpAt; ) {
    await sleep(500)
    const [row] = await db.query<{ worker: WorkerStatus }>(query, [account.id])
    if (!row?.worker.call?.status && !row?.worker.call?.error) continue
    const problem = callFailed(row.worker)
    return { problems: problem ? [problem] : [] }
  }
  return { problems: [pgNetStalled()] }
}
