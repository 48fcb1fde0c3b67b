import { claimCopy, isCopy } from '../../engine/mirror/copy.ts'
import { describeClaim, moved } from '../cli/claim.ts'
import { defineCommand } from '../cli/command.ts'
import { databaseSettings, withDatabase } from '../cli/open.ts'

const NEXT_STEP =
  'To keep it current, run `stripe-mirror start` or your own workers, or on Supabase `stripe-mirror supabase install`.'

export const claim = defineCommand({
  usage: 'claim',
  description: 'Make a copy of the database a mirror of its own. On Supabase, `supabase install` does that too',
  settings: { ...databaseSettings, moved },
  async run(values, { report }) {
    const claimed = await withDatabase(values, async (db) =>
      (await isCopy(db)) ? claimCopy(db, values.moved) : undefined,
    )
    report(
      { claimed: claimed !== undefined, ...claimed },
      claimed ? `${describeClaim(claimed)}\n${NEXT_STEP}` : 'This database is not a copy. Nothing was changed.',
    )
  },
})
