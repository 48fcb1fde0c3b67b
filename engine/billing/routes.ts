import type * as v from 'valibot'
import type { Mirror } from '../mirror/mirror.ts'
import { countCall, payerFor } from './callers.ts'
import { checkoutFor } from './checkout.ts'
import { confirm } from './confirm.ts'
import { customerFor } from './customer.ts'
import { CheckoutInput, ConfirmInput, PortalInput, readInput } from './input.ts'
import { findOffer, lineFor, trialDaysOf } from './offers.ts'
import { type PaymentSettings, paymentParams, portalUrl, withSessionId } from './sessions.ts'
import type { BillingUser } from './users.ts'

export interface Call {
  mirror: Mirror
  user: BillingUser
  settings: PaymentSettings
  /** Checks a URL from the body, or answers the default page. */
  returnUrl(field: string, wanted: string | undefined): string
}

/** In two steps, so that bad input costs no connection. */
type Route = (request: Request) => Promise<(call: Call) => Promise<object>>

function route<Input>(
  schema: v.GenericSchema<unknown, Input>,
  answer: (call: Call, input: Input) => Promise<object>,
): Route {
  return async (request) => {
    const input = await readInput(request, schema)
    return (call) => answer(call, input)
  }
}

export const ROUTES = new Map<string, Route>()

ROUTES.set(
  'checkout',
  route(CheckoutInput, async ({ mirror, user, settings, returnUrl }, input) => {
    const success = withSessionId(returnUrl('successUrl', input.successUrl))
    const cancel = returnUrl('cancelUrl', input.cancelUrl)
    const payer = await payerFor(mirror, user, input.team)
    const offer = await findOffer(mirror, input.price)
    const line = lineFor(offer, input.quantity)
    const { recurring } = offer.price
    const isEmbedded = input.ui === 'embedded'

    await countCall(mirror, user)
    const checkout = await checkoutFor(mirror, {
      ...payer,
      plans: recurring ? [offer.product.id] : [],
      trialDays: trialDaysOf(offer),
      params: {
        mode: recurring ? 'subscription' : 'payment',
        line_items: [line],
        allow_promotion_codes: !offer.price.custom_unit_amount,
        ...paymentParams(settings),
        ...(isEmbedded
          ? { ui_mode: 'embedded_page', return_url: success }
          : { success_url: success, cancel_url: cancel }),
      },
    })
    if ('subscriber' in checkout) {
      return { url: await portalUrl(mirror.api, checkout.subscriber, cancel), alreadySubscribed: true }
    }
    const { id: session, url, client_secret: clientSecret } = checkout.session
    return isEmbedded ? { clientSecret, session } : { url, session }
  }),
)

ROUTES.set(
  'portal',
  route(PortalInput, async ({ mirror, user, returnUrl }, input) => {
    const back = returnUrl('returnUrl', input.returnUrl)
    const { owner, email } = await payerFor(mirror, user, input.team)
    await countCall(mirror, user)
    return { url: await portalUrl(mirror.api, await customerFor(mirror, owner, { email }), back) }
  }),
)

ROUTES.set(
  'confirm',
  route(ConfirmInput, async ({ mirror, user }, { session }) => {
    await countCall(mirror, user)
    return confirm(mirror, user.id, session)
  }),
)
