import { plural } from '../../../engine/status/words.ts'
import { defineCommand } from '../../cli/command.ts'
import { problemLines } from '../../cli/report.ts'
import { optional, stripeApiUrl, stripeKey } from '../../cli/settings.ts'
import { paint } from '../../cli/terminal.ts'
import { sourceSettings } from '../../supabase/source.ts'
import type { Check } from './check.ts'
import { diagnose } from './diagnose.ts'

export const doctor = defineCommand({
  usage: 'doctor',
  description: 'Find what is broken, and say how to fix it. Exits with 1 if anything is',
  settings: {
    ...sourceSettings,
    stripeKey: optional({ ...stripeKey, description: 'The Stripe key to check. A Supabase install checks its own' }),
    stripeApiUrl,
  },
  async run(values, { env, json, report }) {
    const checks: Check[] = []
    for await (const check of diagnose(values, env)) {
      checks.push(check)
      if (!json) console.log(checkLines(check).join('\n'))
    }
    const problems = checks.flatMap((check) => check.problems)
    const faults = problems.filter(({ severity }) => severity !== 'notice').length
    const skipped = checks.filter((check) => check.skipped).length
    const found = faults > 0 ? `Found ${plural(faults, 'problem')}` : 'Found nothing wrong'
    report(
      { ok: faults === 0, problems, checks },
      `\n${found}${skipped > 0 ? `, with ${plural(skipped, 'check')} not made` : ''}.`,
    )
    if (faults > 0) process.exitCode = 1
  },
})

function checkLines({ name, problems, skipped }: Check): string[] {
  const { stdout } = process
  if (skipped) return [paint(stdout, 'dim', `- ${name}: not checked, ${skipped}`)]
  const passed = problems.every(({ severity }) => severity === 'notice')
  const heading = `${passed ? paint(stdout, 'green', '✓') : paint(stdout, 'red', '✗')} ${name}`
  return [heading, ...problems.flatMap((problem) => problemLines(stdout, problem, '  '))]
}
