// The event types at which Stripe changes no other object, announces that change too, or changes only what
// docs/guarantees.md leaves to the full pass. The sorting is model-labelled, from the SDK's descriptions.
import { namesIn } from './names.ts'

export const IMPLY_NOTHING = namesIn(`
account.application authorized deauthorized
account updated
application_fee.refund updated
apps.install created deleted updated
balance available
balance_settings updated
billing.alert triggered
billing.credit_balance_transaction created
billing.credit_grant created updated
billing.meter created deactivated reactivated updated
billing_portal.configuration created updated
billing_portal.session created
cash_balance funds_available
charge.dispute closed updated
charge expired failed pending updated
checkout.session async_payment_failed async_payment_succeeded
climate.order canceled created delayed delivered product_substituted
climate.product created pricing_updated
credit_note updated
customer created
customer.source expiring updated
customer.subscription created paused pending_update_applied pending_update_expired resumed trial_will_end
customer.tax_id updated
entitlements.active_entitlement_summary updated
file created
financial_connections.account account_numbers_updated created deactivated disconnected
    expected_deactivation_date_updated reactivated refreshed_balance refreshed_ownership
    supported_payment_method_types_updated upcoming_account_number_expiry upcoming_deactivation
financial_connections.authorization expected_deactivation_date_updated upcoming_deactivation
issuing_authorization request updated
issuing_card updated
issuing_cardholder created updated
issuing_dispute closed submitted updated
issuing_personalization_design activated deactivated rejected updated
issuing_token created updated
issuing_transaction purchase_details_receipt_updated updated
mandate updated
payment_intent amount_capturable_updated created partially_funded payment_failed processing requires_action
    succeeded
payment_link created updated
payment_method attached automatically_updated updated
payout paid reconciliation_completed updated
product created updated
promotion_code created updated
quote accepted canceled created finalized
radar.early_fraud_warning created updated
reporting.report_run failed succeeded
reporting.report_type updated
reserve.hold created updated
reserve.plan created disabled expired updated
reserve.release created
sigma.scheduled_query_run created
source mandate_notification refund_attributes_required
source.transaction created updated
subscription_schedule aborted expiring updated
tax.settings updated
tax_rate created updated
terminal.device_asset_version app_review_approved app_review_rejected
terminal.reader action_failed action_succeeded action_updated deployment_deferred deployment_failed
    deployment_succeeded
test_helpers.test_clock advancing created internal_failure ready
three_d_secure.authentication canceled challenge_started errored failed requires_challenge requires_submission
    succeeded
topup canceled created failed
transfer updated
treasury.financial_account closed created features_status_updated
`)
