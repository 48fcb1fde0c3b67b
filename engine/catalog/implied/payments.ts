import type { Implication } from '../types.ts'
import { implies } from './define.ts'

const TRANSACTIONS = 'balance_transaction failure_balance_transaction balance_transactions'
const REVERSALS = 'reversals.data.balance_transaction refunds.data.balance_transaction'
const MOVES_MONEY = `refund.created refund.failed payout.created payout.failed payout.canceled charge.dispute.created
  charge.dispute.funds_withdrawn charge.dispute.funds_reinstated transfer.created transfer.reversed topup.succeeded
  topup.reversed application_fee.created application_fee.refunded issuing_authorization.created issuing_transaction.created
  issuing_dispute.funds_reinstated issuing_dispute.funds_rescinded`

const payments = [
  implies('refund.created', 'charges', 'charge', { only: { amount_refunded: 0 } }),
  implies('charge.refunded', 'refunds', 'id', { column: 'charge', action: 'list' }),
  implies('refund.failed refund.updated charge.refund.updated', 'charges', 'charge', {
    when: ({ status }) => status === 'failed' || status === 'canceled',
  }),
  implies('charge.dispute.created', 'charges', 'charge', { unless: { disputed: true } }),
  implies('charge.dispute.created', 'early_fraud_warnings', 'charge', { column: 'charge', only: { actionable: true } }),
  implies('charge.refunded', 'early_fraud_warnings', 'id', { column: 'charge', only: { actionable: true } }),
  ...['charge', 'payment_intent'].flatMap((object) => [
    implies('review.opened', `${object}s`, object, { unless: ({ id }) => ({ review: id }) }),
    implies('review.closed', `${object}s`, object, { only: ({ id }) => ({ review: id }) }),
  ]),
  implies('payment_intent.canceled', 'charges', 'latest_charge', { only: { status: 'succeeded', refunded: false } }),
  implies('checkout.session.expired', 'payment_intents', 'payment_intent', { unless: { status: 'canceled' } }),
  implies('checkout.session.completed', 'payment_links', 'payment_link', { unless: { restrictions: null } }),
  implies('setup_intent.succeeded', 'mandates', 'mandate single_use_mandate', { orMissing: true }),
  implies('setup_intent.*', 'setup_attempts', 'id', {
    action: 'relist',
    when: (intent) => intent.latest_attempt !== null,
  }),
  implies('payout.created', 'payouts', 'original_payout', { unless: ({ id }) => ({ reversed_by: id }) }),
  implies(MOVES_MONEY, 'balance_transactions', `${TRANSACTIONS} ${REVERSALS}`, { action: 'list' }),
  implies(`${MOVES_MONEY} charge.succeeded charge.captured`, 'balances', 'id', { action: 'relist' }),
]

const connect = [
  implies('transfer.created', 'charges', 'source_transaction', { only: { transfer_group: null } }),
  implies('transfer.reversed', 'refunds', 'source_refund', {
    each: 'reversals.data',
    only: { transfer_reversal: null, source_transfer_reversal: null },
  }),
  implies('application_fee.created', 'charges', 'originating_transaction charge', { only: { application_fee: null } }),
  implies('account.external_account.created account.external_account.updated', 'external_accounts', 'account', {
    column: 'account',
    only: ({ currency }) => ({ currency, default_for_currency: true }),
    unless: ({ id }) => ({ id }),
    when: (added) => added.default_for_currency === true,
  }),
  implies('account.external_account.* capability.updated person.*', 'accounts', 'account'),
]

const TREASURY_FLOWS = `treasury.credit_reversal.* treasury.debit_reversal.* treasury.inbound_transfer.*
  treasury.outbound_payment.* treasury.outbound_transfer.* treasury.received_credit.* treasury.received_debit.*`

const products = [
  implies('issuing_card.created', 'issuing_cards', 'replacement_for', { unless: ({ id }) => ({ replaced_by: id }) }),
  implies('issuing_dispute.created', 'issuing_transactions', 'transaction', { unless: ({ id }) => ({ dispute: id }) }),
  implies('issuing_transaction.created', 'issuing_authorizations', 'authorization', {
    unless: ({ id }) => ({ transactions: [{ id }] }),
  }),
  implies('identity.verification_session.*', 'identity_verification_reports', 'last_verification_report', {
    orMissing: true,
  }),
  implies(TREASURY_FLOWS, 'treasury_financial_accounts', 'financial_account'),
  implies(TREASURY_FLOWS, 'treasury_transactions', 'transaction returned_details.transaction', { orMissing: true }),
  implies('financial_connections.account.refreshed_transactions', 'financial_connections_transactions', 'id', {
    action: 'relist',
  }),
]

export const PAYMENTS: Implication[] = [...payments, ...connect, ...products]
