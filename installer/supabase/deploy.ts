import { existsSync, readFileSync } from 'node:fs'
import { sha256 } from '../../engine/base/digest.ts'
import type { Names } from '../../engine/base/names.ts'
import { withInstallName } from '../../functions/shared/environment.ts'
import { entryFile, type Role } from '../../functions/stripe-setup/inventory.ts'
import type { DeployedFunction, Management } from '../../functions/stripe-setup/management.ts'

const ATTEMPTS = 3

export interface Bundle {
  slug: string
  /** Carries a hash of the source, by which a later install knows whether there is anything to deploy. */
  file: string
  source: string
}

export async function readBundle(names: Names, role: Role, prefix: string): Promise<Bundle> {
  // This module runs from dist/ in the package, and from installer/supabase/ in a checkout.
  const path = ['.', '../../dist']
    .map((dist) => new URL(`${dist}/functions/stripe-${role}.js`, import.meta.url))
    .find(existsSync)
  if (!path) throw new Error(`The package has no bundle for stripe-${role}. Build it: npm run build`)
  const source = withInstallName(readFileSync(path, 'utf8'), names)
  return { slug: `${prefix}-${role}`, file: entryFile(names, role, (await sha256(source)).slice(0, 12)), source }
}

/** Answers false if the bundle was already there. The API has been seen to accept a function and then lose it. */
export async function deploy(management: Management, bundle: Bundle): Promise<boolean> {
  for (let deploys = 0; deploys <= ATTEMPTS; deploys++) {
    if (deploys > 0) await management.deploy(bundle.slug, bundle.file, bundle.source)
    const listed = (await management.functions()).some((deployed) => isRunning(deployed, bundle))
    if (listed) return deploys > 0
  }
  throw new Error(
    `Supabase accepted ${bundle.slug} but does not list it. Wait for other deploys to end, then try again.`,
  )
}

function isRunning({ slug, status, verify_jwt, entrypoint_path }: DeployedFunction, bundle: Bundle): boolean {
  return slug === bundle.slug && status !== 'REMOVED' && !verify_jwt && Boolean(entrypoint_path?.endsWith(bundle.file))
}
