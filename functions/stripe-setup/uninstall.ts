import * as v from 'valibot'
import { describeError } from '../../engine/base/errors.ts'
import { removeEndpoints } from '../../engine/events/endpoints.ts'
import { inSchema } from '../../engine/postgres/database.ts'
import { createApi } from '../../engine/stripe/api.ts'
import { StripeApiError } from '../../engine/stripe/errors.ts'
import { type Environment, VARIABLES } from '../shared/environment.ts'
import { commentStatement } from './comment.ts'
import { findDependents } from './dependents.ts'
import { type Inventory, ourSecrets, ownerOf, readInventory } from './inventory.ts'
import type { Management } from './management.ts'

const DROP_ATTEMPTS = 6

const flag = v.optional(v.boolean('must be true or false'))

export const UninstallRequest = v.strictObject({ keepData: flag, cascade: flag }, 'must be a JSON object')
export type UninstallRequest = v.InferOutput<typeof UninstallRequest>

export interface Uninstalled {
  /** False if there was no key that Stripe accepts, so that any endpoints are still there. */
  endpointsRemoved: boolean
}

/**
 * Removes all that is ours, from any state. It needs no database connection, so the installer can run it too.
 * The key and the setup function go last: until then, an attempt that was cut short can be made again.
 */
export async function uninstall(
  env: Environment,
  management: Management,
  request: UninstallRequest,
): Promise<Uninstalled> {
  const { cronJob, vault } = management.names
  const inventory = await readInventory(management)
  const schema = await schemaToRemove(management, inventory, request)
  const endpointsRemoved = await disconnectStripe(env, management.installId)

  if (inventory.job?.ours) {
    await management.query(`
      delete from cron.job_run_details where jobid in (select jobid from cron.job where jobname = '${cronJob}' and username = current_user);
      select cron.unschedule('${cronJob}')`)
  }
  const ours = inventory.functions.filter(({ role }) => role)
  for (const { slug, role } of ours) if (role !== 'setup') await management.deleteFunction(slug)
  if (schema) await (request.keepData ? retireSchema : dropSchema)(management, schema)
  await management.query(`
    do $$ begin
      if to_regclass('vault.secrets') is null then return; end if;
      delete from vault.secrets where name in ('${vault.worker}', '${vault.status}');
    end $$`)
  await management.deleteSecrets(ourSecrets(inventory))
  for (const { slug, role } of ours) if (role === 'setup') await management.deleteFunction(slug)
  return { endpointsRemoved }
}

/** The install's schema, if there is one. Throws if dropping it would take more than the request allows. */
export async function schemaToRemove(
  management: Management,
  { schema }: Inventory,
  { keepData, cascade }: UninstallRequest,
): Promise<string | undefined> {
  if (!schema || (await ownerOf(management, schema)) !== 'ours') return undefined
  const dependents = keepData || cascade ? [] : await findDependents(management, schema)
  if (dependents.length === 0) return schema
  throw new Error(
    [
      `Nothing was removed, because these of your own would go with the schema "${schema}":`,
      ...dependents.map((dependent) => `  - ${dependent}`),
      'Add --keep-data to leave the schema, or --cascade to drop them with it.',
    ].join('\n'),
  )
}

/** A revoked key must not stand in the way of leaving. An outage may, since it passes. */
export async function disconnectStripe(env: Environment, installId: string): Promise<boolean> {
  const key = env[VARIABLES.stripeKey]
  if (!key) return false
  try {
    await removeEndpoints(createApi({ key, url: env[VARIABLES.stripeApiUrl] }), installId)
    return true
  } catch (error) {
    if (error instanceof StripeApiError && [401, 403].includes(error.status)) return false
    throw error
  }
}

async function retireSchema(management: Management, schema: string): Promise<void> {
  const statements = `
    do $$ begin
      if to_regclass(':schema._worker') is null then return; end if;
      delete from :schema._worker;
      delete from :schema._managed_webhooks where metadata ->> 'install' = '${management.installId}';
    end $$;
    ${commentStatement(management.names, 'uninstalled')}`
  await management.query(inSchema(statements, schema))
}

/** A worker may still be writing. Nobody's session is ended to get at a table: we wait a little, and try again. */
async function dropSchema(management: Management, schema: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      await management.query(inSchema(`set local lock_timeout = '2s'; drop schema if exists :schema cascade`, schema))
      return
    } catch (error) {
      if (!/\b(55P03|40P01):/.test(describeError(error))) throw error
      if (attempt < DROP_ATTEMPTS) continue
      throw new Error(`An open transaction is using the schema "${schema}". End it, then run this again.`)
    }
  }
}
