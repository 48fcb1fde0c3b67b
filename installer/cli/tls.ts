import { joinUrl, splitUrl } from '../../engine/postgres/connection.ts'

const VARIABLES = { sslmode: 'PGSSLMODE', sslrootcert: 'PGSSLROOTCERT', sslcert: 'PGSSLCERT', sslkey: 'PGSSLKEY' }

/** Completes a connection string as psql would: from libpq's variables, and otherwise with TLS where it is offered. */
export function withTlsSettings(url: string, env: Record<string, string | undefined>): string {
  const [base, params] = splitUrl(url)
  for (const [name, variable] of Object.entries(VARIABLES)) {
    const value = env[variable]?.trim()
    if (value && !params.has(name)) params.set(name, value)
  }
  if (![...params.keys()].some((name) => name.startsWith('ssl'))) params.set('sslmode', 'prefer')
  return joinUrl(base, params)
}
