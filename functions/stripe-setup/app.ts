import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { Hono } from 'hono/tiny'
import * as v from 'valibot'
import { describeError, MirrorError } from '../../engine/base/errors.ts'
import { VERSION } from '../../engine/base/version.ts'
import { isWell, readStatusOrFailure } from '../../engine/status/index.ts'
import { isRecord } from '../../engine/stripe/sanitize.ts'
import { limitBody } from '../shared/body.ts'
import { type Environment, VARIABLES, withDatabase } from '../shared/environment.ts'
import { bearerToken, hasDigest } from '../shared/tokens.ts'
import { authorize } from './authorize.ts'
import { fingerprint, InstallRequest, install } from './install.ts'
import { readChecks, readReport } from './status.ts'
import { UninstallRequest, uninstall } from './uninstall.ts'

const MAX_BODY_BYTES = 64 * 1024

export const app = new Hono<{ Bindings: Environment }>()

app.use(
  limitBody(MAX_BODY_BYTES, (c) =>
    c.json({ success: false, error: `A request may have at most ${MAX_BODY_BYTES} bytes.` }, 413),
  ),
)

// For `stripe-mirror doctor`. It spends Stripe reads, so the status token does not open it.
app.get('/:slug/checks', async (c) => {
  await authorize(c.env, bearerToken(c), 'read')
  return c.json(await readChecks(c.env))
})

app.get('*', async (c, next) => {
  const token = bearerToken(c)
  if (!(await hasDigest(token, c.env[VARIABLES.statusTokenDigest]))) await authorize(c.env, token, 'read')
  c.header('cache-control', 'no-store')
  await next()
})

app.get('/:slug/health', async (c) => {
  const { health, problems } = await withDatabase(c.env, 1, readStatusOrFailure)
  return c.json({ health, problems }, isWell(health) ? 200 : 503)
})

app.get('*', async (c) => {
  try {
    return c.json(await readReport(c.env))
  } catch (error) {
    return c.json({ error: describeError(error), package_version: VERSION, installation_status: 'not_installed' }, 500)
  }
})

app.post('*', async (c) => {
  const management = await authorize(c.env, bearerToken(c), 'write')
  const request = await readBody(c, InstallRequest)
  if (request.fingerprint && request.fingerprint !== (await fingerprint(c.env))) {
    const error = `The setup function (version ${VERSION}) does not run the installer's version or secrets yet. Deploy it again.`
    return c.json({ success: false, error }, 409)
  }
  const slug = c.req.path.split('/')[1] ?? ''
  const installed = await install(c.env, management, slug.replace(/-setup$/, ''), request)
  return c.json({ success: true, message: 'Setup complete', ...installed })
})

app.delete('*', async (c) => {
  const management = await authorize(c.env, bearerToken(c), 'write')
  const removed = await uninstall(c.env, management, await readBody(c, UninstallRequest))
  return c.json({ success: true, message: 'Uninstall complete', ...removed })
})

app.all('*', (c) => c.text('Method not allowed', 405, { allow: 'GET, POST, DELETE' }))

app.onError((error, c) => {
  if (error instanceof HTTPException) return error.getResponse()
  if (error instanceof MirrorError && error.code === 'unknown_object') {
    return c.json({ success: false, error: error.message }, 400)
  }
  console.error(describeError(error))
  return c.json({ success: false, error: describeError(error) }, 500)
})

/** No body at all asks for the defaults. */
async function readBody<T>(c: Context, schema: v.GenericSchema<unknown, T>): Promise<T> {
  // An array would pass for an object with no fields, and so for a request to uninstall with the data.
  const object = v.custom<unknown>(isRecord, 'must be a JSON object')
  const json = v.pipe(v.string(), v.parseJson(undefined, 'is not valid JSON'), object, schema)
  const { success, output, issues } = v.safeParse(json, (await c.req.text()).trim() || '{}')
  if (success) return output
  const problems = issues.map((issue) => {
    const message = issue.expected === 'never' ? 'is not a known field' : issue.message
    return `${v.getDotPath(issue) ?? 'The body'} ${message}.`
  })
  throw new HTTPException(400, { res: c.json({ success: false, error: describeError(problems.join(' ')) }) })
}
