// On a self-hosted stack the setup function can neither write its secrets nor check an access token, so its work is done here.
import { seenBy } from '../../../functions/shared/environment.ts'
import { install } from '../../../functions/stripe-setup/install.ts'
import type { Management } from '../../../functions/stripe-setup/management.ts'
import { readChecks, readReport } from '../../../functions/stripe-setup/status.ts'
import { uninstall } from '../../../functions/stripe-setup/uninstall.ts'
import { readSecrets } from './files.ts'
import type { Stack } from './stack.ts'

/** Answers as the function would answer the same request. */
export function runSetup(
  stack: Stack,
  management: Management,
  { method, path, body = {} }: { method: string; path: string; body?: object },
): Promise<unknown> {
  const secrets = Object.fromEntries(seenBy(management.names, Object.entries(readSecrets(stack))))
  const env = { ...secrets, SUPABASE_URL: stack.url, SUPABASE_DB_URL: stack.databaseUrl }
  if (method === 'POST') return install(env, management, path.replace(/-setup$/, ''), body)
  if (method === 'DELETE') return uninstall(env, management, body)
  return path.endsWith('/checks') ? readChecks(env) : readReport(env)
}
