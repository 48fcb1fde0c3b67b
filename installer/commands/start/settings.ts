import * as v from 'valibot'
import { syncSettings } from '../../cli/open.ts'
import { httpUrl, integer, list, matching, onOrOff, text, type Values, withDefault } from '../../cli/settings.ts'
import { proxySettings } from './proxy.ts'

export const DEFAULT_PORT = 3000

const INTERVAL_RULE = 'must be a number of seconds from 0.5 to 3600'

export const startSettings = {
  ...syncSettings,
  pollInterval: {
    flag: '--poll-interval <seconds>',
    description:
      'Ask Stripe for events this often (default: 2 in test mode, 15 in live mode, 60 with --webhook-secret)',
    schema: v.optional(
      v.pipe(
        matching(/^\d*\.?\d+s?$/, INTERVAL_RULE),
        v.transform(Number.parseFloat),
        v.minValue(0.5, INTERVAL_RULE),
        v.maxValue(3600, INTERVAL_RULE),
      ),
    ),
  },
  webhookSecret: {
    flag: '--webhook-secret <secrets>',
    description:
      'Receive events that are signed with this secret, as from `stripe listen` [with --port: STRIPE_WEBHOOK_SECRET]',
    schema: v.optional(
      v.pipe(
        list,
        v.check((secrets) => secrets.every((secret) => !/^[psr]k_/.test(secret)), 'is an API key. Use whsec_...'),
      ),
    ),
  },
  publicUrl: {
    flag: '--public-url <url>',
    description: 'Register a webhook endpoint at this address, which must lead to --port',
    schema: v.optional(httpUrl),
  },
  ngrokToken: {
    flag: '--ngrok-token <token>',
    description: 'Register a webhook endpoint behind an ngrok tunnel',
    variables: ['NGROK_AUTH_TOKEN'],
    schema: v.optional(text),
  },
  noTunnel: {
    flag: '--poll',
    description: 'Poll, even if there is an ngrok token',
    variables: ['USE_WEBSOCKET'],
    schema: onOrOff(false),
  },
  port: {
    flag: '--port <number>',
    description: `Port for webhooks (default: ${DEFAULT_PORT})`,
    schema: v.optional(integer(0, 65_535)),
  },
  host: {
    flag: '--host <address>',
    description: 'Address to listen on (default: 127.0.0.1, or every address with --public-url)',
    schema: v.optional(text),
  },
  webhookPath: withDefault(
    {
      flag: '--webhook-path <path>',
      description: 'Path for webhooks',
      variables: ['WEBHOOK_PATH'],
      schema: matching(/^\/[\w./~-]*$/, 'must be a path such as /stripe-webhooks'),
    },
    '/stripe-webhooks',
  ),
  keepWebhook: {
    flag: '--keep-webhook',
    description: 'Leave the registered endpoint in Stripe on exit',
    variables: ['KEEP_WEBHOOKS_ON_SHUTDOWN'],
    schema: onOrOff(false),
  },
  skipBackfill: {
    flag: '--skip-backfill',
    description: 'Do not backfill now',
    variables: ['SKIP_BACKFILL'],
    schema: onOrOff(false),
  },
  ...proxySettings,
}

export type StartValues = Values<typeof startSettings>

/** The values of a `start` that serves nothing, for a command that has only `syncSettings` and the interval. */
export const POLLING_ONLY = Object.fromEntries(
  Object.entries(startSettings)
    .filter(([name]) => !(name in syncSettings))
    .map(([name, { schema }]) => [name, v.parse(schema, undefined)]),
) as Omit<StartValues, keyof typeof syncSettings>

export function usesTunnel({ ngrokToken, noTunnel, publicUrl }: StartValues): boolean {
  return ngrokToken !== undefined && !noTunnel && !publicUrl
}

/** Many a `.env` holds the secret of its app's own endpoint, so the variable alone does not start a server. */
export function webhookSecrets(values: StartValues, env: Record<string, string | undefined>): string[] | undefined {
  if (values.webhookSecret || values.port === undefined || values.publicUrl || usesTunnel(values))
    return values.webhookSecret
  const { success, output } = v.safeParse(list, env.STRIPE_WEBHOOK_SECRET)
  if (success) return output
  throw new Error('--port is for webhooks. Give --webhook-secret, --public-url or --ngrok-token with it.')
}
