// The fields that the SDK marks optional, and that Stripe sends unasked wherever they apply. The SDK marks those that
// come only on request in the same way, so each new one needs a decision: here, in `expand`, or in `EMPTY_COLUMNS`.
// The sorting is model-labelled, from the SDK's descriptions and Stripe's sample objects.
import { namesIn } from './names.ts'

export const SENT_UNASKED = namesIn(`
products default_price statement_descriptor tax_code unit_label
shipping_rates fixed_amount
accounts business_profile business_type capabilities company controller country created default_currency
    external_accounts future_requirements individual metadata requirements settings tos_acceptance
customers address business_name currency customer_account delinquent discount individual_name invoice_prefix name
    next_invoice_sequence phone preferred_locales tax_exempt test_clock
payment_methods acss_debit affirm afterpay_clearpay alipay allow_redisplay alma amazon_pay au_becs_debit bacs_debit
    bancontact billie bizum blik boleto card card_present cashapp crypto custom customer_balance eps fpx giropay
    grabpay ideal interac_present kakao_pay klarna konbini kr_card link mb_way mobilepay multibanco naver_pay
    nz_bank_account oxxo p24 pay_by_bank payco paynow paypal paypay payto pix promptpay radar_options revolut_pay
    samsung_pay satispay scalapay sepa_debit sequra sofort sunbit swish twint upi us_bank_account wechat_pay wero
    zip
payment_intents amount_details hooks payment_details presentment_details transfer_data
setup_intents attach_to_self customer_account flow_directions managed_payments
charges authorization_code level3 presentment_details radar_options transfer
refunds description destination_details failure_balance_transaction failure_reason instructions_email next_action
    pending_reason presentment_details
disputes network_reason_code payment_method_details
early_fraud_warnings payment_intent
reviews payment_intent
mandates multi_use on_behalf_of single_use
subscriptions collection_details default_tax_rates presentment_details status_details
subscription_items quantity
invoices auto_advance customer_tax_ids hosted_invoice_url invoice_pdf status_details threshold_reason
invoice_items frozen_fields invoicing_rules net_amount proration_details
credit_note_line_items invoice_line_item
quotes default_tax_rates
checkout_sessions branding_settings excluded_payment_method_types name_collection optional_items
    phone_number_collection presentment_details redirect_on_completion return_url tax_id_collection
payment_links name_collection optional_items
balances connect_reserved instant_available issuing refund_and_dispute_prefunding
customer_cash_balance_transactions adjusted_for_overdraft applied_to_payment funded refunded_from_payment
    transferred_to_balance unapplied_from_payment
customer_sources account available_payout_methods currency customer default_for_currency fingerprint
    future_requirements metadata requirements status allow_redisplay description iin issuer networks
    ach_credit_transfer ach_debit acss_debit alipay au_becs_debit bancontact card card_present code_verification eps
    giropay ideal klarna multibanco p24 receiver redirect sepa_credit_transfer sepa_debit sofort source_order
    three_d_secure wechat
sources ach_credit_transfer ach_debit acss_debit alipay au_becs_debit bancontact card card_present code_verification
    customer eps giropay ideal klarna multibanco p24 receiver redirect sepa_credit_transfer sepa_debit sofort
    source_order three_d_secure wechat
source_transactions ach_credit_transfer chf_credit_transfer gbp_credit_transfer paper_check sepa_credit_transfer
source_mandate_notifications acss_debit bacs_debit sepa_debit
setup_attempts attach_to_self
payment_method_configurations acss_debit affirm afterpay_clearpay alipay alma amazon_pay apple_pay au_becs_debit
    bacs_debit bancontact billie bizum blik boleto card cartes_bancaires cashapp crypto customer_balance eps fpx
    giropay google_pay grabpay ideal jcb kakao_pay klarna konbini kr_card link mb_way mobilepay multibanco naver_pay
    nz_bank_account oxxo p24 pay_by_bank payco paynow paypal paypay payto pix promptpay revolut_pay samsung_pay
    satispay scalapay sepa_debit sequra sofort sunbit swish twint upi us_bank_account wechat_pay wero zip
three_d_secure_authentications acquirer_details amount challenge_url currency fingerprinting_url flow_preference
    future_usage outcome outcome_details reason shipping_address
forwarding_requests metadata
reserve_holds amount_releasable is_releasable metadata release_details
reserve_plans collection_threshold fixed_release manual_release metadata rolling_release
reserve_releases metadata source_transaction
portal_sessions after_expiration
upcoming_invoices auto_advance customer_tax_ids hosted_invoice_url invoice_pdf status_details threshold_reason
persons additional_tos_acceptances address address_kana address_kanji dob email first_name first_name_kana
    first_name_kanji full_name_aliases future_requirements gender id_number_provided id_number_secondary_provided
    last_name last_name_kana last_name_kanji maiden_name metadata nationality phone political_exposure
    registered_address relationship requirements ssn_last_4_provided us_cfpb_data verification
external_accounts account available_payout_methods currency customer default_for_currency fingerprint
    future_requirements metadata requirements status allow_redisplay description iin issuer networks
capabilities future_requirements requirements
transfers destination_payment source_type
topups payment_method payment_method_options
issuing_authorizations fraud_challenges token treasury
issuing_cards financial_account
issuing_disputes loss_reason treasury
issuing_transactions token treasury
issuing_tokens last4 wallet_provider
terminal_configurations bbpos_wisepad3 bbpos_wisepos_e cellular offline reader_security reboot_window stripe_s700
    stripe_s710 stripe_t600 tipping verifone_m425 verifone_p400 verifone_p630 verifone_ux700 verifone_v660p
terminal_locations address_kana address_kanji configuration_overrides device_deploy_group_details
    device_deploy_groups display_name_kana display_name_kanji phone
terminal_device_assets android_apk
terminal_device_asset_versions android_apk
identity_verification_sessions related_person verification_flow
identity_verification_reports document email id_number options phone selfie verification_flow
treasury_financial_accounts active_features is_default nickname pending_features platform_restrictions
    restricted_features
treasury_received_debits initiating_payment_method_details
financial_connections_accounts status_details
climate_orders beneficiary
scheduled_query_runs error
`)
