import { queueBackfill } from '../../engine/library/passes.ts'
import { runWorker } from '../../engine/library/worker.ts'
import { ALL_KINDS } from '../../engine/tasks.ts'
import { defineCommand } from '../cli/command.ts'
import { mirrorSettings, withMirror } from '../cli/open.ts'
import { diskLimitMb, integer, objects, optional, type Setting } from '../cli/settings.ts'

const concurrency: Setting<number | undefined> = optional({
  flag: '--concurrency <tasks>',
  description: 'Most tasks at a time (default: enough for the rate limit)',
  schema: integer(1, 200),
})

export const worker = defineCommand({
  usage: 'worker',
  description: 'Run backfills, re-reads and catch-up until stopped. Several may run at once',
  settings: { ...mirrorSettings, objects, diskLimitMb, concurrency },
  run: (values, { report }) =>
    withMirror(
      values,
      async (mirror, signal) => {
        await queueBackfill(mirror, 'worker')
        report({ account: mirror.accountId }, `Working for ${mirror.accountId}. Press Ctrl-C to stop.`)
        await runWorker(mirror, { kinds: ALL_KINDS, concurrency: values.concurrency, signal })
      },
      { objects: values.objects, diskLimitMb: values.diskLimitMb },
    ),
})
