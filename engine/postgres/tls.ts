// A connection that is weaker than verified TLS is reported, unless the user chose that in so many words.
import type postgres from 'postgres'
import { isLoopback } from '../base/loopback.ts'
import { splitUrl, type Tls } from './connection.ts'
import { denoSocket } from './deno-socket.ts'
import { isOptional, type Weakness } from './negotiation.ts'
import { nodeSocket } from './node-socket.ts'

export interface Warner {
  warn(details: object, message: string): void
}

const CONSOLE: Warner = { warn: (_, message) => console.warn(message) }
const VERIFY = "Set sslmode=verify-full, with a private CA's file as sslrootcert"

/** A pool opens many connections, and a command may open several pools. */
const told = new WeakMap<Warner, Set<string>>()

/** Gives a client the socket that its `sslmode` needs on this runtime. `given` is what the user wrote. */
export function superviseTls(
  options: postgres.ParsedOptions,
  given: { url?: string; ssl?: Tls },
  log: Warner = CONSOLE,
): void {
  const { ssl, path, sslnegotiation } = options
  if (path) return
  const isChosen = choseWeakness(given)
  const reporter = (host: string) => (weakness: Weakness) => {
    const message = isChosen ? undefined : describe(weakness, host)
    if (message) warnOnce(log, message)
  }
  const reportNow = (weakness: Weakness): void => options.host.forEach((host) => void reporter(host)(weakness))
  const use = (connect: typeof nodeSocket): void => {
    Object.assign(options, {
      socket: (_: unknown, host: string, port: number) => connect(options, host, port, reporter(host)),
    })
  }

  const checksNothing = isOptional(ssl) || ssl === 'require'
  if (!ssl || ssl === 'disable') reportNow({ kind: 'not_asked' })
  else if ('Deno' in globalThis) use(denoSocket)
  else if (checksNothing && sslnegotiation !== 'direct') use(nodeSocket)
  else if (checksNothing || (typeof ssl === 'object' && Reflect.get(ssl, 'rejectUnauthorized') === false)) {
    reportNow({ kind: 'unverified', reason: 'it was not checked' })
  }
}

function choseWeakness({ url = '', ssl }: { url?: string; ssl?: Tls }): boolean {
  const [, params] = splitUrl(url)
  const mode = params.get('sslmode') ?? params.get('ssl') ?? process.env.PGSSLMODE
  if (ssl && typeof ssl === 'object') return true
  return mode ? ['disable', 'false', 'no-verify'].includes(mode) : ssl === false
}

function describe(weakness: Weakness, host: string): string | undefined {
  const plain = `The connection to Postgres at ${host} is in plain text, not encrypted`
  if (weakness.kind === 'unverified') {
    return `The TLS certificate of Postgres at ${host} is not verified (${weakness.reason}). ${VERIFY}, or sslmode=no-verify to accept this.`
  }
  if (weakness.kind === 'failed') {
    return `${plain}, because TLS failed (${weakness.reason}). ${VERIFY}, or sslmode=disable to accept this.`
  }
  // A database on this machine seldom has TLS, and has no need of it.
  if (isLoopback(host)) return undefined
  return weakness.kind === 'not_asked'
    ? `${plain}, because no sslmode is set. ${VERIFY}, or sslmode=disable to accept this.`
    : `${plain}, because the server offers no TLS. Set sslmode=require to refuse this, or sslmode=disable to accept it.`
}

function warnOnce(log: Warner, message: string): void {
  const messages = told.get(log) ?? new Set()
  if (!messages.has(message)) log.warn({}, message)
  told.set(log, messages.add(message))
}
