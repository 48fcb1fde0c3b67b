import { once } from 'node:events'
import * as v from 'valibot'
import { supabaseUsers } from '../../engine/billing/users.ts'
import { openDatabase } from '../../engine/postgres/database.ts'
import { BILLING_VARIABLES, isYes } from '../../functions/shared/billing.ts'
import { createStorefront } from '../../functions/stripe-storefront/app.tsx'
import { listCategories } from '../../functions/stripe-storefront/catalog.ts'
import { readShopSettings, VARIABLES } from '../../functions/stripe-storefront/settings.ts'
import { openShop } from '../../functions/stripe-storefront/shop.ts'
import { defineCommand } from '../cli/command.ts'
import { databaseSettings, untilStopped } from '../cli/open.ts'
import { serve } from '../cli/serve.ts'
import * as settings from '../cli/settings.ts'
import { httpUrl, integer, list, matching, type Setting, text, type Values, withDefault } from '../cli/settings.ts'

export const CUSTOM_DOMAIN_NOTE =
  "The shop's JSON routes (/api/products, /api/checkout) work on any project. Its pages need a custom domain, " +
  'given as --shop-url: without one, Supabase serves them as plain text. `stripe-mirror storefront` serves them from any other host.'

function shopSetting<T>(
  name: keyof typeof VARIABLES,
  flag: string,
  description: string,
  schema: v.GenericSchema<unknown, T>,
): Setting<T | undefined> {
  return { flag, description, variables: [VARIABLES[name]], schema: v.optional(schema) }
}

const yesOrNo: v.GenericSchema<unknown, boolean> = v.pipe(
  v.unknown(),
  v.transform((value): unknown => String(value)),
  matching(/^(true|yes|on|1|false|no|off|0)$/i, 'must be true or false'),
  v.transform((value) => isYes(value)),
)

const currency = v.pipe(
  text,
  v.check(
    (code) => Intl.supportedValuesOf('currency').includes(code.toUpperCase()),
    'must be a currency code, such as usd',
  ),
)

const regions = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })

/** Intl also has names for UK and EU, which Stripe refuses. */
function isCountry(code: string): boolean {
  return /^[A-Z]{2}$/.test(code) && !['UK', 'EU'].includes(code) && regions.of(code) !== undefined
}

const countries = v.pipe(
  list,
  v.check(
    (codes) => codes.every((code) => isCountry(code.toUpperCase())),
    'must be two-letter country codes, such as US,CA,GB',
  ),
)

const shopUrl = v.pipe(httpUrl, v.regex(/^[^?#]*$/, 'must have no query or fragment'))

/** Shared with `supabase install`. */
export const shopSettings = {
  name: shopSetting('name', '--shop-name <name>', "The shop's name (default: Shop)", text),
  tagline: shopSetting('tagline', '--shop-tagline <text>', 'The headline of its front page', text),
  url: shopSetting('url', '--shop-url <url>', 'The address at which buyers reach it', shopUrl),
  currency: shopSetting('currency', '--currency <code>', 'Offer only prices in this currency (default: all)', currency),
  shippingCountries: shopSetting(
    'shippingCountries',
    '--shipping-countries <codes>',
    'Ask for a shipping address in one of these countries, such as US,CA',
    countries,
  ),
  automaticTax: shopSetting('automaticTax', '--automatic-tax', 'Have Stripe Tax add tax at checkout', yesOrNo),
  managedPayments: {
    ...shopSetting('managedPayments', '--managed-payments', 'Make Stripe the merchant of record', yesOrNo),
    negatable: true,
  },
  manualCapture: shopSetting('manualCapture', '--manual-capture', 'Only authorize one-time payments', yesOrNo),
  returnUrl: shopSetting(
    'returnUrl',
    '--return-url <url>',
    'Your own page to return to after POST /api/checkout',
    v.pipe(matching(/^https?:\/\//i, 'must be a URL that begins with https://'), v.url('is not a valid URL')),
  ),
}

/** The settings that were given, as the variables that the function reads. */
export function shopVariables(values: Partial<Values<typeof shopSettings>>): Record<string, string> {
  const names = Object.keys(VARIABLES) as (keyof typeof VARIABLES)[]
  return Object.fromEntries(
    names.filter((name) => values[name] !== undefined).map((name) => [VARIABLES[name], String(values[name])]),
  )
}

const serverSettings = {
  ...databaseSettings,
  stripeKey: settings.stripeKey,
  stripeApiUrl: settings.stripeApiUrl,
  stripeAccountId: settings.stripeAccountId,
  port: withDefault(
    { flag: '--port <number>', description: 'Port to listen on', variables: ['PORT'], schema: integer(0, 65_535) },
    '3000',
  ),
  host: withDefault({ flag: '--host <address>', description: 'Address to listen on', schema: text }, '127.0.0.1'),
  projectUrl: { ...settings.projectUrl, description: 'The Supabase project whose signed-in users buy as themselves' },
  jwtSecret: {
    flag: '--jwt-secret <secret>',
    description: "That project's legacy JWT secret, if it signs with one",
    variables: [BILLING_VARIABLES.jwtSecret],
    secret: true,
    schema: v.optional(text),
  },
  ...shopSettings,
}

const LOOPBACK = ['127.0.0.1', 'localhost']

type ServerOptions = Partial<Values<typeof serverSettings>> & { databaseUrl: string; stripeKey: string }

export async function serveStorefront(options: ServerOptions): Promise<{ url: string; close(): Promise<void> }> {
  const { host = '127.0.0.1', port = 0 } = options
  if (!options.url && !LOOPBACK.includes(host)) {
    throw new Error(`With --host ${host}, give --shop-url too: Stripe needs the address to send buyers back to.`)
  }
  const database = openDatabase({ url: options.databaseUrl, schema: options.schema, max: 5 })
  const server = await serve(answer, port, host)
  const origin = `http://${host}:${server.port}`
  const { projectUrl: supabaseUrl, jwtSecret } = options
  const users = supabaseUrl || jwtSecret ? supabaseUsers({ supabaseUrl, jwtSecret }) : undefined
  const shop = openShop(readShopSettings(shopVariables(options), origin), database, options, users)
  const app = createStorefront(shop)

  function answer(request: Request): Response | Promise<Response> {
    // localhost and 127.0.0.1 have separate cookies, and Stripe sends the buyer back to only one of them.
    const { hostname, pathname, search } = new URL(request.url)
    const isAlias = !options.url && LOOPBACK.includes(hostname) && hostname !== host && !pathname.startsWith('/api/')
    return isAlias ? Response.redirect(origin + pathname + search, 307) : app.fetch(request)
  }

  async function close(): Promise<void> {
    await server.close()
    await database.close()
  }

  try {
    // A wrong database or key should stop the command, not greet the first buyer.
    await listCategories(shop)
  } catch (error) {
    await close()
    throw error
  }
  return { url: shop.url, close }
}

export const storefront = defineCommand({
  usage: 'storefront',
  description: 'Serve a shop that sells the mirrored products through Stripe Checkout',
  settings: serverSettings,
  async run(values, { report }) {
    const { url, close } = await serveStorefront(values)
    await untilStopped(async (signal) => {
      report({ url }, `The shop is open at ${url}/`)
      await once(signal, 'abort')
      await close()
    })
  },
})
