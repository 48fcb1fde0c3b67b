import type { Names } from '../../../../engine/base/names.ts'
import { VERSION } from '../../../../engine/base/version.ts'
import { checkSlugsAreOurs, entryFile, ROLES, type Role } from '../../../../functions/stripe-setup/inventory.ts'
import { readBundle } from '../../../supabase/deploy.ts'
import { choosePrefix, chooseRoles } from '../../../supabase/plan.ts'
import type { Entry } from '../../../supabase/repository/config.ts'
import { type File, list } from '../../../supabase/repository/folder.ts'

const HEADER = `// Written by stripe-mirror ${VERSION}. \`stripe-mirror supabase init\` replaces it, so do not edit it.
// deno-fmt-ignore-file
// deno-lint-ignore-file
/* eslint-disable */
`

/** Each function is the bundle that `install` deploys, so it needs no import map and no download. */
export async function planFunctions(
  folder: string,
  names: Names,
  options: { functionPrefix?: string } & Partial<Record<Role, boolean>>,
): Promise<{ entries: Entry[]; files: File[] }> {
  const present = list(folder, 'functions').flatMap((slug) => {
    const files = list(folder, `functions/${slug}`)
    return files.length > 0 ? [{ slug, role: ROLES.find((role) => files.includes(entryFile(names, role))) }] : []
  })
  const prefix = choosePrefix(names, present, options.functionPrefix, 'To change that, first delete its functions.')
  const roles = chooseRoles(present, {
    billing: options.billing || undefined,
    storefront: options.storefront || undefined,
  })
  const slugs = roles.map((role) => `${prefix}-${role}`)
  checkSlugsAreOurs({ names, functions: present }, slugs)

  const entries: Entry[] = []
  const files: File[] = []
  for (const role of roles) {
    const { slug, source } = await readBundle(names, role, prefix)
    const file = entryFile(names, role)
    entries.push({ slug, entrypoint: `./functions/${slug}/${file}` })
    files.push(
      { path: `functions/${slug}/${file}`, text: HEADER + source },
      // For whatever does not read the config file, such as a self-hosted runtime.
      { path: `functions/${slug}/index.ts`, text: `import './${file}'\n` },
    )
  }
  return { entries, files }
}
