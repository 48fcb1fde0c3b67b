import type { Names } from '../../engine/base/names.ts'
import type { Settings } from '../../engine/mirror/mirror.ts'
import {
  type KnownFunction,
  prefixOf,
  REQUIRED_ROLES,
  ROLES,
  type Role,
} from '../../functions/stripe-setup/inventory.ts'

export interface MirroredAccount {
  id: string
  livemode: boolean
  settings: Partial<Settings>
}

/** Where an install is going to put things. */
export interface Plan {
  schema: string
  prefix: string
  roles: Role[]
  /** The accounts that the schema already mirrors. */
  accounts: MirroredAccount[]
  /** With `--adopt`: the functions of the tool that is being replaced. */
  oldFunctions: string[]
}

/** An optional function that is neither asked for nor turned off stays as it is. */
export function chooseRoles(present: KnownFunction[], wanted: Partial<Record<Role, boolean>>): Role[] {
  const isPresent = (role: Role): boolean => present.some((each) => each.role === role)
  return ROLES.filter((role) => REQUIRED_ROLES.includes(role) || (wanted[role] ?? isPresent(role)))
}

export function choosePrefix(
  names: Names,
  present: KnownFunction[],
  wanted: string | undefined,
  howToMove: string,
): string {
  if (names.name && wanted && wanted !== names.functionPrefix) {
    throw new Error(
      `The name "${names.name}" stands for the functions ${names.functionPrefix}-*. Leave out --function-prefix.`,
    )
  }
  const current = prefixOf(present)
  if (wanted && current && wanted !== current) {
    throw new Error(`This install's function prefix is "${current}". ${howToMove}`)
  }
  return wanted ?? current ?? names.functionPrefix
}
