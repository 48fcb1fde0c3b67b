import { createClient } from '@supabase/supabase-js'
import type { Supabase } from '../../sandbox/supabase/index.ts'

/** supabase-js, pointed at a sandbox project. It starts signed out. */
export function clientOf(supabase: Supabase, key = supabase.project.keys.publishable) {
  return createClient(supabase.url, key, {
    auth: { persistSession: false, autoRefreshToken: false },
    // Realtime is not used, but the client asks for a WebSocket at once, and Node 20 has none.
    realtime: { transport: class {} },
  })
}

/** supabase-js, signed in as a new user. */
export async function signedInClient(supabase: Supabase, email = `${crypto.randomUUID()}@example.com`) {
  const client = clientOf(supabase)
  const { data, error } = await client.auth.signUp({ email, password: 'correct horse' })
  if (error) throw error
  return { client, id: data.user.id, token: data.session.access_token }
}
