// Checks what callers pass, since JavaScript's callers have no compiler to do it. No message quotes a value.
import * as v from 'valibot'
import { MirrorError } from '../base/errors.ts'

export const text = v.pipe(v.string('must be a string'), v.trim())

export const flag = v.boolean('must be true or false')

export const callback = v.function('must be a function')

/** An array, or one string with commas in it, as it comes from an environment variable. */
export const names = v.pipe(
  v.union([v.string(), v.array(v.optional(v.string(), ''))], 'must be a string or an array of strings'),
  v.transform((value) => [value].flat().flatMap((item) => item.split(/[\s,]+/).filter(Boolean))),
)

export function atLeast(least: number, whole?: 'whole'): v.GenericSchema<number> {
  const fits = whole ? Number.isInteger : Number.isFinite
  return v.custom<number>(
    (value) => fits(value) && (value as number) >= least,
    `must be a ${whole ? 'whole ' : ''}number, ${least} or more`,
  )
}

/** An object whose entries are all optional. Null and the empty string count as absent, as an unset variable is. */
export function optionsOf<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.GenericSchema<unknown, { [Name in keyof Entries]?: v.InferOutput<Entries[Name]> }> {
  return v.pipe(
    v.custom<object>((value) => typeof value === 'object' && value !== null, 'must be an object'),
    v.transform((value) => Object.fromEntries(Object.entries(value).filter(([, field]) => (field ?? '') !== ''))),
    v.partial(v.object(entries)),
  ) as ReturnType<typeof optionsOf<Entries>>
}

/** Throws one error that names every option that is wrong. */
export function check<Entries extends v.ObjectEntries>(
  entries: Entries,
  given: unknown,
  whole = 'The argument',
): v.InferOutput<ReturnType<typeof optionsOf<Entries>>> {
  const result = v.safeParse(optionsOf(entries), given, { abortPipeEarly: true })
  if (result.success) return result.output
  const problems = result.issues.map((issue) => `${v.getDotPath(issue) ?? whole} ${issue.message}.`)
  throw new MirrorError('invalid_option', problems.join('\n'))
}

/** For a call that destroys data. Passing over a misspelled `dryRun` would destroy what was only to be counted. */
export function isDryRun(options: object, ...otherFlags: string[]): boolean {
  const known = ['dryRun', ...otherFlags]
  const { dryRun = false } = check(Object.fromEntries(known.map((name) => [name, flag])), options)
  const unknown = Object.keys(options).find((name) => !known.includes(name))
  if (unknown === undefined) return dryRun
  const choice = otherFlags.length > 0 ? `options are ${known.join(' and ')}` : 'only option is dryRun'
  throw new MirrorError('invalid_option', `${unknown} is not an option here. The ${choice}.`)
}

/** A required argument that is a string. */
export function checkText(name: string, value: unknown): string {
  if (typeof value === 'string' && value.trim() !== '') return value.trim()
  throw new MirrorError('invalid_option', `${name} must be a string that is not empty.`)
}
