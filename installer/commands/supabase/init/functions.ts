import type { Names } from '../../../../engine/base/names.ts'
import { VERSION } from '../../../../engine/base/version.ts'
import {
  entryFile,
  REQUIRED_ROLES,
  ROLES,
  type Role,
  slugsTaken,
} from '../../../../functions/stripe-setup/inventory.ts'
import { choosePrefix } from '../../../supabase/check-project.ts'
import { readBundle } from '../../../supabase/deploy.ts'
import { type File, list } from './folder.ts'

/** What the config file must say of a function. */
export interface Entry {
  slug: string
  entrypoint: string
}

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
  const roles = ROLES.filter(
    (role) => REQUIRED_ROLES.includes(role) || options[role] || present.some((each) => each.role === role),
  )
  const taken = present.filter(({ slug, role }) => !role && roles.some((ours) => slug === `${prefix}-${ours}`))
  if (taken.length > 0)
    throw slugsTaken(
      names,
      taken.map(({ slug }) => slug),
    )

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
