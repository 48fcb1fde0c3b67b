// `migrate --adopt`: takes over the schema and, given a key, runs the first full pass.
import {
  type AdoptionReport,
  adopt,
  describeAdoption,
  describeKeptRows,
  readAdoption,
} from '../../../engine/adopt/index.ts'
import { selectObjects } from '../../../engine/catalog/index.ts'
import { NO_TIME_LIMIT } from '../../../engine/postgres/database.ts'
import { migrate } from '../../../engine/postgres/migrate.ts'
import { createApi } from '../../../engine/stripe/api.ts'
import { identify } from '../../../engine/stripe/key.ts'
import { syncSettings, withDatabase } from '../../cli/open.ts'
import { optional, type Setting, type Values } from '../../cli/settings.ts'
import { progressStream } from '../../cli/terminal.ts'
import { backfillWithProgress } from '../backfill.ts'

const withOptionalKey = { ...syncSettings, stripeKey: optional(syncSettings.stripeKey) }

export const firstPassSettings = Object.fromEntries(
  Object.entries<Setting>(withOptionalKey).map(([name, setting]) => [
    name,
    { ...setting, description: `With --adopt: ${setting.description}`, onlyWith: 'adopt' },
  ]),
) as typeof withOptionalKey

/** Answers nothing if the schema never was another tool's. Run again, it reports again and resumes the pass. */
export async function adoptSchema(
  values: Values<typeof withOptionalKey>,
  json: boolean,
): Promise<AdoptionReport | undefined> {
  const { schema = 'stripe', stripeKey, stripeApiUrl: url } = values
  const say = (text: string): unknown => text && progressStream(json).write(`${text}\n\n`)
  // A mistake in these must show while the old tool still works.
  selectObjects(values.objects ?? [])
  const key = stripeKey ? await identify(createApi({ key: stripeKey, url }), values.stripeAccountId) : undefined

  const adopted = await withDatabase(
    values,
    async (db) => {
      await adopt(db, key)
      await migrate(db)
      return readAdoption(db)
    },
    NO_TIME_LIMIT,
  )
  if (!adopted) return undefined
  say(describeAdoption(adopted, schema))

  if (stripeKey) await backfillWithProgress({ ...values, stripeKey }, ['all'], json)
  else say('The rows are probably incomplete. Run this again with --stripe-key for a full pass, or start a worker.')

  const report = (await withDatabase(values, readAdoption)) ?? adopted
  say(describeKeptRows(report, schema))
  return report
}
