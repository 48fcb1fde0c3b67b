import { supabase } from './client.js'
import { account } from './pages/account.js'
import { pricing } from './pages/pricing.js'
import { reports } from './pages/reports.js'
import { signIn } from './pages/sign-in.js'
import { attempt } from './view.js'

const OPEN = { '/': pricing, '/sign-in': signIn }
const SIGNED_IN = { '/reports': reports, '/account': account }

await attempt(async () => {
  const { data } = await supabase.auth.getSession()
  const user = data.session?.user
  if (user) Object.assign(document.getElementById('account-link'), { href: '/account', textContent: 'Account' })
  for (const link of document.querySelectorAll('nav a')) {
    if (link.pathname === location.pathname) link.ariaCurrent = 'page'
  }

  const page = OPEN[location.pathname] ?? (user && SIGNED_IN[location.pathname]) ?? signIn
  document.getElementById('page').replaceChildren(await page(user))
})
