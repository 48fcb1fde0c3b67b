import { billing, isMember, supabase } from '../client.js'
import { attempt, fill } from '../view.js'

export async function reports() {
  // A buyer can be back before Stripe's webhook. `confirm` brings the purchase into the mirror at once.
  const session = new URLSearchParams(location.search).get('session_id')
  let purchase
  if (session) {
    await attempt(async () => {
      purchase = await billing('confirm', { session })
      history.replaceState(null, '', location.pathname)
    })
  }

  // There is no check here. The policy gives everyone else an empty list.
  const { data: rows } = await supabase.from('reports').select('topic, title, body').order('id').throwOnError()
  if (rows.length > 0 || (await isMember())) return fill('reports', { reports: rows.map((row) => fill('report', row)) })

  const isPending = purchase?.status === 'complete' && purchase.paymentStatus === 'unpaid'
  return fill('paywall', {
    reason: isPending
      ? 'Your payment is on its way. The reports open as soon as your bank confirms it.'
      : 'Choose a plan to read them. You can cancel at any time.',
  })
}
