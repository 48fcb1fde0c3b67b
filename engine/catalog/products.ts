// Stripe's other products. Each is mirrored only when its group, or one of its objects, is chosen.
import { announced, dated, listed, nested, singleton } from './define.ts'
import type { ObjectType } from './types.ts'

const ofAccount = { parent: 'account', platform: true }

export const connect: ObjectType[] = [
  nested('persons', 'person', '/v1/accounts', '/v1/accounts/{id}/persons', ofAccount),
  nested(
    'external_accounts',
    'bank_account|card',
    '/v1/accounts',
    { path: '/v1/accounts/{id}/external_accounts', embedded: { field: 'external_accounts' } },
    ofAccount,
  ),
  nested(
    'capabilities',
    'capability',
    '/v1/accounts',
    { path: '/v1/accounts/{id}/capabilities', unpaged: true },
    { ...ofAccount, scoped: true },
  ),
  dated('transfers', 'transfer', '/v1/transfers', {
    children: [
      {
        table: 'transfer_reversals',
        object: 'transfer_reversal',
        field: 'reversals',
        path: '/v1/transfers/{id}/reversals',
        parent: 'transfer',
      },
    ],
    prefixes: ['tr_'],
  }),
  dated('application_fees', 'application_fee', '/v1/application_fees', {
    children: [
      {
        table: 'application_fee_refunds',
        object: 'fee_refund',
        field: 'refunds',
        path: '/v1/application_fees/{id}/refunds',
        parent: 'fee',
      },
    ],
    rereadOn: { fee_refund: 'fee' },
    prefixes: ['fee_'],
  }),
  dated('topups', 'topup', '/v1/topups', { prefixes: ['tu_'] }),
  dated('app_installs', 'apps.install', '/v1/apps/installs', { secret: ['auth_code'] }),
]

export const radar: ObjectType[] = [
  dated('radar_value_lists', 'radar.value_list', '/v1/radar/value_lists', { prefixes: ['rsl_'] }),
  nested(
    'radar_value_list_items',
    'radar.value_list_item',
    '/v1/radar/value_lists',
    { path: '/v1/radar/value_list_items?value_list={id}', embedded: { field: 'list_items' } },
    { parent: 'value_list', prefixes: ['rsli_'] },
  ),
]

export const tax: ObjectType[] = [
  singleton('tax_settings', 'tax.settings', '/v1/tax/settings'),
  listed('tax_registrations', 'tax.registration', '/v1/tax/registrations?status=all', { prefixes: ['taxreg_'] }),
  listed('tax_codes', 'tax_code', '/v1/tax_codes', { prefixes: ['txcd_'] }),
]

export const issuing: ObjectType[] = [
  dated('issuing_authorizations', 'issuing.authorization', '/v1/issuing/authorizations', { prefixes: ['iauth_'] }),
  dated('issuing_cardholders', 'issuing.cardholder', '/v1/issuing/cardholders', { prefixes: ['ich_'] }),
  dated('issuing_cards', 'issuing.card', '/v1/issuing/cards', { secret: ['cvc', 'number'], prefixes: ['ic_'] }),
  dated('issuing_disputes', 'issuing.dispute', '/v1/issuing/disputes', {
    expand: { balance_transactions: () => true },
    prefixes: ['idp_'],
  }),
  dated('issuing_transactions', 'issuing.transaction', '/v1/issuing/transactions', {
    expand: { purchase_details: () => true },
    prefixes: ['ipi_'],
  }),
  nested('issuing_tokens', 'issuing.token', '/v1/issuing/cards', '/v1/issuing/tokens?card={id}', { parent: 'card' }),
  listed('issuing_personalization_designs', 'issuing.personalization_design', '/v1/issuing/personalization_designs'),
  listed('issuing_physical_bundles', 'issuing.physical_bundle', '/v1/issuing/physical_bundles'),
]

export const terminal: ObjectType[] = [
  listed('terminal_configurations', 'terminal.configuration', '/v1/terminal/configurations', {
    secret: ['wifi'],
    prefixes: ['tmc_'],
  }),
  listed('terminal_locations', 'terminal.location', '/v1/terminal/locations', { prefixes: ['tml_'] }),
  listed('terminal_readers', 'terminal.reader', '/v1/terminal/readers', { prefixes: ['tmr_'] }),
  listed('terminal_deploy_plans', 'terminal.deploy_plan', '/v1/terminal/deploy_plans'),
  listed('terminal_device_deploy_groups', 'terminal.device_deploy_group', '/v1/terminal/device_deploy_groups'),
  listed('terminal_device_assets', 'terminal.device_asset', '/v1/terminal/device_assets'),
  nested(
    'terminal_device_asset_versions',
    'terminal.device_asset_version',
    '/v1/terminal/device_assets',
    '/v1/terminal/device_asset_versions?device_asset={id}',
    { parent: 'device_asset' },
  ),
]

export const identity: ObjectType[] = [
  dated('identity_verification_sessions', 'identity.verification_session', '/v1/identity/verification_sessions', {
    secret: ['url'],
    prefixes: ['vs_'],
  }),
  dated('identity_verification_reports', 'identity.verification_report', '/v1/identity/verification_reports', {
    prefixes: ['vr_'],
  }),
]

const FINANCIAL_ACCOUNTS = '/v1/treasury/financial_accounts'

export const treasury: ObjectType[] = [
  dated('treasury_financial_accounts', 'treasury.financial_account', FINANCIAL_ACCOUNTS, {
    expand: { features: () => true },
    prefixes: ['fa_'],
  }),
  ...Object.entries({
    credit_reversal: 'credit_reversals',
    debit_reversal: 'debit_reversals',
    inbound_transfer: 'inbound_transfers',
    outbound_payment: 'outbound_payments',
    outbound_transfer: 'outbound_transfers',
    received_credit: 'received_credits',
    received_debit: 'received_debits',
    transaction: 'transactions',
    transaction_entry: 'transaction_entries',
  }).map(([one, many]) =>
    nested(`treasury_${many}`, `treasury.${one}`, FINANCIAL_ACCOUNTS, `/v1/treasury/${many}?financial_account={id}`, {
      parent: 'financial_account',
    }),
  ),
]

export const financialConnections: ObjectType[] = [
  listed('financial_connections_accounts', 'financial_connections.account', '/v1/financial_connections/accounts'),
  nested(
    'financial_connections_transactions',
    'financial_connections.transaction',
    '/v1/financial_connections/accounts',
    '/v1/financial_connections/transactions?account={id}',
    { parent: 'account' },
  ),
  announced('financial_connections_authorizations', 'financial_connections.authorization'),
]

export const climate: ObjectType[] = [
  listed('climate_orders', 'climate.order', '/v1/climate/orders'),
  listed('climate_products', 'climate.product', '/v1/climate/products'),
  listed('climate_suppliers', 'climate.supplier', '/v1/climate/suppliers'),
]

export const reporting: ObjectType[] = [
  dated('files', 'file', '/v1/files', { prefixes: ['file_'] }),
  dated('file_links', 'file_link', '/v1/file_links', { prefixes: ['link_'] }),
  dated('report_runs', 'reporting.report_run', '/v1/reporting/report_runs', { prefixes: ['frr_'] }),
  listed('report_types', 'reporting.report_type', { path: '/v1/reporting/report_types', unpaged: true }),
  listed('scheduled_query_runs', 'scheduled_query_run', '/v1/sigma/scheduled_query_runs', { prefixes: ['sqr_'] }),
  listed('country_specs', 'country_spec', '/v1/country_specs'),
]
