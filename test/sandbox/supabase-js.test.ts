import { afterAll, describe, expect, test } from 'vitest'
import { startSupabase } from '../../sandbox/supabase/index.ts'
import { clientOf, signedInClient } from '../support/supabase-js.ts'

const supabase = await startSupabase({ cron: 'manual', signing: 'HS256' })
const { auth, project, sql } = supabase
afterAll(supabase.stop)

await sql.unsafe(`
  create table notes (id int generated always as identity, author uuid default auth.uid(), body text, stars int);
  alter table notes enable row level security;
  create policy own on notes using (author = auth.uid());
  grant all on notes to authenticated, service_role;
  create function greet(name text, mark text default '!') returns text language sql stable
  return auth.role() || ' ' || name || mark;
  create function sneak() returns bigint language sql stable return nextval('notes_id_seq');
  create function starred(least_stars int) returns setof notes language sql stable
  as 'select * from notes where stars >= least_stars'`)

describe('Auth', () => {
  test('signs up, in, again and out', async () => {
    const { auth } = clientOf(supabase)
    const credentials = { email: 'ada@example.com', password: 'correct horse' }
    const { user } = (await auth.signUp(credentials)).data
    expect((await auth.signUp(credentials)).error.code).toBe('user_already_exists')
    expect((await auth.signInWithPassword({ ...credentials, password: 'x' })).error.code).toBe('invalid_credentials')

    expect((await auth.signInWithPassword(credentials)).data.user.id).toBe(user.id)
    const { access_token } = (await auth.refreshSession()).data.session
    expect((await auth.getUser()).data.user.email).toBe('ada@example.com')
    await auth.signOut()
    expect((await auth.getUser(access_token)).data.user).toBeNull()
  })

  test.each(['HS256', 'ES256', 'RS256'])('signs with %s, and functions get the published keys', async (algorithm) => {
    supabase.rotateSigningKey(algorithm)
    await supabase.edge.deploy('keys', `Deno.serve(() => new Response(Deno.env.get('SUPABASE_JWKS')))`, {
      verifyJwt: true,
    })
    const { client, id, token } = await signedInClient(supabase)

    const { header, claims } = (await client.auth.getClaims()).data
    expect([header.alg, claims.sub, claims.iss]).toEqual([algorithm, id, `${supabase.url}/auth/v1`])
    const published = await (await fetch(`${supabase.url}/auth/v1/.well-known/jwks.json`)).json()
    expect(published.keys.some(({ alg }) => alg === algorithm)).toBe(algorithm !== 'HS256')
    const headers = { authorization: `Bearer ${token}` }
    expect(await (await fetch(`${supabase.url}/functions/v1/keys`, { headers })).json()).toEqual(published)
  })

  test('knows no user by the anon key, an expired token or a changed one', async () => {
    const { user, access_token } = await auth.signUp({ email: 'bo@example.com' })
    const changed = [...auth.tokenFor(user, { aal: 'aal2' }).split('.', 2), access_token.split('.')[2]].join('.')
    for (const token of [project.keys.anon, auth.tokenFor(user, { exp: 1 }), changed]) {
      expect((await clientOf(supabase).auth.getUser(token)).error.code).toBe('bad_jwt')
    }
  })
})

describe('the Data API', () => {
  test("applies grants and policies for the token's role", async () => {
    const [ada, bo] = await Promise.all([signedInClient(supabase), signedInClient(supabase)])
    await ada.client.from('notes').insert({ body: 'mine' }).throwOnError()

    expect((await ada.client.from('notes').select('body')).data).toEqual([{ body: 'mine' }])
    expect((await bo.client.from('notes').select()).data).toEqual([])
    expect((await bo.client.from('notes').insert({ author: ada.id })).status).toBe(403)
    expect((await clientOf(supabase).from('notes').select()).status).toBe(401)
    const service = clientOf(supabase, project.keys.secret)
    expect((await service.from('notes').select().eq('author', ada.id)).data).toHaveLength(1)
    expect((await service.schema('auth').from('users').select()).error.code).toBe('PGRST106')
    expect((await clientOf(supabase, 'wrong').from('notes').select()).error.message).toBe('Invalid API key')
  })

  test('filters, orders, counts and writes', async () => {
    const { client } = await signedInClient(supabase)
    const notes = () => client.from('notes')
    await notes().insert([1, 2, 3, 4].map((stars) => ({ body: `it's, ${stars}`, stars })))
    await notes().delete().eq('stars', 4)
    expect((await notes().update({ stars: 5 }).eq('body', "it's, 3").select('stars').single()).data).toEqual({
      stars: 5,
    })

    const page = await notes().select('n:stars', { count: 'exact' }).order('stars', { ascending: false }).range(1, 1)
    expect([page.data, page.count]).toEqual([[{ n: 2 }], 3])
    expect((await notes().select('stars').in('body', ["it's, 1", 'x'])).data).toEqual([{ stars: 1 }])
    expect((await notes().select().single()).error.code).toBe('PGRST116')
    expect((await notes().select('*, authors(*)')).status).toBe(501)
    expect((await client.rpc('starred', { least_stars: 5 }).select('stars')).data).toEqual([{ stars: 5 }])
  })

  test('calls functions by the names of their arguments, and a stable one cannot write', async () => {
    const client = clientOf(supabase)
    expect((await client.rpc('greet', { name: 'Ada' })).data).toBe('anon Ada!')
    expect((await client.rpc('greet', { name: 'Ada', mark: '?' }, { get: true })).data).toBe('anon Ada?')
    expect((await client.rpc('greet', { who: 'Ada' })).error.code).toBe('PGRST202')
    await sql`grant usage on notes_id_seq to anon`
    expect((await client.rpc('sneak')).error.code).toBe('25006')
  })
})
