// Under `prefer` and `require` the driver takes whatever the server offers, and does not say what that was.
import { connect, isIP, type Socket } from 'node:net'
import { connect as connectTls } from 'node:tls'
import type postgres from 'postgres'
import { isOptional, noTls, SSL_REQUEST, type Weakness, WILLING } from './negotiation.ts'

/** Connects as the driver would, and tells `onWeak` if the result is plain text or an unverified certificate. */
export async function nodeSocket(
  { ssl, connect_timeout }: Pick<postgres.ParsedOptions, 'ssl' | 'connect_timeout'>,
  host: string,
  port: number,
  onWeak: (weakness: Weakness) => void,
): Promise<postgres.SocketLike> {
  const plain = connect({ host, port, noDelay: true })
  // The driver reports the timeout, but cannot close a socket that it has not been given yet.
  const timer = setTimeout(() => plain.destroy(), 1000 * connect_timeout + 100)
  try {
    plain.write(SSL_REQUEST)
    const answer = await next<Uint8Array>(plain, 'data')
    if (answer[0] !== WILLING) {
      if (!isOptional(ssl)) throw noTls()
      onWeak({ kind: 'not_offered' })
      return negotiated(plain)
    }
    const servername = isIP(host) ? undefined : host
    const secure = connectTls({ socket: plain, host, servername, rejectUnauthorized: false })
    await next(secure, 'secureConnect')
    if (!secure.authorized) onWeak({ kind: 'unverified', reason: String(secure.authorizationError) })
    return negotiated(secure)
  } catch (error) {
    plain.destroy()
    throw error
  } finally {
    clearTimeout(timer)
  }
}

/** Marks a socket on which the driver must not ask for TLS again. */
function negotiated(socket: Socket): postgres.SocketLike {
  return Object.assign(socket, { negotiated: true }) as postgres.SocketLike
}

function next<T>(socket: Socket, event: string): Promise<T> {
  return new Promise((resolve, reject) => {
    const closed = (): void =>
      reject(Object.assign(new Error('The server closed the connection'), { code: 'CONNECTION_CLOSED' }))
    socket.once(event, resolve).once('error', reject).once('close', closed)
  })
}
