import postgres from 'postgres'
import { sha256 } from '../../../engine/base/digest.ts'
import { installId, type Names } from '../../../engine/base/names.ts'
import { explainConnection } from '../../../engine/postgres/connection.ts'
import { openDatabase, type Param } from '../../../engine/postgres/database.ts'
import { seenBy, storedName } from '../../../functions/shared/environment.ts'
import { type Management, ManagementError } from '../../../functions/stripe-setup/management.ts'
import { changeSecrets, listFunctions, readSecrets, removeFunction, writeFunction } from './files.ts'
import { type Stack, verifiesJwt } from './stack.ts'

/** Does with files and a database connection what the Management API does for a hosted project. */
export function manageStack(stack: Stack, names: Names): Management {
  // Like a ref, it differs for a stack that was copied to another address, so the copy leaves the original's endpoint alone.
  const ref = stack.url.replace(/^https?:\/\//, '').replace(/[^\w.:-]/g, '-')
  const change = (entries: [string, string | undefined][]): void =>
    changeSecrets(stack, Object.fromEntries(entries.map(([name, value]) => [storedName(names, name), value])))

  return {
    url: stack.url,
    ref,
    names,
    installId: installId(names, ref),
    project: async () => ({ name: 'self-hosted', status: 'ACTIVE_HEALTHY', databaseHost: undefined }),
    missingPermissions: async () => [],
    query: (text, parameters) => query(stack, text, parameters as Param[] | undefined),

    functions: async () =>
      listFunctions(stack).map(({ slug, entry }) => {
        return { slug, status: 'ACTIVE', verify_jwt: verifiesJwt(stack), entrypoint_path: entry }
      }),
    deploy: async (slug, file, source) => writeFunction(stack, slug, file, source),
    deleteFunction: async (slug) => removeFunction(stack, slug),

    async secretDigests() {
      const secrets = seenBy(names, Object.entries(readSecrets(stack)))
      return new Map(await Promise.all(secrets.map(async ([name, value]) => [name, await sha256(value)] as const)))
    },
    setSecrets: async (wanted) => change(Object.entries(wanted)),
    deleteSecrets: async (unwanted) => change(unwanted.map((name) => [name, undefined])),

    jwtSecret: async () => stack.variables.JWT_SECRET,
    siteUrl: async () => stack.variables.SITE_URL,
    // The functions reach Postgres over the stack's own network.
    pooler: async () => undefined,
  }
}

/** As with the API, each call has a session of its own, and an error's message begins with its SQLSTATE. */
async function query<Row>({ databaseUrl }: Stack, text: string, parameters: Param[] = []): Promise<Row[]> {
  const db = openDatabase({ url: databaseUrl, max: 1 })
  try {
    return (await db.verbatim<Row>(text, parameters).catch(explainConnection)).rows
  } catch (error) {
    const refusal = [error, (error as Error).cause].find((each) => each instanceof postgres.PostgresError)
    if (!refusal || (error as { code?: string }).code === 'database_unreachable') throw error
    throw new ManagementError(`ERROR:  ${refusal.code}: ${refusal.message}`, 400)
  } finally {
    await db.close()
  }
}
