// One HTTP exchange. Redirects are never followed, since the request carries the key.
import type { request as nodeRequest } from 'node:http'
import { nodeModule } from '../base/node.ts'

export interface Sending {
  method: string
  headers: Record<string, string>
  body?: string
}

export interface Reply {
  status: number
  headers: Pick<Headers, 'get'>
  bytes: Uint8Array
}

export interface Exchange {
  reply: Promise<Reply>
  /** Makes `reply` reject with the reason. */
  cancel(reason: Error): void
}

function throughFetch(url: string, sending: Sending): Exchange {
  const stop = new AbortController()
  const reply = fetch(url, { ...sending, redirect: 'manual', signal: stop.signal }).then(async (response) => ({
    status: response.status,
    headers: response.headers,
    bytes: new Uint8Array(await response.arrayBuffer()),
  }))
  return { reply, cancel: (reason) => stop.abort(reason) }
}

function throughNode(url: string, { body, ...options }: Sending): Exchange {
  const client = nodeModule?.(url.startsWith('https:') ? 'https' : 'http') as { request: typeof nodeRequest }
  const request = client.request(url, options)
  const reply = new Promise<Reply>((resolve, reject) => {
    request.on('error', reject).on('response', (response) => {
      const chunks: Uint8Array[] = []
      const headers = { get: (name: string) => response.headers[name]?.toString() ?? null }
      response.on('data', (chunk) => chunks.push(chunk)).on('error', reject)
      response.on('end', () =>
        resolve({ status: response.statusCode ?? 0, headers, bytes: Buffer.concat(chunks.splice(0)) }),
      )
    })
  })
  request.end(body)
  return { reply, cancel: (reason) => request.destroy(reason) }
}

export const transport: (url: string, sending: Sending) => Exchange = nodeModule ? throughNode : throughFetch
