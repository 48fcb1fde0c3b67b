// Tells a pooler that is busy from one that is gone. Going around a busy one would flood the database that it protects.

const NO_WAY_IN =
  /^(E(CONNREFUSED|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH)|CONNECT_TIMEOUT|CERT_REFUSED|SSL_NOT_SUPPORTED|28...|08...)$/
const FULL =
  /too many (clients|connections)|max client|no more connections|connection slots|query_wait_timeout|ECHECKOUT|EMAXCONN|unable to check out/i
/** Supavisor gives every error of its own the code `XX000`. These say that it will not serve this project or user. */
const UNKNOWN_TO_IT = /tenant|not found|ENOTFOUND|ENOIDENTIFIER|authentication failed|wrong password/i

interface Failure {
  code?: unknown
  message?: string
  where?: string
}

/** There was no connection to be had, so the statement has not run. */
export function isFull(error: unknown): boolean {
  const { code, message = '', where } = (error ?? {}) as Failure
  return !where && /^(53300|08...|XX000)$/.test(String(code)) && FULL.test(message)
}

export function isUnreachable(error: unknown): boolean {
  const { code, message = '', where } = (error ?? {}) as Failure
  if (where || isFull(error)) return false
  return code === 'XX000' ? UNKNOWN_TO_IT.test(message) : NO_WAY_IN.test(String(code))
}
