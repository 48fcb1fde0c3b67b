// One person's objects, of every kind that can be a customer's, with a mark in each personal field that the SDK declares.
import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { PERSONAL, PERSONAL_FIELDS } from '../../../engine/catalog/personal.ts'

const RESOURCES = fileURLToPath(new URL('../../../node_modules/stripe/esm/resources', import.meta.url))

// Judged apart from the catalog, so that a field which it overlooks, or which a new SDK brings, fails the test.
const LOOKS_PERSONAL =
  /name$|email|phone|(^|_)address$|address_(line|city|zip|postal)|last4|ip_address|_ip$|iban|tax_id$|^dob$/
const IS_NOT =
  /^(account|bank|branch|carrier|display|insurance_company|location|merchant|institution|dedicated_file|application_preferred|pay_\w+)_name$|^bank_address|_check$|^(customer_service|property)_phone|destination_ip/

const program = ts.createProgram(
  readdirSync(RESOURCES, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => `${RESOURCES}/${name}`),
  { strict: true, module: ts.ModuleKind.NodeNext, types: [], lib: ['lib.es5.d.ts'] },
)
const checker = program.getTypeChecker()

function kindOf(type) {
  const field = type.getProperty('object')
  const value = field && checker.getTypeOfSymbol(field)
  return value?.isStringLiteral() ? value.value : undefined
}

export const SDK_TYPES = new Map<string, ts.Type>()
for (const node of program.getRootFileNames().flatMap((file) => [...(program.getSourceFile(file)?.statements ?? [])])) {
  if (!ts.isInterfaceDeclaration(node) || /^Deleted|Params$/.test(node.name.text)) continue
  const type = checker.getTypeAtLocation(node)
  if (!SDK_TYPES.has(kindOf(type))) SDK_TYPES.set(kindOf(type), type)
}

/** The personal fields of a type, each holding the mark. Objects that are only ever embedded are filled too. */
function planted(type, mark, declared, isPersonal = false, depth = 0) {
  const present = type.getNonNullableType()
  const members = present.isUnion() ? present.types : [present]
  if (members.some(({ flags }) => flags & ts.TypeFlags.String)) return isPersonal ? mark : undefined
  const shape = members.find((member) => member.flags & ts.TypeFlags.Object && kindOf(member) !== 'account')
  if (!shape) return undefined
  if (checker.isArrayType(shape)) {
    const entry = planted(checker.getTypeArguments(shape)[0], mark, declared, isPersonal, depth)
    return entry && [entry]
  }
  const kind = kindOf(shape)
  if (kind && (!PERSONAL[kind] || depth > 1)) return undefined
  const names = kind ? [...PERSONAL_FIELDS, ...(PERSONAL[kind].fields ?? [])] : declared
  const fields = shape.getProperties().flatMap((field) => {
    const { name } = field
    const fieldType = checker.getTypeOfSymbol(field)
    const isHeading = !name.endsWith('address') && fieldType.getNonNullableType().flags & ts.TypeFlags.Object
    const looksPersonal = LOOKS_PERSONAL.test(name) && !IS_NOT.test(name) && !isHeading
    const value =
      name === 'metadata'
        ? { contact: mark }
        : planted(fieldType, mark, names, isPersonal || looksPersonal || names.includes(name), depth + (kind ? 1 : 0))
    return value ? [[name, value]] : []
  })
  return fields.length > 0 ? { ...Object.fromEntries(fields), ...(kind && { object: kind }) } : undefined
}

export const personalFieldsOf = (kind, mark) => planted(SDK_TYPES.get(kind), mark, [])

/** Each object with the parent that it is listed under. Where Stripe allows it, an object does not name the customer. */
export function objectsOf(person: string, created: number) {
  const id = (kind) => `${kind === 'customer' ? 'cus' : kind.replace(/\W/g, '_')}_${person}`
  const make = (kind, fields = {}) => ({
    ...personalFieldsOf(kind, `${person}@planted.example`),
    ...{ id: id(kind), object: kind, created, livemode: false, amount: 1234, currency: 'usd' },
    ...fields,
  })
  const naming = (...kinds) => Object.fromEntries(kinds.map((kind) => [kind, id(kind)]))
  const customer = id('customer')
  const listed = [
    make('customer'),
    ...[
      ...['payment_intent', 'setup_intent', 'subscription_schedule', 'invoiceitem', 'quote', 'promotion_code'],
      ...['billing.credit_grant', 'checkout.session', 'source'],
    ].map((kind) => make(kind, { customer })),
    make('subscription', { customer, status: 'active', items: [make('subscription_item', naming('subscription'))] }),
    make('invoice', { customer, lines: [make('line_item', naming('invoice'))] }),
    make('credit_note', { customer, lines: [make('credit_note_line_item')] }),
    make('charge', naming('payment_intent', 'balance_transaction')),
    make('balance_transaction'),
    make('refund', naming('charge')),
    make('review', { ...naming('charge'), open: true }),
    make('dispute', {
      ...naming('charge'),
      evidence: { ...make('dispute').evidence, customer_signature: id('file') },
      balance_transactions: [make('balance_transaction')],
    }),
    make('file'),
    make('file_link', naming('file')),
    ...['mandate', 'three_d_secure.authentication', 'forwarding.request'].map((kind) =>
      make(kind, naming('payment_method')),
    ),
    make('source_transaction', naming('source')),
    make('source_mandate_notification', { source: make('source') }),
    make('payment_record', { customer_details: { ...make('payment_record').customer_details, customer } }),
    make('identity.verification_session', { related_customer: customer }),
    make('identity.verification_report', { verification_session: id('identity.verification_session') }),
    make('financial_connections.account', { account_holder: { customer } }),
  ]
  const under = (field, parent, kind, fields = {}) => [make(kind, { [field]: parent, ...fields }), parent]
  return [
    ...listed.map((object) => [object]),
    ...['payment_method', 'tax_id', 'card', 'bank_account'].map((kind) => under('customer', customer, kind)),
    under('customer', customer, 'customer_balance_transaction'),
    under('customer', customer, 'customer_cash_balance_transaction'),
    under('setup_intent', id('setup_intent'), 'setup_attempt'),
    under('payment_record', id('payment_record'), 'payment_attempt_record'),
    under('account', id('financial_connections.account'), 'financial_connections.transaction'),
    under('financial_account', 'fa_1', 'treasury.outbound_payment', { customer }),
  ]
}
