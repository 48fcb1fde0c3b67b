import { redact } from '../../../engine/base/errors.ts'
import type { Problem } from '../../../engine/status/types.ts'
import { problemLines } from '../../cli/report.ts'
import { columns, paint, printable } from '../../cli/terminal.ts'
import type { Check } from './arrivals.ts'
import type { Fact } from './facts.ts'

export interface Report {
  ok: boolean
  environment: Record<string, string>
  checks: Check[]
  /** Why a check failed. */
  problems: Problem[]
  facts: Fact[]
}

const IDENTIFYING: [pattern: RegExp, standIn: string][] = [
  [/\b\w+:\/\/(?!(?:dashboard|status)\.stripe\.com\/)[^\s)]*[^\s).,]/g, '<url>'],
  [/[\w.+-]+@[\w.-]*\w/g, '<email>'],
  [/\b(?:\d{1,3}\.){3}\d{1,3}(?::\d+)?|\b[\w.-]+\.supabase\.(?:co|com|net)\b/g, '<host>'],
  [/\b[a-z]{20}\b/g, '<project>'],
  // Unlike a name of ours, a Stripe id has a digit or a capital in it.
  [/\b([a-z]+_)(?=\w*[A-Z\d])\w{8,}/g, '$1***'],
]

/** Takes out of every text in a value whatever could identify the account, its project or its customers. */
export function anonymous<Value>(value: Value): Value {
  const mask = (text: string): string =>
    IDENTIFYING.reduce((rest, [pattern, standIn]) => rest.replace(pattern, standIn), redact(printable(text)))
  return JSON.parse(JSON.stringify(value, (_, field) => (typeof field === 'string' ? mask(field) : field)))
}

export function environmentLines(environment: Report['environment']): string[] {
  return [...columns(Object.entries(environment), [1]), '']
}

export function checkLine({ name, ok, detail }: Check): string {
  return `${paint(process.stdout, ok ? 'green' : 'red', ok ? '✓' : '✗')} ${name}: ${detail}`
}

/** What follows the checks, which are printed as they end. */
export function closingLines({ ok, problems, facts }: Report): string[] {
  const answers = facts.map(({ question, answer, unexpected }) => [
    question,
    unexpected ? `${answer} (not what the mirror assumes: please report this)` : answer,
  ])
  return [
    ...problems.flatMap((problem) => ['', ...problemLines(process.stdout, problem)]),
    ...(facts.length > 0 ? ['', ...columns(answers, [1])] : []),
    '',
    ...(ok || problems.length > 0 ? [] : ['`stripe-mirror doctor` may tell more.']),
    `The self-test ${ok ? 'passed' : 'failed'}. This report holds no key, id, address or customer data.`,
  ]
}
