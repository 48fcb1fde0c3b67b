import { randomUUID } from 'node:crypto'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Deployment, type Upload, writeDeployment } from './deployment.ts'
import { type Ending, type Isolate, type Limits, startIsolate } from './isolate.ts'

export interface EdgeOptions extends Partial<Limits> {
  /** `fresh` starts an isolate for each request, as the hosted runtime nearly always does. The default is `warm`. */
  isolates?: 'warm' | 'fresh'
}

export interface EdgeFunction {
  id: string
  slug: string
  name: string
  version: number
  verifyJwt: boolean
  createdAt: number
  updatedAt: number
  deployment: Deployment
}

export interface EdgeRuntime {
  /** Changes apply to the isolates that start afterwards. */
  readonly options: Required<EdgeOptions>
  /** The deployed functions, by slug. */
  readonly functions: Map<string, EdgeFunction>
  /** The project's function secrets, in the clear. */
  readonly secrets: Map<string, string>
  /** The variables that the platform adds to the secrets. */
  readonly platform: Record<string, string>
  /** Requests that reached each function, by slug. */
  readonly invocations: Record<string, number>
  /** What the functions printed. */
  readonly logs: { slug: string; line: string }[]
  /** Is told of each line as it is printed. */
  onLog?(slug: string, line: string): void
  /** How each isolate ended. */
  readonly endings: { slug: string; ending: Ending }[]
  /** Stores an upload as the next version of a function, which does not run until it is put in `functions`. */
  prepare(slug: string, upload: Upload, settings?: { name?: string; verifyJwt?: boolean }): Promise<EdgeFunction>
  /** Deploys one file of source without going through the Management API. */
  deploy(slug: string, source: string, settings?: { verifyJwt?: boolean }): Promise<void>
  /** The isolate that should serve a function's next request. */
  isolateFor(deployed: EdgeFunction): Isolate
  /** How many isolates are alive, of one function or of all. */
  alive(slug?: string): number
  /** Kills the isolates of one function, or of all, in the middle of whatever they do. */
  kill(slug?: string): Promise<void>
  stop(): Promise<void>
}

const HISTORY = 10_000

export async function startEdgeRuntime(options: EdgeOptions = {}): Promise<EdgeRuntime> {
  const root = await mkdtemp(join(tmpdir(), 'stripe-mirror-edge-'))
  const live = new Set<{ slug: string; revision: string; isolate: Isolate }>()
  const isolatesOf = (slug?: string) => [...live].filter((entry) => slug === undefined || entry.slug === slug)

  const edge: EdgeRuntime = {
    options: { isolates: 'warm', cpuMs: 2000, wallClockMs: 150_000, ...options },
    functions: new Map(),
    secrets: new Map(),
    platform: {},
    invocations: {},
    logs: [],
    endings: [],

    async prepare(slug, upload, { name = slug, verifyJwt = true } = {}) {
      const deployment = await writeDeployment(root, upload)
      const { id = randomUUID(), version = 0, createdAt = Date.now() } = edge.functions.get(slug) ?? {}
      return { id, slug, name, version: version + 1, verifyJwt, createdAt, updatedAt: Date.now(), deployment }
    },

    async deploy(slug, source, { verifyJwt = false } = {}) {
      const upload = { files: { 'index.ts': source }, entrypoint: 'index.ts' }
      edge.functions.set(slug, await edge.prepare(slug, upload, { verifyJwt }))
    },

    isolateFor({ slug, id, version, deployment }) {
      const revision = JSON.stringify([deployment.directory, ...edge.secrets, edge.platform])
      for (const entry of isolatesOf(slug)) {
        if (entry.revision !== revision || edge.options.isolates === 'fresh') entry.isolate.retire()
        if (!entry.isolate.retired) return entry.isolate
      }
      const env = {
        ...Object.fromEntries(edge.secrets),
        ...edge.platform,
        SB_REGION: 'us-east-1',
        SB_EXECUTION_ID: randomUUID(),
        DENO_DEPLOYMENT_ID: `${id}_${version}`,
        DENO_DIR: join(root, 'cache'),
      }
      const isolate = startIsolate(deployment, env, { ...edge.options }, (line) => {
        remember(edge.logs, { slug, line: line.slice(0, 10_000) })
        edge.onLog?.(slug, line)
      })
      const entry = { slug, revision, isolate }
      live.add(entry)
      isolate.ended.then((ending) => {
        live.delete(entry)
        remember(edge.endings, { slug, ending })
      })
      return isolate
    },

    alive: (slug) => isolatesOf(slug).length,

    async kill(slug) {
      await Promise.all(isolatesOf(slug).map(({ isolate }) => isolate.kill()))
    },

    async stop() {
      edge.functions.clear()
      await edge.kill()
      await rm(root, { recursive: true, force: true })
    },
  }
  return edge
}

function remember<T>(history: T[], entry: T): void {
  if (history.push(entry) > HISTORY) history.shift()
}
