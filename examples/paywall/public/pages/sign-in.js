import { supabase } from '../client.js'
import { attempt, fill } from '../view.js'

export function signIn() {
  return fill('sign-in', {
    form: (form) =>
      form.addEventListener('submit', (event) => {
        event.preventDefault()
        attempt(() => submit(event.submitter.value, Object.fromEntries(new FormData(form))))
      }),
  })
}

async function submit(method, credentials) {
  const { data, error } = await supabase.auth[method](credentials)
  if (error) throw error
  if (!data.session) throw new Error('Follow the link in the email that we sent you, then sign in.')
  // This form also stands in for a page that needs a user, and that page is then the one to show.
  if (location.pathname === '/sign-in') location.assign('/')
  else location.reload()
}
