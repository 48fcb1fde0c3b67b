// Stands where Supavisor does. It pools nothing, but refuses a client in Supavisor's words when it is told to.
import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'

/** Supavisor gives all of these the SQLSTATE XX000. */
const REFUSALS = {
  full: '(ECHECKOUTTIMEOUT) unable to check out connection from the pool after 15000ms in Transaction mode',
  crowded: '(EMAXCONN) max client connections reached, limit: 200',
  unknown: 'Tenant or user not found',
}

const SSL_REQUEST = 80877103

export interface Pooler {
  port: number
  /** Each new client takes the first of these, and gets through if there is none. */
  refusals: (keyof typeof REFUSALS)[]
  stop(): void
}

export async function startPooler(postgresPort: number): Promise<Pooler> {
  const refusals: Pooler['refusals'] = []
  const sockets = new Set<Socket>()
  const track = (socket: Socket): Socket => {
    sockets.add(socket)
    return socket.on('error', () => socket.destroy()).on('close', () => sockets.delete(socket))
  }
  const server = createServer((client) => {
    const refusal = refusals.shift()
    if (refusal) refuse(track(client), REFUSALS[refusal])
    else
      track(client)
        .pipe(track(connect(postgresPort, '127.0.0.1')))
        .pipe(client)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    port: (server.address() as AddressInfo).port,
    refusals,
    stop() {
      server.close()
      for (const socket of sockets) socket.destroy()
    },
  }
}

function refuse(client: Socket, message: string): void {
  client.once('data', (greeting) => {
    if (greeting.readInt32BE(4) === SSL_REQUEST) {
      client.write('N')
      return refuse(client, message)
    }
    const error = Buffer.from(`E    SFATAL\0VFATAL\0CXX000\0M${message}\0\0`)
    error.writeInt32BE(error.length - 1, 1)
    client.end(error)
  })
}
