import { describeError } from '../base/errors.ts'
import { writeThrough } from '../writes/through.ts'
import type { Session } from './session.ts'

/** The `fetch` behind `sync.stripe`. Below the SDK, it sees each answer before any decimal in it is rewritten. */
export function fetchThrough({ call, options, background }: Session): typeof fetch {
  return async (input, init = {}) => {
    const { method = 'GET', body, signal } = init
    if (method === 'GET') return fetch(input, init)
    const mirror = await call(async (opened) => opened).catch((error) => {
      options.logger.warn({ error: describeError(error) }, 'The mirror cannot be reached, and will show a write later.')
    })
    if (!mirror) return fetch(input, init)

    const write = { method, url: new URL(String(input)), headers: new Headers(init.headers), body, signal }
    const { text, status, headers, hasLeftTasks } = await writeThrough(mirror, write)
    if (hasLeftTasks) background.wake()
    return new Response(text || null, { status, headers })
  }
}
