import { describeError } from '../../engine/base/errors.ts'
import { sleep } from '../../engine/base/time.ts'

const TIMEOUT_MS = 160_000
const ATTEMPTS = 7

/** A new deployment or secret takes a moment to reach every region, so these answers only mean "not yet". */
const NOT_YET = [404, 409, 502, 503, 546]

export async function callFunction<Answer>(url: string, token: string, method: string, body?: object): Promise<Answer> {
  for (let attempt = 1; ; attempt++) {
    const response = await fetch(url, {
      method,
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: body && JSON.stringify(body),
      redirect: 'error',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((error) => {
      throw new Error(`${url} cannot be reached: ${describeError(error)}`)
    })
    const text = await response.text()
    const answer = parseObject(text)
    if (response.ok && answer) return answer as Answer
    if (!NOT_YET.includes(response.status) || attempt === ATTEMPTS) {
      throw new Error(answer?.error ?? `${url} answered ${response.status}: ${answer?.message ?? text.slice(0, 300)}`)
    }
    await sleep(100 * 2 ** attempt)
  }
}

function parseObject(text: string): { error?: string; message?: string } | undefined {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
