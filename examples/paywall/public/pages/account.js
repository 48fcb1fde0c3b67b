import { manageBilling, PRODUCT, supabase } from '../client.js'
import { fill, onClick } from '../view.js'

export async function account(user) {
  // The view holds this user's grants and nobody else's. One that never ends comes first.
  const { data: grants } = await supabase
    .from('stripe_access')
    .select('ends_at')
    .eq('key', PRODUCT)
    .order('ends_at', { ascending: false, nullsFirst: true })
    .throwOnError()

  return fill('account', {
    email: user.email,
    plan: describe(grants[0]),
    manage: onClick(manageBilling),
    signOut: onClick(async () => {
      await supabase.auth.signOut()
      location.assign('/')
    }),
  })
}

function describe(grant) {
  if (!grant) return 'Free'
  return grant.ends_at
    ? `Pro, until ${new Date(grant.ends_at).toLocaleDateString(undefined, { dateStyle: 'long' })}`
    : 'Pro'
}
