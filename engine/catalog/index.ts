import { MirrorError } from '../base/errors.ts'
import { billing, catalog, checkout, payments } from './core.ts'
import { billingDetails, forecasts, paymentDetails } from './details.ts'
import * as products from './products.ts'
import { SIGMA } from './sigma.ts'
import type { ObjectType } from './types.ts'

export type { ChildType, List, ObjectType, Route, StripeList, StripeObject } from './types.ts'

export const GROUPS: Record<string, ObjectType[]> = {
  catalog,
  payments,
  billing,
  checkout,
  payment_details: paymentDetails,
  billing_details: billingDetails,
  forecasts,
  connect: products.connect,
  radar: products.radar,
  tax: products.tax,
  issuing: products.issuing,
  terminal: products.terminal,
  identity: products.identity,
  treasury: products.treasury,
  financial_connections: products.financialConnections,
  climate: products.climate,
  reporting: products.reporting,
}

/** Every object that has a life of its own. The rest are their `children`. */
export const CATALOG: ObjectType[] = Object.values(GROUPS).flat()

export const DEFAULT_OBJECTS: ObjectType[] = [...catalog, ...payments, ...billing, ...checkout]

/** Sigma's tables can be named, but are no part of `everything`: they need a subscription. */
export const NAMEABLE: ObjectType[] = [...CATALOG, ...SIGMA]

const byTable = new Map(NAMEABLE.map((type) => [type.table, type]))

export function typeOf(table: string): ObjectType {
  const type = byTable.get(table)
  if (!type) throw new MirrorError('unknown_object', `This version has no table "${table}". Upgrade stripe-mirror.`)
  return type
}

/** The entry for a value of Stripe's `object` field. One that has the table to itself comes before a mixed one. */
export function typeForObject(object: unknown): ObjectType | undefined {
  return CATALOG.find((type) => type.object === object)
}

/** The entry whose prefix fits an id best: `sub_sched_1` is a schedule, not a subscription. */
export function typeForId(id: string): ObjectType | undefined {
  const fits = CATALOG.flatMap((type) => (type.prefixes ?? []).map((prefix) => ({ type, prefix })))
  return fits.filter(({ prefix }) => id.startsWith(prefix)).sort((a, b) => b.prefix.length - a.prefix.length)[0]?.type
}

/** Resolves what users type: tables, Stripe's names, groups, `all` and `everything`. A child stands for its parent. */
export function selectObjects(names: string | readonly string[]): ObjectType[] {
  const chosen = new Set([names].flat().flatMap(resolveName))
  return NAMEABLE.filter((type) => chosen.has(type))
}

function resolveName(given: string): ObjectType[] {
  const name = String(given).trim().toLowerCase().replaceAll('-', '_')
  if (name === 'all') return DEFAULT_OBJECTS
  if (name === 'everything') return CATALOG
  if (name === 'sigma') return SIGMA
  if (name === 'customer_with_entitlements') return selectObjects(['customers', 'entitlements'])
  const found = Object.hasOwn(GROUPS, name) ? GROUPS[name] : NAMEABLE.filter((type) => namesOf(type).includes(name))
  if (found?.length) return found

  const stem = name.slice(0, 5)
  const similar = CATALOG.map((type) => type.table).filter((table) => stem && table.includes(stem))
  throw new MirrorError(
    'unknown_object',
    `There is no object or group "${given}". ${similar.length > 0 ? `Did you mean ${similar.slice(0, 4).join(', ')}? ` : ''}` +
      `Give a table's name, "all", "everything" or one of the groups ${Object.keys(GROUPS).join(', ')}.`,
  )
}

function namesOf(type: ObjectType): string[] {
  const names = [type, ...(type.children ?? [])].flatMap(({ table, object }) => [
    table,
    table.replace(/s$/, ''),
    object,
  ])
  return [...names, ...(type.aliases ?? [])]
}
