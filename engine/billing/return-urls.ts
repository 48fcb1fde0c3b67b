// Where Stripe sends the buyer afterwards. A page of the merchant's that led anywhere else would serve for phishing.
import { isLoopback } from '../base/loopback.ts'
import { isWebUrl } from '../base/web-url.ts'
import { Refusal } from './refusal.ts'

export interface Destinations {
  /** Buyers may be sent anywhere on these origins. Each URL is its origin's default page, and the first the default of all. */
  appUrls: string[]
  /** The app's addresses have not been named, so in test mode a page on the developer's machine may stand in. */
  allowsLocal?: boolean
  /** The default page while there is no other. */
  fallbackUrl?: string
}

/** The URL that the browser asked for, if it is the merchant's. A path is taken from the default page. */
export function returnUrl(
  { appUrls, allowsLocal, fallbackUrl }: Destinations,
  { origin, livemode }: { origin: string | null; livemode: boolean },
  field: string,
  wanted: string | undefined,
): string {
  /** The default page of a URL's origin, if that is the merchant's. */
  const pageOn = (url: URL | undefined): string | undefined => {
    if (!url || !isWebUrl(url.href)) return undefined
    const local = allowsLocal && !livemode && isLoopback(url.hostname) ? `${url.origin}/` : undefined
    return appUrls.find((app) => new URL(app).origin === url.origin) ?? local
  }
  const home = pageOn(parse(origin ?? '')) ?? appUrls[0]
  if (wanted === undefined) {
    const page = home ?? fallbackUrl
    if (page) return page
  } else {
    const url = parse(wanted, home)
    if (url && pageOn(url) && !url.username) return url.href
  }
  const origins = appUrls.map((app) => new URL(app).origin).join(' or ')
  throw new Refusal(
    'invalid_request',
    `${field} must be on ${origins || "one of the app's own origins"}. Name another with --app-url, or in appUrls.`,
  )
}

function parse(url: string, base?: string): URL | undefined {
  return URL.canParse(url, base) ? new URL(url, base) : undefined
}
