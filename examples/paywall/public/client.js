import config from './config.js'

/** With a bundler, import `createClient` from `@supabase/supabase-js`. */
export const supabase = globalThis.supabase.createClient(config.url, config.key)

/** The product's id in Stripe, which the policy in schema.sql names too. */
export const PRODUCT = 'pro'

/** Only decides what to show. What the user can read is decided by the policy. */
export async function isMember() {
  const { data } = await supabase.rpc('stripe_has_access', { key: PRODUCT }).throwOnError()
  return data
}

/** Calls `checkout`, `portal` or `confirm`. */
export async function billing(route, body) {
  const { data, error } = await supabase.functions.invoke(`stripe-billing/${route}`, { body })
  if (!error) return data
  // The function's own message is in the body of its answer.
  const answer = await error.context?.json?.().catch(() => undefined)
  throw new Error(answer?.error ?? 'Billing cannot be reached. Please try again.')
}

export async function manageBilling() {
  const { url } = await billing('portal', { returnUrl: `${location.origin}/account` })
  location.assign(url)
}
