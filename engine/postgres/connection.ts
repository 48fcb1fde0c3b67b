// What a connection string and TLS options mean together, and what to tell a user whose connection fails.
import { describeError, MirrorError } from '../base/errors.ts'

/** `true`, or options for `tls.connect` such as `{ ca }`. */
export type Tls = boolean | object

const SSL_MODES = ['disable', 'allow', 'prefer', 'require', 'no-verify', 'verify-ca', 'verify-full']

/** Other clients' own parameters. The driver would pass them on to Postgres, which refuses them. */
const FOREIGN = ['pgbouncer', 'supa', 'schema', 'connection_limit', 'pool_timeout', 'uselibpqcompat', 'workaround']

const UNTRUSTED = /CERT|SELF_SIGNED|UNABLE_TO_VERIFY/
const UNREACHABLE = /^(E(CONNREFUSED|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH)|CONNECT_TIMEOUT|28...|3D000)$/

export function splitUrl(url: string): [base: string, params: URLSearchParams] {
  const [base = '', ...query] = url.split('?')
  return [base, new URLSearchParams(query.join('?'))]
}

export function joinUrl(base: string, params: URLSearchParams): string {
  return params.size > 0 ? `${base}?${String(params).replaceAll('+', '%20')}` : base
}

/** The address and the `ssl` option for the driver. Where `sslmode` and `ssl` disagree, the stricter one holds. */
export function resolveConnection(url: string | undefined, ssl: Tls | undefined): { url?: string; ssl?: Tls } {
  if (!url) return { ssl }
  const [base, params] = splitUrl(url)
  for (const name of FOREIGN) params.delete(name)
  // Against the public CAs, only the name tells this server from any other.
  if (params.get('sslrootcert') === 'system') params.set('sslmode', 'verify-full')
  const mode = params.get('sslmode')
  if (mode !== null && !SSL_MODES.includes(mode)) {
    throw new MirrorError('invalid_option', `The connection string's sslmode must be one of ${SSL_MODES.join(', ')}.`)
  }
  if (mode === 'no-verify') params.set('sslmode', 'require')
  const address = joinUrl(base, params)

  if (!mode?.startsWith('verify')) return { url: address, ssl: ssl || (mode || params.has('ssl') ? undefined : ssl) }
  const given = typeof ssl === 'object' ? ssl : {}
  if (mode === 'verify-full' && 'checkServerIdentity' in given) {
    throw new MirrorError(
      'invalid_option',
      'ssl.checkServerIdentity would replace the check that sslmode=verify-full asks for. Leave it out, or use verify-ca.',
    )
  }
  const skipsName = mode === 'verify-ca' && (params.has('sslrootcert') || 'ca' in given)
  return { url: address, ssl: { ...(skipsName && { checkServerIdentity() {} }), ...given, rejectUnauthorized: true } }
}

/** Rethrows an error. If it is one of connecting, it gets a code and a remedy. */
export function explainConnection(error: unknown): never {
  const code = String((error as { code?: unknown } | undefined)?.code)
  const remedy = UNTRUSTED.test(code)
    ? "Connect by a name that the certificate has, and give its CA's file as sslrootcert in the connection string."
    : code === 'SSL_NOT_SUPPORTED'
      ? 'TLS was asked for, so nothing was sent without it.'
      : UNREACHABLE.test(code) && 'Check the connection string, and that the server is running.'
  if (!remedy) throw error
  const message = `Could not connect to Postgres: ${describeError(error)}. ${remedy}`
  throw new MirrorError('database_unreachable', message, { cause: error })
}
