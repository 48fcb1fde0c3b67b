/**
 * The fields of each object that hold an id and can be expanded. `field:type` names the object referred to where the
 * field's own name does not; `*` stands for one of several.
 */
export const REFERENCE_TABLE = `
account settings.branding.icon:file settings.branding.logo:file settings.invoices.default_account_tax_ids:tax_id
application_fee account application balance_transaction charge originating_transaction:charge
balance_transaction source:*
bank_account account customer
billing.alert usage_threshold.meter:billing.meter
billing.credit_balance_transaction credit.credits_application_invoice_voided.invoice credit_grant:billing.credit_grant
    debit.credits_applied.invoice test_clock:test_helpers.test_clock
billing.credit_grant customer test_clock:test_helpers.test_clock
billing_portal.configuration application
billing_portal.session configuration:billing_portal.configuration
capability account
card account customer
charge application application_fee balance_transaction customer failure_balance_transaction:balance_transaction
    on_behalf_of:account payment_intent review source_transfer:transfer transfer transfer_data.destination:account
checkout.session automatic_tax.liability.account customer invoice invoice_creation.invoice_data.account_tax_ids:tax_id
    payment_intent payment_link setup_intent shipping_cost.shipping_rate subscription
climate.order product:climate.product
credit_note customer customer_balance_transaction discount_amounts.discount invoice shipping_cost.shipping_rate
    pretax_credit_amounts.discount
credit_note_line_item discount_amounts.discount pretax_credit_amounts.discount
customer default_source:* invoice_settings.default_payment_method:payment_method test_clock:test_helpers.test_clock
customer_balance_transaction checkout_session:checkout.session credit_note customer invoice
customer_cash_balance_transaction adjusted_for_overdraft.balance_transaction
    adjusted_for_overdraft.linked_transaction:customer_cash_balance_transaction applied_to_payment.payment_intent
    customer refunded_from_payment.refund transferred_to_balance.balance_transaction
    unapplied_from_payment.payment_intent
discount customer promotion_code source.coupon
dispute charge payment_intent
entitlements.active_entitlement feature:entitlements.feature
event data.previous_attributes.account data.previous_attributes.customer data.previous_attributes.account
    data.previous_attributes.customer
fee_refund balance_transaction fee:application_fee
file_link file
financial_connections.account account_holder.account:financial_connections.account account_holder.customer
    ownership:financial_connections.account_ownership
identity.verification_session last_verification_report:identity.verification_report
invoice account_tax_ids:tax_id application automatic_tax.liability.account customer
    default_payment_method:payment_method default_source:* discounts:discount from_invoice.invoice issuer.account
    latest_revision:invoice on_behalf_of:account parent.subscription_details.subscription shipping_cost.shipping_rate
    test_clock:test_helpers.test_clock total_discount_amounts.discount total_pretax_credit_amounts.discount
invoice_payment invoice payment.charge payment.payment_intent payment.payment_record
invoiceitem customer discounts:discount invoice pricing.price_details.price test_clock:test_helpers.test_clock
    proration_details.discount_amounts.discount
issuing.authorization cardholder:issuing.cardholder token:issuing.token
issuing.card personalization_design:issuing.personalization_design replaced_by:issuing.card replacement_for:issuing.card
issuing.dispute transaction:issuing.transaction
issuing.personalization_design card_logo:file physical_bundle:issuing.physical_bundle
issuing.token card:issuing.card
issuing.transaction authorization:issuing.authorization balance_transaction card:issuing.card
    cardholder:issuing.cardholder dispute:issuing.dispute token:issuing.token
line_item discount_amounts.discount discounts:discount pricing.price_details.price subscription
    pretax_credit_amounts.discount
mandate payment_method
payment_intent application customer latest_charge:charge on_behalf_of:account payment_method payment_record review
    source:* transfer_data.destination:account
payment_link application automatic_tax.liability.account invoice_creation.invoice_data.account_tax_ids:tax_id
    on_behalf_of:account subscription_data.invoice_settings.account_tax_ids:tax_id transfer_data.destination:account
payment_method card.generated_from.setup_attempt customer sepa_debit.generated_from.charge
    sepa_debit.generated_from.setup_attempt
payout application_fee balance_transaction destination:* failure_balance_transaction:balance_transaction
    original_payout:payout reversed_by:payout
person verification.additional_document.back:file verification.additional_document.front:file
    verification.document.back:file verification.document.front:file
plan product
price product
product default_price:price tax_code
product_catalog.trial_offer end_behavior.transition.price price
promotion_code customer promotion.coupon
quote application automatic_tax.liability.account customer default_tax_rates:tax_rate discounts:discount
    from_quote.quote invoice invoice_settings.issuer.account on_behalf_of:account subscription subscription_schedule
    test_clock:test_helpers.test_clock transfer_data.destination:account
radar.early_fraud_warning charge payment_intent
refund application balance_transaction charge customer failure_balance_transaction:balance_transaction payment_intent
    payment_method source_transfer_reversal:transfer_reversal transfer_reversal
reserve.hold reserve_plan:reserve.plan source_charge:charge
reserve.release reserve_hold:reserve.hold reserve_plan:reserve.plan source_transaction.dispute source_transaction.refund
review charge payment_intent
setup_attempt application customer on_behalf_of:account payment_method setup_intent
setup_intent application customer latest_attempt:setup_attempt mandate on_behalf_of:account payment_method
    single_use_mandate:mandate
shipping_rate tax_code
subscription application automatic_tax.liability.account cancellation_details.feedback_option:billing.feedback_option
    customer default_payment_method:payment_method default_source:* discounts:discount
    invoice_settings.account_tax_ids:tax_id invoice_settings.issuer.account latest_invoice:invoice on_behalf_of:account
    pending_setup_intent:setup_intent pending_update.discounts:discount schedule:subscription_schedule
    test_clock:test_helpers.test_clock transfer_data.destination:account
subscription_item discounts:discount
subscription_schedule application customer default_settings.default_payment_method:payment_method
    default_settings.invoice_settings.account_tax_ids:tax_id default_settings.on_behalf_of:account
    default_settings.transfer_data.destination:account subscription test_clock:test_helpers.test_clock
    phases.add_invoice_items.discounts.discount phases.discounts.discount phases.items.discounts.discount
tax_id customer owner.account owner.application owner.customer
terminal.configuration bbpos_wisepad3.splashscreen:file bbpos_wisepos_e.splashscreen:file stripe_s700.splashscreen:file
    stripe_s710.splashscreen:file stripe_t600.splashscreen:file verifone_m425.splashscreen:file
    verifone_p400.splashscreen:file verifone_p630.splashscreen:file verifone_ux700.splashscreen:file
    verifone_v660p.splashscreen:file
terminal.device_deploy_group current_device_asset_versions:terminal.device_asset_version
terminal.reader action.collect_payment_method.payment_intent action.confirm_payment_intent.payment_intent
    action.process_payment_intent.payment_intent action.process_setup_intent.setup_intent action.refund_payment.charge
    action.refund_payment.payment_intent action.refund_payment.refund device_deploy_group:terminal.device_deploy_group
    location:terminal.location software.device_asset_versions:terminal.device_asset_version
three_d_secure.authentication payment_method
topup balance_transaction payment_method
transfer balance_transaction destination:account destination_payment:charge source_transaction:charge
transfer_reversal balance_transaction destination_payment_refund:refund source_refund:refund transfer
treasury.credit_reversal transaction:treasury.transaction
treasury.debit_reversal transaction:treasury.transaction
treasury.inbound_transfer transaction:treasury.transaction
treasury.outbound_payment returned_details.transaction:treasury.transaction transaction:treasury.transaction
treasury.outbound_transfer returned_details.transaction:treasury.transaction transaction:treasury.transaction
treasury.received_credit transaction:treasury.transaction
treasury.received_debit transaction:treasury.transaction
treasury.transaction_entry transaction:treasury.transaction
`
