// Reads what the Stripe SDK's type declarations say about requests, objects and events.
import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

export type FieldKind = 'text' | 'ref' | 'boolean' | 'bigint' | 'numeric' | 'jsonb'

export interface Sdk {
  /** By the value of an object's `object` field. */
  fields: Map<string, Map<string, FieldKind>>
  /** As `price.tiers`. Stripe sends such a field only on request, or only where it applies. */
  optional: Set<string>
  /** From event type to the object that it carries. Where that can be one of several, they are divided by `|`. */
  snapshotEvents: Map<string, string>
  thinEvents: Map<string, string>
}

const RESOURCES = fileURLToPath(new URL('../../node_modules/stripe/esm/resources', import.meta.url))

/** TypeScript has one kind of number, so the few fields that hold fractions are known by name. */
const FRACTIONAL = /percent|^exchange_rate$/

function resourceFiles(ending: string): string[] {
  const names = readdirSync(RESOURCES, { recursive: true, encoding: 'utf8' })
  return names.filter((name) => name.endsWith(ending)).map((name) => `${RESOURCES}/${name}`)
}

export interface SdkRequest {
  /** As in `GET /v1/customers/{id}`. */
  endpoint: string
  isList: boolean
  /** Those that are required end in `!`. */
  params: string[]
}

/** Every v1 request that the SDK can make. Only its code has the paths, and only its types have the parameters. */
export function readSdkRequests(): SdkRequest[] {
  const call =
    /^ {4}(\w+)\(.*\{(?:\n {8}.*)*?\s+return this\._makeRequest\('(\w+)', [`'](\/v1\/[^`']+)[`'].*(\s+methodType: 'list')?/gm
  return resourceFiles('.js').flatMap((file) => {
    const types = readFileSync(file.replace(/\.js$/, '.d.ts'), 'utf8')
    return [...readFileSync(file, 'utf8').matchAll(call)].map(([, name = '', method, path = '', list]) => ({
      endpoint: `${method} ${path.replace(/\$\{.*?\}/g, '{id}')}`,
      isList: list !== undefined,
      params: paramsOf(name, types),
    }))
  })
}

function paramsOf(method: string, types: string): string[] {
  const name = new RegExp(`^ {4}${method}\\(.*?params\\??: (?:\\w+\\.)*(\\w+)`, 'm').exec(types)?.[1]
  const [, indent, heritage = '', body = ''] =
    new RegExp(`^( *)(?:export )?interface ${name}\\b(.*)\\{$([^]*?)^\\1\\}`, 'm').exec(types) ?? []
  const own = [...body.matchAll(new RegExp(`^${indent} {4}(\\w+)(\\??):`, 'gm'))]
  const paging = heritage.includes('PaginationParams') ? ['limit', 'starting_after', 'ending_before'] : []
  return [...own.map(([, param, optional]) => (optional ? `${param}` : `${param}!`)), ...paging]
}

export function readSdk(): Sdk {
  const files = resourceFiles('.d.ts').sort()
  const program = ts.createProgram(files, { strict: true, module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()

  const property = (type: ts.Type | undefined, name: string): ts.Type | undefined => {
    const symbol = type?.getProperty(name)
    return symbol && checker.getTypeOfSymbol(symbol)
  }
  const literal = (type: ts.Type | undefined, name: string): string | undefined => {
    const value = property(type, name)
    return value?.isStringLiteral() ? value.value : undefined
  }
  const members = (type: ts.Type): ts.Type[] => {
    const present = type.getNonNullableType()
    return present.isUnion() ? present.types : [present]
  }
  const objectNames = (type: ts.Type): string =>
    [...new Set(members(type).flatMap((member) => literal(member, 'object') ?? []))].sort().join('|')

  function kindOf(name: string, type: ts.Type): FieldKind {
    const all = members(type)
    const isText = (member: ts.Type): boolean =>
      (member.isIntersection() ? member.types : [member]).some(({ flags }) => flags & ts.TypeFlags.StringLike)
    if (/\bDecimal\b/.test(checker.typeToString(type)) && !checker.isArrayType(type.getNonNullableType()))
      return 'numeric'
    if (all.every(isText)) return 'text'
    if (all.some(isText) && all.every((member) => isText(member) || member.getProperty('id'))) return 'ref'
    if (all.every(({ flags }) => flags & ts.TypeFlags.BooleanLike)) return 'boolean'
    if (all.every(({ flags }) => flags & ts.TypeFlags.NumberLike)) return FRACTIONAL.test(name) ? 'numeric' : 'bigint'
    return 'jsonb'
  }

  const sdk: Sdk = { fields: new Map(), optional: new Set(), snapshotEvents: new Map(), thinEvents: new Map() }
  for (const declaration of files.flatMap((file) => program.getSourceFile(file)?.statements ?? [])) {
    if (!ts.isInterfaceDeclaration(declaration) || /^Deleted|Params$/.test(declaration.name.text)) continue
    const type = checker.getTypeAtLocation(declaration)
    const object = literal(type, 'object')
    const eventType = literal(type, 'type')
    const carried = property(property(type, 'data'), 'object')
    const fetched = property(type, 'fetchRelatedObject')?.getCallSignatures()[0]?.getReturnType()

    if (object === 'event' && eventType && carried) {
      sdk.snapshotEvents.set(eventType, objectNames(carried))
    } else if (object === 'v2.core.event' && eventType?.startsWith('v1.')) {
      sdk.thinEvents.set(eventType, fetched ? objectNames(checker.getAwaitedType(fetched) ?? fetched) : '')
    } else if (object && !sdk.fields.has(object)) {
      const fields = type.getProperties().filter(({ name }) => name !== 'deleted')
      for (const { name, flags } of fields) if (flags & ts.SymbolFlags.Optional) sdk.optional.add(`${object}.${name}`)
      sdk.fields.set(object, new Map(fields.map((f) => [f.name, kindOf(f.name, checker.getTypeOfSymbol(f))])))
    }
  }
  return sdk
}
