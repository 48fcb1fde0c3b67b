import * as v from 'valibot'
import { VERSION } from '../../engine/base/version.ts'
import { cronSchedule, INTERVAL_RULE } from '../../functions/stripe-setup/cron.ts'
import { moved } from '../cli/claim.ts'
import * as settings from '../cli/settings.ts'
import { matching, remembered, text, type Values } from '../cli/settings.ts'
import { billingSettings } from './billing.ts'
import { type Target, targetSettings } from './project.ts'

export const installSettings = {
  ...targetSettings,
  stripeKey: settings.stripeKey,
  stripeApiUrl: settings.stripeApiUrl,
  stripeAccountId: settings.stripeAccountId,
  objects: settings.objects,
  schema: settings.schema,
  rateLimit: settings.rateLimit,
  eventRetentionDays: settings.optional({
    flag: '--event-retention <days>',
    description: 'How long applied events stay in the events table (default: 30)',
    schema: settings.integer(1, 36_500),
  }),
  diskLimitMb: settings.diskLimitMb,
  workerInterval: {
    flag: '--worker-interval <seconds>',
    description: 'How often the cron job looks for work (default: 60)',
    schema: v.optional(
      v.pipe(
        text,
        v.transform(Number),
        v.check((seconds) => cronSchedule(seconds) !== undefined, INTERVAL_RULE),
      ),
    ),
  },
  functionPrefix: {
    flag: '--function-prefix <name>',
    description: 'Names the functions <name>-setup, <name>-webhook and <name>-worker (default: stripe)',
    schema: v.optional(matching(/^[A-Za-z][\w-]{0,39}$/, 'must be a letter, then at most 39 letters, digits, - or _')),
  },
  draftInvoices: remembered('--draft-invoices', 'Subscribe to invoice.created, which Stripe waits on before it bills'),
  connect: remembered('--connect', 'Mirror connected accounts too'),
  thinEvents: remembered('--thin-events', 'Subscribe to the thin events that have no snapshot twin'),
  sigma: remembered('--sigma', 'Fill the Sigma tables'),
  storefront: remembered('--storefront', 'Deploy the shop as a fourth function'),
  ...billingSettings,
  adopt: settings.adopt,
  moved,
  deploy: {
    flag: '--no-deploy',
    description: 'Keep the functions that you deployed with the Supabase CLI',
    schema: v.optional(v.boolean('must be true or false'), true),
  },
  packageVersion: {
    flag: '--package-version <version>',
    description: 'Stop unless this is the version that would be installed',
    schema: v.optional(
      v.pipe(
        text,
        v.check(
          (version) => [VERSION, `v${VERSION}`, 'latest'].includes(version),
          `is not ${VERSION}. Each version deploys the functions that it carries, so install that version of the package and run its own command`,
        ),
      ),
    ),
  },
}

export interface InstallOptions extends Target, Values<typeof installSettings> {
  /** Further function secrets, such as the shop's. */
  secrets?: Record<string, string>
}
