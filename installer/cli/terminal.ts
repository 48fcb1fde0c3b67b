import { styleText } from 'node:util'
import type { Reporter } from './steps.ts'

const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏'

type Stream = NodeJS.WriteStream
type Color = 'green' | 'red' | 'yellow' | 'cyan' | 'dim'

/** Under `--json`, standard output is kept for the result. */
export function progressStream(json: boolean): Stream {
  return json ? process.stderr : process.stdout
}

export function canRedraw(stream: Stream): boolean {
  return stream.isTTY === true && process.env.TERM !== 'dumb'
}

export function paint(stream: Stream, color: Color, text: string): string {
  return canRedraw(stream) && stream.hasColors() ? styleText(color, text) : text
}

/** An error or an id can quote someone else's text, which must not steer the terminal. */
export function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, ' ')
}

/** A function that replaces the lines that it drew last. Lines are cut at the edge, since a wrapped one would stay. */
export function redrawer(stream: Stream): (lines: string[]) => void {
  let drawn = 0
  return (lines) => {
    const erase = drawn > 0 ? `\x1b[${drawn}A\r\x1b[J` : ''
    stream.write(`${erase}\x1b[?7l${lines.map((line) => `${line}\n`).join('')}\x1b[?7h`)
    drawn = lines.length
  }
}

/** Shows a line for each step, which in a terminal spins until the step ends. */
export function stepReporter(stream: Stream): Reporter {
  const draw = canRedraw(stream) ? redrawer(stream) : undefined
  let spinning: NodeJS.Timeout | undefined
  let frame = 0

  function print(line: string): void {
    draw?.([])
    stream.write(`${line}\n`)
  }

  return {
    begin(step) {
      const spin = (): void => draw?.([`${paint(stream, 'cyan', SPINNER.charAt(frame++ % SPINNER.length))} ${step}`])
      spin()
      spinning = setInterval(spin, 80).unref()
    },
    end(step, { failed, detail }) {
      clearInterval(spinning)
      const mark = failed ? paint(stream, 'red', '✗') : paint(stream, 'green', '✓')
      print(`${mark} ${step}${detail ? paint(stream, 'dim', `: ${detail}`) : ''}`)
    },
    warn: (message) => print(`${paint(stream, 'yellow', '!')} ${message}`),
  }
}

/** Rows as aligned lines. The first column stands left, and so does any other that `left` names. */
export function columns(rows: string[][], left: number[] = []): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0))
  const pad = (cell: string, column: number): string =>
    column === 0 || left.includes(column) ? cell.padEnd(width(column)) : cell.padStart(width(column))
  return rows.map((row) => row.map(pad).join('  ').trimEnd())
}
