import type { ObjectProgress } from '../../engine/reads/progress.ts'
import { canRedraw, columns, paint, printable, redrawer } from './terminal.ts'

export interface ProgressDisplay {
  /** Call it with each new reading, about once a second. */
  update(objects: ObjectProgress[]): void
  /** Shows the last reading, and leaves it on the screen. */
  finish(objects: ObjectProgress[]): void
}

const RATE_WINDOW_MS = 10_000
const PLAIN_EVERY_MS = 5000

// A guess from the first few pages is often ten times too high.
const ENOUGH_TO_GUESS = 1000

const MARKS = { pending: ['dim', '·'], running: ['cyan', '›'], complete: ['green', '✓'], error: ['red', '✗'] } as const

export function hasEnded({ status }: ObjectProgress): boolean {
  return status === 'complete' || status === 'error'
}

/** A table that redraws itself in a terminal. Elsewhere, a line as each object ends and every few seconds until then. */
export function showProgress(stream: NodeJS.WriteStream, now = (): number => performance.now()): ProgressDisplay {
  const draw = canRedraw(stream) ? redrawer(stream) : undefined
  const startedAt = now()
  const readings: { at: number; objects: ObjectProgress[] }[] = []
  const printed = new Set<string>()
  let printedAt = startedAt

  /** The rate and time left of some objects together, over the last few seconds. */
  function pace(objects: ObjectProgress[]): string[] {
    const [first] = readings
    if (!first || now() === first.at) return []
    const earlier = first.objects.filter(({ object }) => objects.some((each) => each.object === object))
    const rate = ((total(objects, 'processed') - total(earlier, 'processed')) * 1000) / (now() - first.at)
    if (rate <= 0) return []
    const remaining = total(
      objects.filter(({ processed }) => processed >= ENOUGH_TO_GUESS),
      'remaining',
    )
    return [`${count(Math.ceil(rate))}/s`, ...(remaining > 0 ? [`about ${duration(remaining / rate)} left`] : [])]
  }

  function note(progress: ObjectProgress): string {
    return progress.status === 'running' ? pace([progress]).join(', ') : outcome(progress)
  }

  function table(objects: ObjectProgress[]): string[] {
    const lines = columns(
      objects.map((progress) => [progress.object, count(progress.processed), note(progress)]),
      [2],
    )
    return objects.map(({ status }, row) => `  ${paint(stream, MARKS[status][0], MARKS[status][1])} ${lines[row]}`)
  }

  function printLines(objects: ObjectProgress[]): void {
    const isDue = now() - printedAt >= PLAIN_EVERY_MS
    if (isDue) printedAt = now()
    for (const progress of objects) {
      if (hasEnded(progress) ? printed.has(progress.object) : !isDue || progress.status === 'pending') continue
      if (hasEnded(progress)) printed.add(progress.object)
      const parts = [count(progress.processed), note(progress) || (hasEnded(progress) ? 'done' : 'reading')]
      stream.write(`  ${progress.object}: ${parts.join(', ')}\n`)
    }
  }

  return {
    update(objects) {
      readings.push({ at: now(), objects })
      while ((readings[1]?.at ?? now()) < now() - RATE_WINDOW_MS) readings.shift()
      if (!draw) return printLines(objects)
      // Lines that scroll off the top cannot be redrawn, so a short window shows only what is under way.
      const room = Math.max(1, (stream.rows || 24) - 3)
      const shown = objects.length <= room ? objects : objects.filter((each) => !hasEnded(each)).slice(0, room)
      const done = `${objects.filter(hasEnded).length} of ${objects.length} done`
      const summary = [objectCount(objects), done, ...pace(objects)]
      draw([...table(shown), `  ${summary.join(', ')}`])
    },
    finish(objects) {
      if (draw) draw(table(objects))
      else printLines(objects)
      stream.write(`  ${objectCount(objects)} read in ${duration((now() - startedAt) / 1000)}\n`)
    },
  }
}

/** Why an object has no rows or not all of them, if there is a reason. */
export function outcome({ status, unavailable, error }: ObjectProgress): string {
  if (!error || (status !== 'error' && !unavailable)) return ''
  return `${unavailable ? 'unavailable' : 'failed'}: ${printable(error).replace(/\s+/g, ' ')}`
}

function objectCount(objects: ObjectProgress[]): string {
  const processed = total(objects, 'processed')
  return `${count(processed)} object${processed === 1 ? '' : 's'}`
}

export function count(value: number): string {
  return value.toLocaleString('en-US')
}

function total(objects: ObjectProgress[], field: 'processed' | 'remaining'): number {
  return objects.reduce((sum, progress) => sum + progress[field], 0)
}

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.max(1, Math.round(seconds))} s`
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`
}
