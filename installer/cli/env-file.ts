import { readFileSync, statSync } from 'node:fs'
import { parse } from 'dotenv'

/** The variables of the named file, or else of `.env` if there is one. */
export function readEnvFile(path?: string): Record<string, string> {
  const stats = statSync(path ?? '.env', { throwIfNoEntry: false })
  if (stats && !stats.isDirectory()) return parse(decode(readFileSync(path ?? '.env')))
  // A directory named .env is a Python environment.
  if (path === undefined) return {}
  throw new Error(`--env-file names ${path}, which is not a file.`)
}

/** PowerShell and Notepad write UTF-16. Without a byte-order mark, the zero in its first ASCII character shows it. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8'
  // Joining files leaves a mark in the middle, appending with PowerShell leaves zeros, and pasting from a web page
  // brings invisible characters.
  return new TextDecoder(encoding).decode(bytes).replace(/[\0\ufeff\u200b]/g, '')
}
