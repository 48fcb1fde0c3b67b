// The secrets that stripe-billing and the storefront share.
import type { PaymentSettings } from '../../engine/billing/sessions.ts'
import { type Authenticate, supabaseUsers } from '../../engine/billing/users.ts'
import type { Environment } from './environment.ts'

export const BILLING_VARIABLES = {
  appUrls: 'STRIPE_MIRROR_APP_URLS',
  /** Supabase Auth's Site URL, as the last install found it. */
  siteUrl: 'STRIPE_MIRROR_SITE_URL',
  jwtSecret: 'STRIPE_MIRROR_JWT_SECRET',
} as const

/** Despite their names, these apply to stripe-billing too. */
export const PAYMENT_VARIABLES = {
  automaticTax: 'STRIPE_MIRROR_SHOP_AUTOMATIC_TAX',
  managedPayments: 'STRIPE_MIRROR_SHOP_MANAGED_PAYMENTS',
} as const

export function isYes(value: string | undefined): boolean {
  return /^(true|yes|on|1)$/i.test(value?.trim() ?? '')
}

export function paymentSettings(env: Environment): Required<PaymentSettings> {
  return {
    automaticTax: isYes(env[PAYMENT_VARIABLES.automaticTax]),
    managedPayments: isYes(env[PAYMENT_VARIABLES.managedPayments]),
  }
}

export function projectUsers(env: Environment): Authenticate {
  return supabaseUsers({
    supabaseUrl: env.SUPABASE_URL,
    jwks: env.SUPABASE_JWKS,
    jwtSecret: env.SUPABASE_JWT_SECRET || env[BILLING_VARIABLES.jwtSecret],
    apiKey: JSON.parse(env.SUPABASE_PUBLISHABLE_KEYS || '{}').default ?? env.SUPABASE_ANON_KEY,
  })
}
