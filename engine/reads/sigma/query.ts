// Sigma's API: a query is started, polled until it has run, and then downloaded as CSV.
import { parse } from 'csv-parse/browser/esm/sync'
import { describeError } from '../../base/errors.ts'
import { sleep } from '../../base/time.ts'
import type { Send } from '../../queue/task.ts'
import type { StripeApi } from '../../stripe/api.ts'
import { idIn, storable } from '../../stripe/sanitize.ts'

/** An empty cell is null. */
export type Row = Record<string, string | null>

export interface QueryRun {
  id: string
  status: string
  result?: { file?: unknown }
  error?: { message?: string } | null
}

const RUNS = '/v1/sigma/query_runs'
const DOWNLOAD_MS = 30_000

export async function startQuery(send: Send, sql: string): Promise<string> {
  return (await send<QueryRun>({ method: 'POST', path: RUNS, query: { sql } })).body.id
}

/** Looks once, after a wait that grows with the number of earlier looks. */
export async function pollQuery(send: Send, id: string, looks: number, signal: AbortSignal): Promise<QueryRun> {
  await sleep(Math.min(8000, 250 * 2 ** looks), signal)
  return (await send<QueryRun>({ path: `${RUNS}/${encodeURIComponent(id)}` })).body
}

export async function downloadRows(api: StripeApi, run: QueryRun, signal: AbortSignal): Promise<Row[]> {
  const file = idIn(run.result?.file)
  if (!file) throw new Error(`The Sigma query ${run.id} succeeded, but has no result.`)
  const origin = api.url.replace('https://api.stripe.com', 'https://files.stripe.com')
  const response = await fetch(`${origin}/v1/files/${encodeURIComponent(file)}/contents`, {
    headers: { authorization: `Bearer ${api.key}` },
    signal: AbortSignal.any([signal, AbortSignal.timeout(DOWNLOAD_MS)]),
  })
  const text = await response.text()
  if (!response.ok) {
    const advice = response.status === 403 ? ' The key needs the permission to read files.' : ''
    throw new Error(`The result of a Sigma query could not be downloaded (${response.status}).${advice}`)
  }
  api.usage.requests++
  api.usage.bytes += text.length
  return parseRows(text)
}

function parseRows(csv: string): Row[] {
  try {
    const rows = parse<Record<string, string>>(storable(csv), { columns: true, bom: true, skip_empty_lines: true })
    return rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, cell]) => [name, cell || null])))
  } catch (error) {
    throw new Error(`The result of a Sigma query is not valid CSV: ${describeError(error)}`)
  }
}
