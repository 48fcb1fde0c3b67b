import { describeError, MirrorError } from '../../../engine/base/errors.ts'
import { VERSION } from '../../../engine/base/version.ts'
import { REFUSE_COPY } from '../../../engine/mirror/copy.ts'
import { readStatus, type Status } from '../../../engine/status/index.ts'
import { plural } from '../../../engine/status/words.ts'
import { createApi, type StripeApi } from '../../../engine/stripe/api.ts'
import { StripeApiError, unavailability } from '../../../engine/stripe/errors.ts'
import { identify } from '../../../engine/stripe/key.ts'
import { defineCommand } from '../../cli/command.ts'
import { untilStopped } from '../../cli/open.ts'
import * as setting from '../../cli/settings.ts'
import { openSource, type Source, sourceSettings } from '../../supabase/source.ts'
import { type Check, type Watch, watchArrivals, watchedKinds } from './arrivals.ts'
import { findCauses } from './causes.ts'
import { tryFacts } from './facts.ts'
import { MARK, testObjects } from './objects.ts'
import { anonymous, checkLine, closingLines, environmentLines, type Report } from './report.ts'

export const selftest = defineCommand({
  usage: 'selftest',
  description: 'With a test key, change a few objects in Stripe and watch them arrive. Exits with 1 if they do not',
  settings: {
    ...sourceSettings,
    stripeKey: { ...setting.stripeKey, description: 'A test key (sk_test_...) of the account that is mirrored' },
    stripeApiUrl: setting.stripeApiUrl,
    timeout: setting.withDefault(
      { flag: '--timeout <seconds>', description: 'How long to wait for each change', schema: setting.integer(1, 600) },
      '20',
    ),
  },
  async run(values, { env, json, report }) {
    if (!/^[sr]k_test_/.test(values.stripeKey)) {
      throw new Error(
        'selftest makes and deletes objects, so it refuses a live key. Give a test key (sk_test_...), and a mirror of that test account.',
      )
    }
    const api = createApi({ key: values.stripeKey, url: values.stripeApiUrl })
    const print = (lines: string[]): void => void (json || console.log(lines.join('\n')))
    const source = await openSource(values, env)
    try {
      const result = await untilStopped((signal) => runTest(source, api, values.timeout, signal, print))
      report(result, closingLines(result).join('\n'))
      if (!result.ok) process.exitCode = 1
    } finally {
      await source.db.close()
    }
  },
})

async function runTest(
  source: Source,
  api: StripeApi,
  timeoutSeconds: number,
  signal: AbortSignal,
  print: (lines: string[]) => void,
): Promise<Report> {
  const status = await mirrorOfKey(source, api)
  const result: Report = {
    ok: true,
    environment: await environmentOf(source, api, status),
    checks: [],
    problems: [],
    facts: [],
  }
  print(environmentLines(result.environment))
  function note(check: Check): void {
    result.checks.push(check)
    result.ok &&= check.ok
    print([checkLine(anonymous(check))])
  }

  const objects = testObjects(api, signal)
  const watch: Watch = { db: source.db, status, objects, timeoutSeconds, pollMs: source.project ? 1000 : 200, signal }
  try {
    for await (const check of watchArrivals(watch)) note(check)
    if (!result.ok) result.problems = await findCauses(source, api, status)
    result.facts = await tryFacts({ api, objects, signal })
  } catch (error) {
    if (signal.aborted) throw new MirrorError('closed', 'The self-test was stopped.')
    if (!(error instanceof StripeApiError)) throw error
    note({ name: 'Stripe takes our changes', ok: false, detail: unavailability(error)?.reason ?? describeError(error) })
  } finally {
    const left = await objects.cleanUp()
    const detail = left ? `${plural(left, 'object')} left, with the metadata key ${MARK}` : 'nothing marked is left'
    note({ name: 'Stripe is cleaned up', ok: left === 0, detail })
  }
  return anonymous(result)
}

/** With another account's key, the test would change that account and wait in vain. */
async function mirrorOfKey({ db, accountId }: Source, api: StripeApi): Promise<Status> {
  const owners = await db.query<{ id: string; livemode: boolean }>(
    'select id, livemode from :schema._account_states where id = owner_id',
  )
  await db.query(...REFUSE_COPY)
  // A restricted key may not learn its own account, and is then taken to be the mirror's.
  const key = await identify(api, accountId).catch((error) => {
    if (error.code !== 'account_unknown' || owners.length !== 1) throw error
    return identify(api, owners[0]?.id)
  })
  const mirrored = owners.find(({ id }) => id === key.accountId)
  if (!mirrored || mirrored.livemode) {
    const held = mirrored ? "that account's live mode" : owners.length > 0 ? 'another account' : 'no account yet'
    throw new Error(
      `The schema "${db.schema}" mirrors ${held}, so this key's changes would not reach it. Install a mirror with this test key, for instance with --name test.`,
    )
  }
  const status = await readStatus(db, mirrored.id)
  watchedKinds(status)
  return status
}

async function environmentOf({ db, project }: Source, api: StripeApi, status: Status): Promise<Report['environment']> {
  const [postgres] = await db.query<{ version: string; extensions: string | null }>(
    `select split_part(current_setting('server_version'), ' ', 1) as version, (
       select string_agg(extname || ' ' || extversion, ', ' order by extname) from pg_extension
       where extname in ('pg_cron', 'pg_net', 'supabase_vault')
     ) as extensions`,
  )
  return {
    'stripe-mirror': `${VERSION}, schema version ${status.schema.version}`,
    Runs: status.worker ? 'as Edge Functions' : 'in a process of your own',
    Node: `${process.version} on ${process.platform}`,
    Postgres: [postgres?.version, postgres?.extensions, project && 'through the Management API']
      .filter(Boolean)
      .join(', '),
    'Stripe API': api.version,
  }
}
