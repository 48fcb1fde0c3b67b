import { isLive } from '../../../../engine/stripe/key.ts'
import { defineCommand } from '../../../cli/command.ts'
import { syncSettings } from '../../../cli/open.ts'
import { progressStream } from '../../../cli/terminal.ts'
import { addressOf } from '../../../supabase/source.ts'
import { runStart } from '../../start/index.ts'
import { POLLING_ONLY, startSettings } from '../../start/settings.ts'
import { findLocalDatabase, localDatabaseUrl, withLocalAdvice } from './database.ts'

export const supabaseDev = defineCommand({
  usage: 'dev',
  description: 'Keep the local Supabase in sync with a Stripe test account, with no tunnel, across `supabase db reset`',
  settings: {
    ...syncSettings,
    databaseUrl: localDatabaseUrl,
    pollInterval: { ...startSettings.pollInterval, description: 'Ask Stripe for events this often (default: 2)' },
  },
  async run(values, context) {
    if (isLive(values.stripeKey)) {
      throw new Error(
        'This is a live key, and `supabase dev` mirrors only test data. Give a test key (sk_test_...), or run `stripe-mirror start`.',
      )
    }
    const databaseUrl = values.databaseUrl ?? findLocalDatabase(context.env)
    progressStream(context.json).write(`The database is ${addressOf(databaseUrl)}.\n`)
    await runStart({ ...POLLING_ONLY, ...values, databaseUrl }, context).catch(withLocalAdvice)
  },
})
