import type * as v from 'valibot'
import type { Mirror } from '../mirror/mirror.ts'
import { countCall, payerFor } from './callers.ts'
import { checkoutFor } from './checkout.ts'
import { type Confirmation, confirmLatest, confirmSession } from './confirm.ts'
import { customerFor } from './customer.ts'
import { CheckoutInput, ConfirmInput, PortalInput, readInput } from './input.ts'
import { findOffer, lineFor, trialDaysOf } from './offers.ts'
import { embeddedMode, type PaymentSettings, paymentParams, portalUrl, withSessionId } from './sessions.ts'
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

export const ROUTES = new Map<string, Route>([
  ['checkout', route(CheckoutInput, checkout)],
  ['portal', route(PortalInput, portal)],
  ['confirm', route(ConfirmInput, confirm)],
])

function route<Input>(
  schema: v.GenericSchema<unknown, Input>,
  answer: (call: Call, input: Input) => Promise<object>,
): Route {
  return async (request) => {
    const input = await readInput(request, schema)
    return (call) => answer(call, input)
  }
}

async function checkout(call: Call, input: v.InferOutput<typeof CheckoutInput>): Promise<object> {
  const { mirror, user, settings, returnUrl } = call
  const success = withSessionId(returnUrl('successUrl', input.successUrl))
  const cancel = returnUrl('cancelUrl', input.cancelUrl)
  const payer = await payerFor(mirror, user, input.team)
  const offer = await findOffer(mirror, input.price)
  const line = lineFor(offer, input.quantity)
  const { recurring } = offer.price
  const isEmbedded = input.ui === 'embedded'

  await countCall(mirror, user)
  const outcome = await checkoutFor(mirror, {
    ...payer,
    plans: recurring ? [offer.product.id] : [],
    trialDays: trialDaysOf(offer),
    params: {
      mode: recurring ? 'subscription' : 'payment',
      line_items: [line],
      allow_promotion_codes: !offer.price.custom_unit_amount,
      ...paymentParams(settings),
      ...(isEmbedded
        ? { ui_mode: embeddedMode(mirror.api), return_url: success }
        : { success_url: success, cancel_url: cancel }),
    },
  })
  if ('subscriber' in outcome) {
    return { url: await portalUrl(mirror.api, outcome.subscriber, cancel), alreadySubscribed: true }
  }
  const { id: session, url, client_secret: clientSecret } = outcome.session
  return isEmbedded ? { clientSecret, session } : { url, session }
}

async function portal({ mirror, user, returnUrl }: Call, input: v.InferOutput<typeof PortalInput>): Promise<object> {
  const back = returnUrl('returnUrl', input.returnUrl)
  const { owner, email } = await payerFor(mirror, user, input.team)
  await countCall(mirror, user)
  return { url: await portalUrl(mirror.api, await customerFor(mirror, owner, { email }), back) }
}

async function confirm({ mirror, user }: Call, input: v.InferOutput<typeof ConfirmInput>): Promise<Confirmation> {
  const { owner } = await payerFor(mirror, user, input.team)
  await countCall(mirror, user)
  return input.session ? confirmSession(mirror, user.id, input.session) : confirmLatest(mirror, user.id, owner)
}
