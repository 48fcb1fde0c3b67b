import type { Account } from '../account.ts'
import { invalid, missingParam } from '../errors.ts'
import type { Fields, StripeObject } from '../objects.ts'
import { checkOneOf } from './common.ts'

/** A hosted page has `success_url` and `cancel_url`, and an embedded one has `return_url`. */
export function checkReturnUrls(params: Fields): void {
  const { ui_mode: ui = 'hosted_page' } = params
  checkOneOf(ui, 'ui_mode', 'hosted_page', 'embedded_page')
  const [needed = '', ...optional] = ui === 'hosted_page' ? ['success_url', 'cancel_url'] : ['return_url']
  if (!params[needed]) throw missingParam(needed)
  for (const param of ['success_url', 'cancel_url', 'return_url'].filter((name) => params[name])) {
    if (![needed, ...optional].includes(param)) throw invalid(`\`${param}\` is not supported with \`${ui}\`.`, param)
    if (!URL.canParse(params[param])) throw invalid('Not a valid URL', param, 'url_invalid')
  }
}

/** Throws if the session would use Managed Payments and cannot. */
export function usesManagedPayments(account: Account, params: Fields, lines: StripeObject[]): boolean {
  const { managedPayments } = account.world.settings
  if (managedPayments === 'unknown' && params.managed_payments) {
    throw invalid('Received unknown parameter: managed_payments', 'managed_payments', 'parameter_unknown')
  }
  if (!(params.managed_payments?.enabled ?? managedPayments === 'default')) return false
  const advice = 'Pass managed_payments[enabled]=false to do without it.'
  for (const param of ['automatic_tax', 'shipping_address_collection', 'shipping_options']) {
    if (params[param]) throw invalid(`${param} cannot be used with Managed Payments. ${advice}`, param)
  }
  const untaxed = lines.findIndex(({ price }) => !account.find('product', price.product)?.tax_code)
  if (untaxed >= 0) throw invalid(`Managed Payments needs the product's tax code. ${advice}`, `line_items[${untaxed}]`)
  return true
}
