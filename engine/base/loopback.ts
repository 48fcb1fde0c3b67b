/** Whether a host name or address is this machine, so that what is sent there crosses no network. */
export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|::1|\[::1])$/i.test(host)
}
