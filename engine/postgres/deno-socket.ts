// The driver starts TLS by upgrading a `node:net` socket, which on Deno 2.1 never completes. Deno's own sockets can.
import { Buffer } from 'node:buffer'
import type postgres from 'postgres'
import { describeError } from '../base/errors.ts'
import { isOptional, noTls, SSL_REQUEST, type Weakness, WILLING } from './negotiation.ts'

interface Connection {
  read(into: Uint8Array): Promise<number | null>
  write(bytes: Uint8Array): Promise<number>
  close(): void
  setNoDelay?(on: boolean): void
  handshake?(): Promise<unknown>
}

interface DenoSockets {
  connect(address: { hostname: string; port: number }): Promise<Connection>
  startTls(plain: Connection, options: { hostname: string; caCerts?: string[] }): Promise<Connection>
}

const READ_BYTES = 64 * 1024

/** Deno always checks the certificate. Only `prefer` and `allow` go on in plain text where TLS cannot be had. */
export async function denoSocket(
  { ssl }: Pick<postgres.ParsedOptions, 'ssl'>,
  hostname: string,
  port: number,
  onWeak: (weakness: Weakness) => void,
): Promise<postgres.SocketLike> {
  const deno = Reflect.get(globalThis, 'Deno') as DenoSockets
  const connect = async (): Promise<Connection> => {
    const connection = await deno.connect({ hostname, port }).catch((error) => {
      // A name that does not resolve comes without a code.
      throw Object.assign(error, { code: error.code ?? 'EHOSTUNREACH' })
    })
    connection.setNoDelay?.(true)
    return connection
  }

  let connection = await connect()
  try {
    const answer = new Uint8Array(1)
    await connection.write(SSL_REQUEST)
    await connection.read(answer)
    if (answer[0] === WILLING) {
      const caCerts = typeof ssl === 'object' && 'ca' in ssl ? [ssl.ca].flat().map(String) : undefined
      connection = await deno.startTls(connection, { hostname, caCerts })
      await connection.handshake?.()
    } else {
      if (!isOptional(ssl)) throw noTls()
      onWeak({ kind: 'not_offered' })
    }
  } catch (error) {
    closeQuietly(connection)
    if (!isOptional(ssl))
      throw Object.assign(error as Error, /certificate/i.test(String(error)) && { code: 'CERT_REFUSED' })
    connection = await connect()
    onWeak({ kind: 'failed', reason: describeError(error) })
  }
  return asSocket(connection)
}

function asSocket(connection: Connection): postgres.SocketLike {
  const listeners = new Map<string, (value: never) => void>()
  const emit = (event: string, value?: unknown): void => listeners.get(event)?.(value as never)
  let written = Promise.resolve()
  let resumed: Promise<void> | undefined
  let resume = (): void => {}
  let isClosed = false

  function close(error?: unknown): void {
    if (isClosed) return
    isClosed = true
    closeQuietly(connection)
    resume()
    if (error) emit('error', error)
    emit('close')
  }

  async function read(): Promise<void> {
    const buffer = new Uint8Array(READ_BYTES)
    while (!isClosed) {
      const length = await connection.read(buffer)
      if (length === null) return
      emit('data', Buffer.from(buffer.subarray(0, length)))
      await resumed
    }
  }

  function write(bytes: Uint8Array): boolean {
    written = written
      .then(async () => {
        for (let sent = 0; sent < bytes.length; ) sent += await connection.write(bytes.subarray(sent))
      })
      .catch(close)
    return true
  }

  return {
    negotiated: true,
    on(event: string, listener: (value: never) => void) {
      listeners.set(event, listener)
      if (event === 'data') read().then(() => close(), close)
    },
    off: (event) => listeners.delete(event),
    write,
    end(last) {
      if (last) write(last)
      written.then(() => close())
    },
    destroy: () => close(),
    pause() {
      resumed ??= new Promise((resolve) => {
        resume = resolve
      })
    },
    resume() {
      resume()
      resumed = undefined
    },
  }
}

function closeQuietly(connection: Connection): void {
  try {
    connection.close()
  } catch {
    // A failed `startTls` has closed it already.
  }
}
