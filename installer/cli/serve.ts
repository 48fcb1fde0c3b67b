import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'

export interface Server {
  port: number
  close(): Promise<void>
}

/** Port 0 takes a free one. Without a host it listens on every address. */
export async function serve(
  answer: (request: Request) => Response | Promise<Response>,
  port: number,
  host: string | undefined,
  portFlag = '--port',
): Promise<Server> {
  const listener = getRequestListener((request) => answer(copyable(request)), { overrideGlobalObjects: false })
  const server = createServer(listener).listen(port, host)
  await once(server, 'listening').catch((error) => {
    if (error.code === 'EADDRINUSE') throw new Error(`Port ${port} is in use. Choose another with ${portFlag}.`)
    const hostFlag = portFlag.replace('port', 'host')
    const fix =
      error.code === 'EACCES' ? `Choose another with ${portFlag}` : `${hostFlag} must be an address of this machine`
    throw new Error(`Cannot listen on port ${port} (${error.message}). ${fix}.`)
  })
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      // Requests under way may finish, but a connection that is merely held open must not keep us.
      const grace = setTimeout(() => server.closeAllConnections(), 2000)
      await new Promise((resolve) => server.close(resolve))
      clearTimeout(grace)
    },
  }
}

/** The server's own requests are stand-ins, which Hono fails to copy when it limits a body of unknown length. */
function copyable(request: Request): Request {
  const { url, method, headers } = request
  if (headers.has('content-length') || !request.body) return request
  const init = { method, headers, body: request.body, duplex: 'half' }
  return new Request(url, init)
}
