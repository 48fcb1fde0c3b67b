import { examineStripe } from '../../../engine/status/examine.ts'
import { type Problem, readStatus, type Status } from '../../../engine/status/index.ts'
import { worstFirst } from '../../../engine/status/judge.ts'
import type { StripeApi } from '../../../engine/stripe/api.ts'
import type { Source } from '../../supabase/source.ts'
import { checkFunctions, tryWaking } from '../doctor/project.ts'

const NOTHING_LISTENS: Problem = {
  code: 'endpoint_missing',
  severity: 'error',
  message: 'The mirror manages no webhook endpoint. If you made one yourself, it did not deliver.',
  fix: 'Keep `stripe-mirror start` or your own webhook route running during the test, or run `stripe-mirror supabase install`.',
}

/** Why the mirror did not follow, by the doctor's checks. An event that has not come by now counts as undelivered. */
export async function findCauses({ db, project }: Source, api: StripeApi, { account }: Status): Promise<Problem[]> {
  const status = await readStatus(db, account.id)
  const found = [
    ...(project ? await checkFunctions(project) : []),
    ...(await examineStripe(db, api, status, 0)),
    ...(status.worker ? (await tryWaking(db, status)).problems : []),
    // What was recorded can quote a row, which has no place in a report that will be shared.
    ...status.problems.map((problem) => ({ ...problem, message: `Status reports ${problem.code}.` })),
  ].filter(({ severity, code }) => severity !== 'notice' && code !== 'not_backfilled')
  const causes = found.filter(({ code }, index) => found.findIndex((first) => first.code === code) === index)
  return causes.length === 0 && status.endpoints.length === 0 ? [NOTHING_LISTENS] : worstFirst(causes)
}
