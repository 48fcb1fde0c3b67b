import { SupabaseManagementAPI, SupabaseManagementAPIError } from 'supabase-management-js'
import { sha256 } from '../../engine/base/digest.ts'
import { describeError } from '../../engine/base/errors.ts'
import { installId, type Names, namesFor } from '../../engine/base/names.ts'
import { seenBy, storedName } from '../shared/environment.ts'

export const MANAGEMENT_URL = 'https://api.supabase.com'

const TIMEOUT_MS = 90_000
const ATTEMPTS = 5
const LONGEST_WAIT_SECONDS = 120

export interface ManagementOptions {
  token: string
  ref: string
  url?: string
  /** The install whose secrets are read and written. */
  names?: Names
  /** Called before a wait that the API has asked for. */
  onWait?(seconds: number): void
}

export interface DeployedFunction {
  slug: string
  status: string
  verify_jwt?: boolean
  entrypoint_path?: string
}

export class ManagementError extends Error {
  /** Undefined when no usable answer came. */
  readonly status: number | undefined

  constructor(message: string, status?: number) {
    super(message)
    this.status = status
  }
}

/** What can be done to a project, whether through the API or, if it is self-hosted, without. */
export type Management = Pick<ManagementApi, keyof ManagementApi>

/** One project's part of the Management API. Calls wait out the rate limit, and are repeated after a passing fault. */
export class ManagementApi {
  // Private, because the client prints its token when it is logged.
  readonly #api: SupabaseManagementAPI
  readonly #onWait: ManagementOptions['onWait']
  readonly url: string
  readonly ref: string
  readonly names: Names
  readonly installId: string

  constructor({ token, ref, url = MANAGEMENT_URL, names = namesFor(), onWait }: ManagementOptions) {
    this.#api = new SupabaseManagementAPI({ accessToken: token, baseUrl: url })
    this.#onWait = onWait
    this.url = url
    this.ref = ref
    this.names = names
    this.installId = installId(names, ref)
  }

  /** Throws unless the token has access to the project, which may be a preview branch. */
  async project(): Promise<{ name: string; status: string; databaseHost: string | undefined }> {
    const project = await this.#call((init) => this.#api.getProject(this.ref, init)).catch(ignoreStatus(404))
    if (project) return { name: project.name, status: project.status, databaseHost: project.database.host }

    // A branch is unknown to that route. Its own takes a permission that we need for nothing else, so without it the
    // token proves itself by another request.
    const branch = await this.#call((init) => this.#api.getABranchConfig(this.ref, init)).catch(() => undefined)
    if (!branch) await this.functions()
    return { name: `branch ${this.ref}`, status: branch?.status ?? 'ACTIVE_HEALTHY', databaseHost: branch?.db_host }
  }

  async query<Row>(query: string, parameters?: unknown[]): Promise<Row[]> {
    return (await this.#call<unknown>((init) => this.#api.runAQuery(this.ref, { query, parameters }, init))) as Row[]
  }

  functions(): Promise<DeployedFunction[]> {
    return this.#call((init) => this.#api.listAllFunctions(this.ref, init))
  }

  /** Our functions check their own callers. `verify_jwt` would turn Stripe away and let the public key in. */
  async deploy(slug: string, path: string, source: string): Promise<void> {
    // The client's types ask for strings, but only a file carries its name.
    const file = [new File([source], path) as unknown as string]
    const metadata = { name: slug, entrypoint_path: path, verify_jwt: false }
    await this.#call((init) => this.#api.deployAFunction(this.ref, { file, metadata }, { slug }, init))
  }

  async deleteFunction(slug: string): Promise<void> {
    if (!slug) throw new Error('An empty slug would delete every function of the project.')
    await this.#call((init) => this.#api.deleteAFunction(this.ref, slug, init)).catch(ignoreStatus(404))
  }

  /** The SHA-256 digest of each function secret, by name. */
  async secretDigests(): Promise<Map<string, string>> {
    const secrets = await this.#call((init) => this.#api.listAllSecrets(this.ref, init))
    return new Map(
      seenBy(
        this.names,
        secrets.map(({ name, value }) => [name, value]),
      ),
    )
  }

  /** Writes only the secrets that differ, since each write restarts all of the project's functions. */
  async setSecrets(wanted: Record<string, string>): Promise<void> {
    const digests = await this.secretDigests()
    const changed: { name: string; value: string }[] = []
    for (const [name, value] of Object.entries(wanted)) {
      if (digests.get(name) !== (await sha256(value))) changed.push({ name: storedName(this.names, name), value })
    }
    if (changed.length > 0) await this.#call((init) => this.#api.bulkCreateSecrets(this.ref, changed, init))
  }

  async deleteSecrets(names: string[]): Promise<void> {
    if (names.length === 0) return
    const stored = names.map((name) => storedName(this.names, name))
    await this.#call((init) => this.#api.bulkDeleteSecrets(this.ref, stored, init)).catch(ignoreStatus(404))
  }

  /** The legacy secret that signs users' tokens, if the project still accepts it and the token may know of it. */
  async jwtSecret(): Promise<string | undefined> {
    const key = await this.#call((init) => this.#api.getLegacySigningKey(this.ref, init)).catch(
      ignoreStatus(400, 403, 404),
    )
    if (key?.status === 'revoked') return undefined
    const read = this.#call((init) => this.#api.getPostgrestServiceConfig(this.ref, init))
    return (await read.catch(ignoreStatus(403, 404)))?.jwt_secret
  }

  /** Auth's address of the app, if the token may know of it. */
  async siteUrl(): Promise<string | null | undefined> {
    const read = this.#call((init) => this.#api.getAuthServiceConfig(this.ref, init))
    return (await read.catch(ignoreStatus(403, 404)))?.site_url
  }

  /** The transaction pooler, if the project has one and the token may know of it. */
  async pooler(): Promise<{ host: string; port: number; user: string } | undefined> {
    const poolers = await this.#call((init) => this.#api.getPoolerConfig(this.ref, init)).catch(ignoreStatus(403, 404))
    const pooler = poolers?.find((each) => each.database_type === 'PRIMARY' && each.pool_mode === 'transaction')
    return pooler && { host: pooler.db_host, port: pooler.db_port, user: pooler.db_user }
  }

  /**
   * The permissions that an install needs and the token lacks. The API cannot be asked, so each is tried with a
   * request that changes nothing. A token that the API does not know throws.
   */
  async missingPermissions(): Promise<string[]> {
    const attempts: Record<string, () => Promise<unknown>> = {
      'Database: read-write': async () => {
        const [row] = await this.query<{ role: string }>('select current_user as role')
        if (row?.role === 'supabase_read_only_user') throw new ManagementError('Read-only', 403)
      },
      'Edge Functions: read-write': async () => {
        await this.functions()
        const slug = `stripe-mirror-absent-${crypto.randomUUID()}`
        await this.deleteFunction(slug).catch(ignoreStatus(400))
      },
      'Edge Function Secrets: read-write': async () => {
        await this.secretDigests()
        await this.deleteSecrets(['STRIPE_MIRROR_ABSENT']).catch(ignoreStatus(400))
      },
    }
    const outcomes = Object.entries(attempts).map(async ([permission, attempt]) => {
      const allowed = await attempt().then(() => true, ignoreStatus(403))
      return allowed ? [] : [permission]
    })
    return (await Promise.all(outcomes)).flat()
  }

  async #call<T>(send: (init: RequestInit) => Promise<{ data: T }>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        // A redirect would send the secrets in a body on to wherever it points, even over plain HTTP.
        return (await send({ signal: AbortSignal.timeout(TIMEOUT_MS), redirect: 'error' })).data
      } catch (error) {
        const answer = error instanceof SupabaseManagementAPIError ? error : undefined
        const status = answer?.status
        const passing = status === undefined || status === 409 || status === 429 || status >= 500
        if (!passing || attempt === ATTEMPTS) {
          const reason = describeError(error)
            .replace(/^\[\w+] failed: /, '')
            .trim()
          const what = answer ? `answered ${status}` : 'cannot be reached'
          throw new ManagementError(`The Management API at ${this.url} ${what}: ${reason}`, status)
        }
        const seconds = answer && status === 429 ? secondsToWait(answer.headers) : 2 ** attempt / 10
        if (status === 429) this.#onWait?.(seconds)
        await new Promise((resolve) => setTimeout(resolve, seconds * 1000))
      }
    }
  }
}

/** A rejection handler that turns the named answers into `undefined`. */
export function ignoreStatus(...statuses: number[]): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof ManagementError && statuses.includes(error.status ?? 0))) throw error
  }
}

function secondsToWait(headers: Headers): number {
  const asked = Number(headers.get('x-ratelimit-reset')) || Number(headers.get('retry-after')) || 60
  return Math.min(asked, LONGEST_WAIT_SECONDS)
}
