import type { Settings } from '../../engine/mirror/mirror.ts'
import type { Role } from '../../functions/stripe-setup/inventory.ts'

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
