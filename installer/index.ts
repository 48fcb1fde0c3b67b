// `stripe-mirror/supabase`: what `supabase install` and `supabase uninstall` do, for a program to call.
import * as v from 'valibot'
import { MirrorError } from '../engine/base/errors.ts'
import type { Setting, Values } from './cli/settings.ts'
import { type Reporter, silent } from './cli/steps.ts'
import * as installer from './supabase/install.ts'
import { installSettings } from './supabase/install-settings.ts'
import * as uninstaller from './supabase/uninstall.ts'

export type { Reporter } from './cli/steps.ts'
export type { Installation } from './supabase/install.ts'
export type { Uninstallation } from './supabase/uninstall.ts'

export interface ProjectOptions {
  supabaseAccessToken: string
  supabaseProjectRef: string
  /** One of several installs in the project, such as `staging`. */
  name?: string
  supabaseManagementUrl?: string
  /** The domain that follows the ref, such as `supabase.co`, or the project's whole URL. */
  baseProjectUrl?: string
  stripeApiUrl?: string
  /** Is told of each step and warning. Nothing is printed. */
  reporter?: Reporter
}

/** An option that is left out stays as the last install had it. */
export interface InstallOptions extends ProjectOptions {
  stripeKey: string
  stripeAccountId?: string
  packageVersion?: string
  workerIntervalSeconds?: number
  functionPrefix?: string
  objects?: string | string[]
  schema?: string
  maxRequestsPerSecond?: number
  eventRetentionDays?: number
  diskLimitMb?: number
  draftInvoices?: boolean
  connect?: boolean
  thinEvents?: boolean
  enableSigma?: boolean
  /** Takes over an install of `stripe-experiment-sync` or `@stripe/sync-engine`. */
  adopt?: boolean
  /** The database is a copy that replaces its original, so its destinations and alerts are kept. */
  moved?: boolean
  storefront?: boolean
  /** Deploys `stripe-billing`. */
  billing?: boolean
  /** Where its buyers may return to. */
  appUrls?: string | string[]
}

export interface UninstallOptions extends ProjectOptions {
  keepData?: boolean
  cascade?: boolean
  /** Removes the Stripe endpoint if the stored key is gone or revoked. */
  stripeKey?: string
}

/** The options whose names differ from those of the settings. */
const OPTION_NAMES: Record<string, string> = {
  installName: 'name',
  token: 'supabaseAccessToken',
  project: 'supabaseProjectRef',
  managementUrl: 'supabaseManagementUrl',
  projectUrl: 'baseProjectUrl',
  workerInterval: 'workerIntervalSeconds',
  rateLimit: 'maxRequestsPerSecond',
  sigma: 'enableSigma',
}

/**
 * Installs, upgrades or repairs. It resolves once the backfill has been started.
 *
 *     await install({ supabaseAccessToken, supabaseProjectRef, stripeKey })
 */
export async function install(options: InstallOptions): Promise<installer.Installation> {
  const [installation] = await installer.install(read(installSettings, options), options.reporter ?? silent)
  return installation
}

/** Removes all that an install made, the data too unless `keepData` is set. It asks nobody. */
export async function uninstall(options: UninstallOptions): Promise<uninstaller.Uninstallation> {
  return uninstaller.uninstall(read(uninstaller.uninstallSettings, options), options.reporter ?? silent)
}

function read<Settings extends Record<string, Setting>>(settings: Settings, options: ProjectOptions): Values<Settings> {
  const { baseProjectUrl: base, supabaseProjectRef: ref } = options
  const baseProjectUrl = base && !base.includes('://') ? `https://${ref}.${base}` : base
  const given: Record<string, unknown> = { ...options, baseProjectUrl }
  const problems: string[] = []
  const values = Object.entries(settings).map(([name, { schema }]) => {
    const option = OPTION_NAMES[name] ?? name
    const { output, issues } = v.safeParse(schema, given[option], { abortPipeEarly: true })
    if (issues) problems.push(`${option} ${issues[0].message}.`)
    return [name, output]
  })
  if (problems.length > 0) throw new MirrorError('invalid_option', problems.join('\n'))
  return Object.fromEntries(values)
}
