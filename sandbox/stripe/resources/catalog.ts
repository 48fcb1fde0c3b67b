import type { Account } from '../account.ts'
import { invalid, missingParam } from '../errors.ts'
import { type Fields, newId, nulls, type StripeObject, withParams } from '../objects.ts'
import { type Call, type Route, route } from '../route.ts'
import { build, checkCurrency, checkIdFree, checkOneOf } from './common.ts'

const PRODUCT: StripeObject = {
  id: '',
  object: 'product',
  ...nulls(`created default_price description livemode name package_dimensions shippable statement_descriptor tax_code
    tax_details unit_label updated url`),
  active: true,
  images: [],
  marketing_features: [],
  metadata: {},
  type: 'service',
}

const PRICE: StripeObject = {
  id: '',
  object: 'price',
  ...nulls('created currency livemode lookup_key nickname product tiers_mode transform_quantity'),
  active: true,
  billing_scheme: 'per_unit',
  metadata: {},
  tax_behavior: 'unspecified',
}

function createProduct(account: Account, params: Fields): StripeObject {
  checkIdFree(account, 'product', params.id)
  if (!params.name) throw missingParam('name')
  const priceFields = params.default_price_data && priceTerms(params.default_price_data)
  const fields = { id: newId('prod', 14), updated: account.now() }
  const product = account.create(build(account, 'prod', PRODUCT, fields, params), 'product.created')
  if (!priceFields) return product
  const price = createPrice(account, { ...params.default_price_data, product: product.id })
  return account.update(product, { default_price: price.id }, 'product.updated')
}

function updateProduct({ account, id, params }: Call): StripeObject {
  const product = account.need('product', id)
  account.named('price', params, 'default_price')
  if (params.name === null) throw invalid("'name' cannot be unset.", 'name', 'parameter_invalid_empty')
  const changed = withParams(product, params)
  if (JSON.stringify(changed) === JSON.stringify(product)) return product
  return account.update(product, { ...changed, updated: account.now() }, 'product.updated')
}

function deleteProduct({ account, id }: Call): StripeObject {
  const product = account.need('product', id)
  if (account.where('price', 'product', id).some((price) => !account.world.notes.get(price.id)?.inline)) {
    throw invalid('This product cannot be deleted because it has one or more user-created prices.')
  }
  account.removeChildren('product_feature', id)
  return account.remove(product, 'product.deleted')
}

/** An amount in both of its forms. The integer is null if the decimal has a fraction. */
function amounts(params: Fields, field: string): Fields {
  const decimal = params[`${field}_decimal`] ?? params[field]?.toString() ?? null
  if (decimal?.startsWith('-')) throw invalid('Invalid non-negative integer', field, 'parameter_invalid_integer')
  return { [field]: /^\d+(\.0*)?$/.test(decimal) ? Number(decimal) : null, [`${field}_decimal`]: decimal }
}

function tier(given: Fields): Fields {
  return {
    ...amounts(given, 'flat_amount'),
    ...amounts(given, 'unit_amount'),
    up_to: given.up_to === 'inf' ? null : given.up_to,
  }
}

function currencyOptions(options: Fields): Fields {
  const option = (terms: Fields): Fields => ({
    custom_unit_amount: terms.custom_unit_amount ?? null,
    tax_behavior: terms.tax_behavior ?? 'unspecified',
    ...(terms.tiers && { tiers: terms.tiers.map(tier) }),
    ...amounts(terms, 'unit_amount'),
  })
  return Object.fromEntries(Object.entries(options).map(([currency, terms]) => [currency, option(terms)]))
}

/** The fields that say what a price costs and how often. */
function priceTerms(params: Fields): Fields {
  const { recurring, tiers, custom_unit_amount: custom } = params
  const unit = amounts(params, 'unit_amount')
  if (params.billing_scheme === 'tiered') {
    if (!tiers || !params.tiers_mode) throw missingParam(tiers ? 'tiers_mode' : 'tiers')
    if (!recurring) throw invalid('A tiered price must be recurring.', 'recurring')
  } else if (unit.unit_amount_decimal === null && !custom) throw missingParam('unit_amount')
  if (recurring) checkOneOf(recurring.interval ?? '', 'recurring[interval]', 'day', 'week', 'month', 'year')
  const currency = checkCurrency(params.currency)
  return {
    currency,
    ...(params.currency_options && {
      currency_options: currencyOptions({ [currency]: params, ...params.currency_options }),
    }),
    custom_unit_amount: custom ? withParams(nulls('maximum minimum preset'), custom) : null,
    recurring: recurring
      ? withParams(
          { ...nulls('interval meter trial_period_days'), interval_count: 1, usage_type: 'licensed' },
          recurring,
        )
      : null,
    ...(tiers && { tiers: tiers.map(tier) }),
    type: recurring ? 'recurring' : 'one_time',
    ...unit,
  }
}

/** Every recurring price is also a plan, under the same id. */
export function planOf(price: StripeObject): StripeObject {
  const { id, active, billing_scheme, created, currency, livemode, metadata, nickname, product, tiers, tiers_mode } =
    price
  return {
    id,
    object: 'plan',
    active,
    amount: price.unit_amount,
    amount_decimal: price.unit_amount_decimal,
    billing_scheme,
    created,
    currency,
    ...price.recurring,
    livemode,
    metadata,
    nickname,
    product,
    ...(tiers && { tiers }),
    tiers_mode,
    transform_usage: price.transform_quantity,
  }
}

function claimLookupKey(account: Account, params: Fields, claimant?: string): void {
  const holder = params.lookup_key && account.where('price', 'lookup_key', params.lookup_key)[0]
  if (!holder || holder.id === claimant) return
  if (!params.transfer_lookup_key) throw invalid(`A price (${holder.id}) already uses that lookup key.`, 'lookup_key')
  account.update(holder, { lookup_key: null }, 'price.updated')
}

/** An inline price, made by `price_data`, is archived from the start, never listed and never announced. */
export function createPrice(account: Account, params: Fields, inline = false): StripeObject {
  const terms = priceTerms(params)
  checkIdFree(account, 'price', params.id)
  if (!params.product_data) account.need('product', params.product, 'product')
  claimLookupKey(account, params)
  const product = params.product ?? createProduct(account, { active: !inline, ...params.product_data }).id
  const price = { ...build(account, 'price', PRICE, { product, active: !inline }, params), ...terms, product }
  if (inline) account.world.notes.set(price.id, { inline })
  if (terms.recurring) account.create(planOf(price), inline ? undefined : 'plan.created')
  return account.create(price, inline ? undefined : 'price.created')
}

function updatePrice(account: Account, id: string, params: Fields): StripeObject {
  const price = account.need('price', id)
  if (params.active === false && account.find('product', price.product)?.default_price === id) {
    throw invalid('This price cannot be archived because it is the default price of its product.', 'active')
  }
  claimLookupKey(account, params, id)
  const changed = withParams(price, params)
  if (params.currency_options) {
    changed.currency_options = currencyOptions({
      [price.currency]: price,
      ...price.currency_options,
      ...params.currency_options,
    })
  }
  const plan = account.find('plan', id)
  if (plan) account.update(plan, planOf(changed), 'plan.updated')
  return account.update(price, changed, 'price.updated')
}

function createPlan({ account, params }: Call): StripeObject {
  const { amount, amount_decimal, product, transform_usage, ...shared } = params
  const { id } = createPrice(account, {
    ...shared,
    ...(typeof product === 'string' ? { product } : { product_data: product }),
    recurring: params,
    transform_quantity: transform_usage,
    unit_amount: amount,
    unit_amount_decimal: amount_decimal,
  })
  return account.need('plan', id)
}

function deletePlan({ account, id }: Call): StripeObject {
  const stub = account.remove(account.need('plan', id), 'plan.deleted')
  const price = account.find('price', id)
  if (price) account.remove(price, 'price.deleted')
  return stub
}

/** The price that a line names or describes. An archived one cannot be bought. */
export function priceFor(account: Account, line: Fields, param: string): StripeObject {
  if (line.price_data) return createPrice(account, line.price_data, true)
  const price = account.need('price', line.price ?? line.plan, `${param}[price]`)
  if (!price.active)
    throw invalid('The price specified is inactive. This field only accepts active prices.', `${param}[price]`)
  if (account.find('product', price.product)?.active === false) {
    throw invalid(
      `Price \`${price.id}\` is not available to be purchased because its product is not active.`,
      `${param}[price]`,
    )
  }
  return price
}

/** What a quantity of a price comes to. */
export function amountFor(price: Fields, quantity: number): number {
  const cost = (terms: Fields, units: number): number => Number(terms.unit_amount_decimal ?? terms.unit_amount) * units
  if (!price.tiers) {
    const { divide_by = 1, round = 'up' } = price.transform_quantity ?? {}
    const units = Math[round === 'up' ? 'ceil' : 'floor'](quantity / divide_by)
    const chosen = price.custom_unit_amount
    return chosen ? (chosen.preset ?? chosen.minimum ?? 0) : Math.round(cost(price, units))
  }
  let total = 0
  let below = 0
  for (const tier of price.tiers) {
    const top = Math.min(quantity, tier.up_to ?? quantity)
    if (price.tiers_mode === 'volume') total = cost(tier, quantity) + (tier.flat_amount ?? 0)
    else total += cost(tier, top - below) + (tier.flat_amount ?? 0)
    if (top === quantity) break
    below = top
  }
  return Math.round(total)
}

const PRODUCT_PARAMS = `active description images marketing_features metadata package_dimensions shippable
  statement_descriptor tax_code tax_details unit_label url`
const PRICE_PARAMS = 'active currency_options lookup_key metadata nickname tax_behavior transfer_lookup_key'

export const catalogRoutes: Route[] = [
  route('POST /v1/products', 'product', `${PRODUCT_PARAMS} name! id default_price_data type`, ({ account, params }) =>
    createProduct(account, params),
  ),
  route('POST /v1/products/{id}', 'product', `${PRODUCT_PARAMS} name default_price`, updateProduct),
  route('DELETE /v1/products/{id}', 'product', '', deleteProduct),
  route(
    'POST /v1/prices',
    'price',
    `${PRICE_PARAMS} currency! billing_scheme custom_unit_amount product product_data recurring tiers tiers_mode
      transform_quantity unit_amount unit_amount_decimal`,
    ({ account, params }) => createPrice(account, params),
  ),
  route('POST /v1/prices/{id}', 'price', PRICE_PARAMS, ({ account, id, params }) => updatePrice(account, id, params)),
  route(
    'POST /v1/plans',
    'plan',
    `currency! interval! product! active amount amount_decimal billing_scheme id interval_count metadata meter nickname
      tiers tiers_mode transform_usage trial_period_days usage_type`,
    createPlan,
  ),
  route('POST /v1/plans/{id}', 'plan', 'active metadata nickname', ({ account, id, params }) => {
    updatePrice(account, account.need('plan', id).id, params)
    return account.need('plan', id)
  }),
  route('DELETE /v1/plans/{id}', 'plan', '', deletePlan),
]
