import * as v from 'valibot'
import { MirrorError } from '../base/errors.ts'
import { isWebUrl } from '../base/web-url.ts'
import type { CustomerDetails } from '../billing/create-customer.ts'
import { customerFor } from '../billing/customer.ts'
import { billingHandler } from '../billing/handler.ts'
import { type Authenticate, supabaseUsers } from '../billing/users.ts'
import type { Session } from './session.ts'
import { callback, check, checkText, flag, names, text } from './validate.ts'

export interface BillingOptions {
  /** Your app's addresses. Buyers are sent back only to these origins, and by default to these pages. */
  appUrls: string | readonly string[]
  /** The Supabase project whose users may call, by tokens from its signing keys. */
  supabaseUrl?: string
  /** The project's legacy JWT secret, if it still signs with that. */
  jwtSecret?: string
  /** Your own sign-in, in place of Supabase's. Answer nothing for a stranger. */
  authenticate?: Authenticate
  /** Sell through Managed Payments, with Stripe as the merchant of record. */
  managedPayments?: boolean
  /** Have Stripe Tax add tax. */
  automaticTax?: boolean
}

const LONGEST_OWNER = 200
const URL_RULE = 'must begin with https://'

const OPTIONS = {
  appUrls: v.pipe(names, v.everyItem(isWebUrl, URL_RULE)),
  supabaseUrl: v.pipe(text, v.check(isWebUrl, URL_RULE)),
  jwtSecret: text,
  authenticate: callback,
  managedPayments: flag,
  automaticTax: flag,
}

const DETAILS = { email: text, name: text, metadata: v.record(v.string(), text, 'must be an object of strings') }

export function customerOf({ call }: Session, owner: string, details: CustomerDetails): Promise<string> {
  return call((mirror) => {
    const id = checkText('owner', owner)
    if (id.length <= LONGEST_OWNER && !id.includes('\0')) return customerFor(mirror, id, check(DETAILS, details))
    throw new MirrorError('invalid_option', `owner must have at most ${LONGEST_OWNER} characters, and no NUL.`)
  })
}

export function createBillingHandler(session: Session, given: BillingOptions): (request: Request) => Promise<Response> {
  const { appUrls = [], authenticate, ...options } = check(OPTIONS, given)
  if (appUrls.length === 0) throw new MirrorError('invalid_option', "appUrls is missing. Give your app's address.")
  if (!authenticate && !options.supabaseUrl && !options.jwtSecret) {
    throw new MirrorError('invalid_option', 'Give supabaseUrl, jwtSecret or authenticate, by which users are known.')
  }
  return billingHandler({
    ...options,
    appUrls,
    authenticate: (authenticate as Authenticate | undefined) ?? supabaseUsers(options),
    withMirror: session.call,
    log: session.options.logger,
  })
}
