import { isYes, PAYMENT_VARIABLES, paymentSettings } from '../shared/billing.ts'
import { installNames } from '../shared/environment.ts'

export const SLUG = `${installNames().functionPrefix}-storefront`

export interface ShopSettings {
  name: string
  tagline?: string
  /** Where buyers find the shop, without a trailing slash. Every absolute link is made from it. */
  url: string
  /** Only prices in this currency are offered. Without it, all are. */
  currency?: string
  /** With none, Checkout asks for no address. */
  shippingCountries: string[]
  automaticTax: boolean
  managedPayments: boolean
  manualCapture: boolean
  /** A front end's own page, to which a checkout that began at `POST /api/checkout` returns. */
  returnUrl?: string
}

export const VARIABLES = {
  name: 'STRIPE_MIRROR_SHOP_NAME',
  tagline: 'STRIPE_MIRROR_SHOP_TAGLINE',
  url: 'STRIPE_MIRROR_SHOP_URL',
  currency: 'STRIPE_MIRROR_SHOP_CURRENCY',
  shippingCountries: 'STRIPE_MIRROR_SHOP_SHIPPING_COUNTRIES',
  ...PAYMENT_VARIABLES,
  manualCapture: 'STRIPE_MIRROR_SHOP_MANUAL_CAPTURE',
  returnUrl: 'STRIPE_MIRROR_SHOP_RETURN_URL',
} satisfies Record<keyof ShopSettings, string>

export function readShopSettings(env: Record<string, string | undefined>, defaultUrl: string): ShopSettings {
  const read = (setting: keyof ShopSettings): string | undefined => env[VARIABLES[setting]]?.trim() || undefined

  function readUrl(setting: 'url' | 'returnUrl'): string | undefined {
    const value = read(setting)
    if (!value) return undefined
    if (/^https?:/i.test(value) && URL.canParse(value)) return new URL(value).href
    throw new Error(`${VARIABLES[setting]} must be a URL that begins with https://`)
  }

  return {
    name: read('name') ?? 'Shop',
    tagline: read('tagline'),
    url: (readUrl('url') ?? defaultUrl).replace(/\/+$/, ''),
    currency: read('currency')?.toLowerCase(),
    shippingCountries:
      read('shippingCountries')
        ?.toUpperCase()
        .match(/[A-Z]+/g) ?? [],
    ...paymentSettings(env),
    manualCapture: isYes(read('manualCapture')),
    returnUrl: readUrl('returnUrl'),
  }
}

/** What stands before every path of the shop: `/functions/v1/stripe-storefront`, or nothing. */
export function basePath({ url }: ShopSettings): string {
  return new URL(url).pathname.replace(/\/$/, '')
}

export function productPath(id: string): string {
  return `/products/${encodeURIComponent(id)}`
}
