import { sleep } from '../../engine/base/time.ts'
import { isWell, readStatusOrFailure, type Verdict } from '../../engine/status/index.ts'
import { defineCommand } from '../cli/command.ts'
import { untilStopped } from '../cli/open.ts'
import { statusLines } from '../cli/report.ts'
import { toggle } from '../cli/settings.ts'
import { canRedraw, paint, redrawer } from '../cli/terminal.ts'
import { openSource, type Source, sourceSettings } from '../supabase/source.ts'

export const status = defineCommand({
  usage: 'status',
  description: 'Say whether the data can be trusted right now. Exits with 1 if something needs attention',
  settings: { ...sourceSettings, watch: toggle('--watch', 'Keep the report up to date until Ctrl-C') },
  async run(values, { env, json, report }) {
    const source = await openSource(values, env)
    try {
      if (values.watch) return await untilStopped((signal) => watch(source, json, signal))
      const found = await readStatusOrFailure(source.db, source.accountId)
      report(found, statusLines(process.stdout, source.name, found).join('\n'))
      if (!isWell(found.health)) process.exitCode = 1
    } finally {
      await source.db.close()
    }
  },
})

/** It outlasts an outage, since that is when people watch. */
async function watch(source: Source, json: boolean, signal: AbortSignal): Promise<void> {
  const show = json ? (found: Verdict): void => console.log(JSON.stringify(found)) : display(source)
  while (!signal.aborted) {
    show(await readStatusOrFailure(source.db, source.accountId))
    await sleep(source.refreshSeconds * 1000, signal)
  }
}

function display({ name }: Source): (found: Verdict) => void {
  const { stdout } = process
  if (!canRedraw(stdout)) return (found) => console.log(`${statusLines(stdout, name, found).join('\n')}\n`)
  // On the terminal's second screen, so that the readings do not pile up in its history.
  stdout.write('\x1b[?1049h\x1b[H')
  process.once('exit', () => stdout.write('\x1b[?1049l'))
  const draw = redrawer(stdout)
  return (found) => {
    // Lines that scroll off the top cannot be redrawn.
    const lines = statusLines(stdout, name, found)
    const room = Math.max(1, (stdout.rows || 24) - 2)
    const cut = lines.length > room ? `${lines.length - room} more lines need a taller window. ` : ''
    draw([...lines.slice(0, room), paint(stdout, 'dim', `${cut}Ctrl-C ends.`)])
  }
}
