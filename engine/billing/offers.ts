import type Stripe from 'stripe'
import type { Mirror } from '../mirror/mirror.ts'
import { isListed } from './listed.ts'
import { Refusal } from './refusal.ts'

export interface Offer {
  price: Stripe.Price
  product: Stripe.Product
}

const LONGEST_TRIAL_DAYS = 730

/** The price that is for sale under a name: its id, its lookup key, or the id of the product whose default it is. */
export async function findOffer({ db, accountId }: Mirror, name: string): Promise<Offer> {
  const [offer] = await db.query<Offer>(
    `select price._raw_data as price, product._raw_data as product
     from :schema.prices price
     join :schema.products product on product.id = price.product and product._account_id = $1
     where price._account_id = $1 and ${isListed('price')} and ${isListed('product')}
       and (price.id = $2 or price.lookup_key = $2
         or price.id = (select default_price from :schema.products where id = $2 and _account_id = $1))
     order by price.id = $2 desc, price.lookup_key is not distinct from $2 desc
     limit 1`,
    [accountId, name],
  )
  if (offer) return offer
  throw new Refusal('not_for_sale', 'price must be the id or the lookup key of an active price that is not hidden.')
}

/** Stripe takes no quantity for a metered price, and only one of a price that the buyer chooses. */
export function lineFor({ price }: Offer, quantity: number): { price: string; quantity?: number } {
  const isMetered = price.recurring?.usage_type === 'metered'
  if (quantity > 1 && (isMetered || price.custom_unit_amount)) {
    throw new Refusal('invalid_request', 'quantity must be 1 for this price.')
  }
  return { price: price.id, quantity: isMetered ? undefined : quantity }
}

/** The trial that the merchant set, on the price or else on its product. */
export function trialDaysOf({ price, product }: Offer): number | undefined {
  if (!price.recurring) return undefined
  const days = Number(
    price.metadata?.trial_period_days ?? price.recurring.trial_period_days ?? product.metadata?.trial_period_days,
  )
  return Number.isInteger(days) && days >= 1 && days <= LONGEST_TRIAL_DAYS ? days : undefined
}
