import { sha256 } from '../../engine/base/digest.ts'
import { namesFor } from '../../engine/base/names.ts'
import { VARIABLES } from '../../functions/shared/environment.ts'
import { type Inventory, readInventory } from '../../functions/stripe-setup/inventory.ts'
import {
  MANAGEMENT_URL,
  type Management,
  ManagementApi,
  ManagementError,
} from '../../functions/stripe-setup/management.ts'
import { installName, managementUrl, project, projectUrl, token, type Values } from '../cli/settings.ts'
import { bullets, type Reporter } from '../cli/steps.ts'
import { callFunction } from './call-function.ts'
import { manageStack } from './self-hosted/management.ts'
import { runSetup } from './self-hosted/setup.ts'
import { readStack, type Stack, stackSettings } from './self-hosted/stack.ts'

const TOKENS_PAGE = 'https://supabase.com/dashboard/account/tokens'

/** What every `supabase` command needs to be told. */
export const targetSettings = {
  token: { ...token, unless: 'selfHosted' },
  project: { ...project, unless: 'selfHosted' },
  managementUrl,
  projectUrl,
  ...stackSettings,
  installName,
}

export interface Target extends Values<typeof targetSettings> {
  /** `SUPABASE_URL`, which may be left over from another project. */
  inheritedUrl?: string
}

/** A project that is up and open to our token. */
export interface Project {
  name: string
  url: string
  management: Management
  /** As it was when the project was opened. */
  inventory: Inventory
  /** The secrets by which `stripe-setup` finds this project's Management API. */
  location: Record<string, string>
  callSetup<Answer>(slug: string, method: 'GET' | 'POST' | 'DELETE', body?: object): Promise<Answer>
}

export class ProjectDownError extends Error {
  readonly status: string
  readonly page: string

  constructor(ref: string, status: string) {
    const page = `https://supabase.com/dashboard/project/${ref}`
    super(
      status === 'INACTIVE'
        ? `The project is paused. Restore it at ${page}, then run this again.`
        : `The project's status is ${status}. Run this again once ${page} shows it as healthy.`,
    )
    this.status = status
    this.page = page
  }
}

export async function openProject(target: Target, access: 'read' | 'write', reporter: Reporter): Promise<Project> {
  if (target.selfHosted) return openStack(readStack(target.selfHosted, target), target.installName)
  const management = new ManagementApi({
    token: target.token,
    ref: target.project,
    url: target.managementUrl,
    names: namesFor(target.installName),
    onWait: (seconds) => reporter.warn(`The Management API's rate limit is reached. Waiting ${seconds} s.`),
  })
  const { name, status, databaseHost } = await management.project().catch((error) => explainRefusal(error, target))
  if (status !== 'ACTIVE_HEALTHY') throw new ProjectDownError(target.project, status)
  const missing = access === 'write' ? await management.missingPermissions() : []
  if (missing.length > 0) {
    throw new Error(`The token lacks these permissions:${bullets(missing)}\nMake one that has them at ${TOKENS_PAGE}.`)
  }

  const inventory = await readInventory(management)
  const knownUrl = target.projectUrl ?? hostedUrl(target, databaseHost)
  const url = knownUrl ?? target.inheritedUrl?.trim().replace(/\/+$/, '')
  if (!url) throw new Error(`The Management API does not tell this project's URL. Give it with --project-url.`)
  // The platform lists its own SUPABASE_URL among the secrets, but only once a function has been deployed.
  if (!knownUrl && inventory.secrets.has('SUPABASE_URL')) await confirmUrl(url, inventory.secrets)

  return {
    name,
    url,
    management,
    inventory,
    location: { [VARIABLES.projectRef]: target.project, [VARIABLES.managementUrl]: management.url },
    async callSetup(slug, method, body) {
      if (!knownUrl) await confirmUrl(url, await management.secretDigests())
      return callFunction(`${url}/functions/v1/${slug}`, target.token, method, body)
    },
  }
}

/** A self-hosted stack as a project, so that installing, checking and removing take the same steps on both. */
export async function openStack(stack: Stack, name: string | undefined): Promise<Project> {
  const management = manageStack(stack, namesFor(name))
  return {
    name: 'self-hosted',
    url: stack.url,
    management,
    inventory: await readInventory(management),
    location: { [VARIABLES.selfHosted]: 'true' },
    callSetup: <Answer>(path: string, method: string, body?: object) =>
      runSetup(stack, management, { method, path, body }) as Promise<Answer>,
  }
}

function explainRefusal(error: unknown, { project }: Target): never {
  const status = error instanceof ManagementError ? error.status : undefined
  if (status === 401) {
    throw new Error(`Supabase does not accept the access token. It may have expired: make another at ${TOKENS_PAGE}.`)
  }
  if (status === 400 || status === 403 || status === 404) {
    throw new Error(
      `The token cannot see a project ${project}. Check the ref, and that the token is for that project and has "Project Settings: read".`,
    )
  }
  throw error
}

/** A project whose database is `db.<ref>.<domain>` answers at `<ref>.<domain>`. */
function hostedUrl({ project, managementUrl }: Target, databaseHost: string | undefined): string | undefined {
  if (databaseHost?.startsWith(`db.${project}.`)) return `https://${databaseHost.slice('db.'.length)}`
  return (managementUrl ?? MANAGEMENT_URL) === MANAGEMENT_URL ? `https://${project}.supabase.co` : undefined
}

async function confirmUrl(url: string, secrets: Map<string, string>): Promise<void> {
  if (secrets.get('SUPABASE_URL') === (await sha256(url))) return
  throw new Error(`SUPABASE_URL is ${url}, which is not this project's URL. Give the right one with --project-url.`)
}
