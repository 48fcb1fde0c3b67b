-- Written by `npm run generate` from the catalog and the Stripe SDK's types.

do $$ begin perform :schema._define_columns('events', $rules${"id":"ref","object":"text","api_version":"text","created":"bigint","data":"jsonb","livemode":"boolean","pending_webhooks":"bigint","request":"json_text","type":"text","updated":"bigint"}$rules$); end $$;
-- step

do $$ begin perform :schema._define_columns('exchange_rates_from_usd', $rules${"buy_currency_exchange_rates":"text"}$rules$); end $$;
-- step

do $$ begin perform :schema._define_columns('subscription_item_change_events_v2_beta', $rules${"currency":"text","mrr_change":"digits","quantity_change":"digits","subscription_id":"text","customer_id":"text","price_id":"text","product_id":"text","local_event_timestamp":"text"}$rules$); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_access_settings'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_account_states'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_adoption'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_alerts'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_archive'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_billing_calls'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_customer_attempts'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_customer_links'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_deliveries'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_delivery_attempts'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_destinations'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_detached'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_drift'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_erased'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_follow_ups'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_kept_rows'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_managed_webhooks'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_origin'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_owner_leases'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_passes'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_reads'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_records'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_request_queue'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_request_slots'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_schema_versions'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_tasks'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('_worker'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('events'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('exchange_rates_from_usd'); end $$;
-- step

do $$ begin perform :schema._add_default_policy('subscription_item_change_events_v2_beta'); end $$;
-- step

do $$ begin perform :schema._define_columns('products', $rules${"id":"ref","object":"text","active":"boolean","created":"bigint","default_price":"ref","description":"text","images":"jsonb","livemode":"boolean","marketing_features":{"kind":"jsonb","movedTo":"features"},"metadata":"jsonb","name":"text","package_dimensions":"jsonb","shippable":"boolean","statement_descriptor":"text","tax_code":"ref","tax_details":"jsonb","type":"text","unit_label":"text","updated":"bigint","url":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('products'); end $$;
-- step

do $$ begin perform :schema._define_columns('prices', $rules${"id":"ref","object":"text","active":"boolean","billing_scheme":"text","created":"bigint","currency":"text","currency_options":"jsonb","custom_unit_amount":"jsonb","livemode":"boolean","lookup_key":"text","metadata":"jsonb","nickname":"text","product":"ref","recurring":"jsonb","tax_behavior":"text","tiers":"jsonb","tiers_mode":"text","transform_quantity":"jsonb","type":"text","unit_amount":"bigint","unit_amount_decimal":"numeric"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('prices'); end $$;
-- step

do $$ begin perform :schema._define_columns('plans', $rules${"id":"ref","object":"text","active":"boolean","amount":"bigint","amount_decimal":"numeric","billing_scheme":"text","created":"bigint","currency":"text","interval":"text","interval_count":"bigint","livemode":"boolean","metadata":"jsonb","meter":"text","nickname":"text","product":"ref","tiers":"jsonb","tiers_mode":"text","transform_usage":"json_text","trial_period_days":"bigint","usage_type":"text","aggregate_usage":"text","name":"text","statement_description":"text","statement_descriptor":"text","updated":"bigint"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('plans', 'product'); end $$;
do $$ begin perform :schema._add_default_policy('plans'); end $$;
-- step

do $$ begin perform :schema._define_columns('coupons', $rules${"id":"ref","object":"text","amount_off":"bigint","applies_to":"jsonb","created":"bigint","currency":"text","currency_options":"jsonb","duration":"text","duration_in_months":"bigint","livemode":"boolean","max_redemptions":"bigint","metadata":"jsonb","name":"text","percent_off":"numeric","redeem_by":"bigint","times_redeemed":"bigint","valid":"boolean","percent_off_precise":{"kind":"numeric","movedTo":"percent_off"},"updated":"bigint"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('coupons'); end $$;
-- step

do $$ begin perform :schema._define_columns('promotion_codes', $rules${"id":"ref","object":"text","active":"boolean","code":"text","created":"bigint","customer":"ref","customer_account":"text","expires_at":"bigint","livemode":"boolean","max_redemptions":"bigint","metadata":"jsonb","promotion":"jsonb","restrictions":"jsonb","times_redeemed":"bigint","coupon":{"kind":"ref","movedTo":"promotion.coupon"}}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('promotion_codes'); end $$;
-- step

do $$ begin perform :schema._define_columns('tax_rates', $rules${"id":"ref","object":"text","active":"boolean","country":"text","created":"bigint","description":"text","display_name":"text","effective_percentage":"numeric","flat_amount":"jsonb","inclusive":"boolean","jurisdiction":"text","jurisdiction_level":"text","livemode":"boolean","metadata":"jsonb","percentage":"numeric","rate_type":"text","state":"text","tax_type":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('tax_rates'); end $$;
-- step

do $$ begin perform :schema._define_columns('shipping_rates', $rules${"id":"ref","object":"text","active":"boolean","created":"bigint","delivery_estimate":"jsonb","display_name":"text","fixed_amount":"jsonb","livemode":"boolean","metadata":"jsonb","tax_behavior":"text","tax_code":"ref","type":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('shipping_rates'); end $$;
-- step

do $$ begin perform :schema._define_columns('features', $rules${"id":"ref","object":"text","active":"boolean","livemode":"boolean","lookup_key":"text","metadata":"jsonb","name":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('features'); end $$;
-- step

do $$ begin perform :schema._define_columns('accounts', $rules${"id":"ref","object":"text","business_profile":"jsonb","business_type":"text","capabilities":"jsonb","charges_enabled":"boolean","company":"jsonb","controller":"jsonb","country":"text","created":"bigint","default_currency":"text","details_submitted":"boolean","email":"text","external_accounts":"jsonb","future_requirements":"jsonb","groups":"jsonb","individual":"jsonb","metadata":"jsonb","payouts_enabled":"boolean","requirements":"jsonb","settings":"jsonb","tos_acceptance":"jsonb","type":"text","business_name":{"kind":"text","movedTo":"business_profile.name"}}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('accounts'); end $$;
-- step

do $$ begin perform :schema._define_columns('customers', $rules${"id":"ref","object":"text","address":"jsonb","balance":"bigint","business_name":"text","cash_balance":"jsonb","created":"bigint","currency":"text","customer_account":"text","default_source":"ref","delinquent":"boolean","description":"text","discount":"jsonb","email":"text","individual_name":"text","invoice_credit_balance":"jsonb","invoice_prefix":"text","invoice_settings":"jsonb","livemode":"boolean","metadata":"jsonb","name":"text","next_invoice_sequence":"bigint","phone":"text","preferred_locales":"jsonb","shipping":"jsonb","sources":"jsonb","subscriptions":"jsonb","tax":"jsonb","tax_exempt":"text","tax_ids":"jsonb","test_clock":"ref","deleted":"boolean"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('customers'); end $$;
-- step

do $$ begin perform :schema._define_columns('payment_methods', $rules${"id":"ref","object":"text","acss_debit":"jsonb","affirm":"jsonb","afterpay_clearpay":"jsonb","alipay":"jsonb","allow_redisplay":"text","alma":"jsonb","amazon_pay":"jsonb","au_becs_debit":"jsonb","bacs_debit":"jsonb","bancontact":"jsonb","billie":"jsonb","billing_details":"jsonb","bizum":"jsonb","blik":"jsonb","boleto":"jsonb","card":"jsonb","card_present":"jsonb","cashapp":"jsonb","created":"bigint","crypto":"jsonb","custom":"jsonb","customer":"ref","customer_account":"text","customer_balance":"jsonb","eps":"jsonb","fpx":"jsonb","giropay":"jsonb","grabpay":"jsonb","ideal":"jsonb","interac_present":"jsonb","kakao_pay":"jsonb","klarna":"jsonb","konbini":"jsonb","kr_card":"jsonb","link":"jsonb","livemode":"boolean","mb_way":"jsonb","metadata":"jsonb","mobilepay":"jsonb","multibanco":"jsonb","naver_pay":"jsonb","nz_bank_account":"jsonb","oxxo":"jsonb","p24":"jsonb","pay_by_bank":"jsonb","payco":"jsonb","paynow":"jsonb","paypal":"jsonb","paypay":"jsonb","payto":"jsonb","pix":"jsonb","promptpay":"jsonb","radar_options":"jsonb","revolut_pay":"jsonb","samsung_pay":"jsonb","satispay":"jsonb","scalapay":"jsonb","sepa_debit":"jsonb","sequra":"jsonb","sofort":"jsonb","sunbit":"jsonb","swish":"jsonb","twint":"jsonb","type":"text","upi":"jsonb","us_bank_account":"jsonb","wechat_pay":"jsonb","wero":"jsonb","zip":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('payment_methods'); end $$;
-- step

do $$ begin perform :schema._define_columns('payment_intents', $rules${"id":"ref","object":"text","allowed_payment_method_types":"jsonb","amount":"bigint","amount_capturable":"bigint","amount_details":"jsonb","amount_received":"bigint","application":"ref","application_fee_amount":"bigint","automatic_payment_methods":"json_text","canceled_at":"bigint","cancellation_reason":"text","capture_method":"text","confirmation_method":"text","created":"bigint","currency":"text","customer":"ref","customer_account":"text","description":"text","excluded_payment_method_types":"jsonb","hooks":"jsonb","last_payment_error":"json_text","latest_charge":"ref","livemode":"boolean","managed_payments":"jsonb","metadata":"jsonb","next_action":"json_text","on_behalf_of":"ref","payment_details":"jsonb","payment_method":"ref","payment_method_configuration_details":"jsonb","payment_method_options":"jsonb","payment_method_types":"jsonb","payment_record":"ref","presentment_details":"jsonb","processing":"json_text","receipt_email":"text","review":"ref","setup_future_usage":"text","shipping":"jsonb","source":"ref","statement_descriptor":"text","statement_descriptor_suffix":"text","status":"text","transfer_data":"jsonb","transfer_group":"text","client_secret":"text","invoice":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('payment_intents', 'invoice'); end $$;
do $$ begin perform :schema._add_default_policy('payment_intents'); end $$;
-- step

do $$ begin perform :schema._define_columns('setup_intents', $rules${"id":"ref","object":"text","allowed_payment_method_types":"jsonb","application":"ref","attach_to_self":"boolean","automatic_payment_methods":"jsonb","cancellation_reason":"text","created":"bigint","customer":"ref","customer_account":"text","description":"text","excluded_payment_method_types":"jsonb","flow_directions":"jsonb","last_setup_error":"jsonb","latest_attempt":"ref","livemode":"boolean","managed_payments":"jsonb","mandate":"ref","metadata":"jsonb","next_action":"jsonb","on_behalf_of":"ref","payment_method":"ref","payment_method_configuration_details":"jsonb","payment_method_options":"jsonb","payment_method_types":"jsonb","single_use_mandate":"ref","status":"text","usage":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('setup_intents'); end $$;
-- step

do $$ begin perform :schema._define_columns('charges', $rules${"id":"ref","object":"text","amount":"bigint","amount_captured":"bigint","amount_refunded":"bigint","application":"ref","application_fee":"ref","application_fee_amount":"bigint","authorization_code":"text","balance_transaction":"ref","billing_details":"jsonb","calculated_statement_descriptor":"text","captured":"boolean","created":"bigint","currency":"text","customer":"ref","description":"text","disputed":"boolean","failure_balance_transaction":"ref","failure_code":"text","failure_message":"text","fraud_details":"jsonb","level3":"jsonb","livemode":"boolean","metadata":"jsonb","on_behalf_of":"ref","outcome":"jsonb","paid":"boolean","payment_intent":"ref","payment_method":"text","payment_method_details":"jsonb","presentment_details":"jsonb","radar_options":"jsonb","receipt_email":"text","receipt_number":"text","receipt_url":"text","refunded":"boolean","refunds":"jsonb","review":"ref","shipping":"jsonb","source":"jsonb","source_transfer":"ref","statement_descriptor":"text","statement_descriptor_suffix":"text","status":"text","transfer":"ref","transfer_data":"jsonb","transfer_group":"text","destination":"ref","dispute":"ref","invoice":"ref","order":"ref","updated":"bigint"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('charges', 'invoice'); end $$;
do $$ begin perform :schema._add_default_policy('charges'); end $$;
-- step

do $$ begin perform :schema._define_columns('refunds', $rules${"id":"ref","object":"text","amount":"bigint","application":"ref","balance_transaction":"ref","charge":"ref","created":"bigint","currency":"text","customer":"ref","customer_account":"text","description":"text","destination_details":"jsonb","failure_balance_transaction":"ref","failure_reason":"text","instructions_email":"text","metadata":"jsonb","next_action":"jsonb","payment_intent":"ref","payment_method":"ref","pending_reason":"text","presentment_details":"jsonb","reason":"text","receipt_number":"text","source_transfer_reversal":"ref","status":"text","transfer_reversal":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('refunds', 'customer'); end $$;
do $$ begin perform :schema._drop_unused_index('refunds', 'payment_intent'); end $$;
do $$ begin perform :schema._add_default_policy('refunds'); end $$;
-- step

do $$ begin perform :schema._define_columns('disputes', $rules${"id":"ref","object":"text","amount":"bigint","balance_transactions":"jsonb","charge":"ref","created":"bigint","currency":"text","enhanced_eligibility_types":"jsonb","evidence":"jsonb","evidence_details":"jsonb","intended_submission_method":"text","is_charge_refundable":"boolean","livemode":"boolean","metadata":"jsonb","network_reason_code":"text","payment_intent":"ref","payment_method_details":"jsonb","reason":"text","status":"text","updated":"bigint"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('disputes'); end $$;
-- step

do $$ begin perform :schema._define_columns('early_fraud_warnings', $rules${"id":"ref","object":"text","actionable":"boolean","charge":"ref","created":"bigint","fraud_type":"text","livemode":"boolean","payment_intent":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('early_fraud_warnings', 'payment_intent'); end $$;
do $$ begin perform :schema._add_default_policy('early_fraud_warnings'); end $$;
-- step

do $$ begin perform :schema._define_columns('reviews', $rules${"id":"ref","object":"text","billing_zip":"text","charge":"ref","closed_reason":"text","created":"bigint","ip_address":"text","ip_address_location":"jsonb","livemode":"boolean","open":"boolean","opened_reason":"text","payment_intent":"ref","reason":"text","session":"json_text"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('reviews', 'charge'); end $$;
do $$ begin perform :schema._drop_unused_index('reviews', 'payment_intent'); end $$;
do $$ begin perform :schema._add_default_policy('reviews'); end $$;
-- step

do $$ begin perform :schema._define_columns('payouts', $rules${"id":"ref","object":"text","amount":"bigint","application_fee":"ref","application_fee_amount":"bigint","arrival_date":"bigint","automatic":"boolean","balance_transaction":"ref","created":"bigint","currency":"text","description":"text","destination":"ref","failure_balance_transaction":"ref","failure_code":"text","failure_message":"text","livemode":"boolean","metadata":"jsonb","method":"text","original_payout":"ref","payout_method":"text","reconciliation_status":"text","reversed_by":"ref","source_type":"text","statement_descriptor":"text","status":"text","trace_id":"jsonb","type":"text","amount_reversed":"bigint","bank_account":"jsonb","date":{"kind":"bigint","movedTo":"arrival_date"},"recipient":"ref","source_transaction":"ref","statement_description":"text","transfer_group":"text","updated":"bigint"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('payouts'); end $$;
-- step

do $$ begin perform :schema._define_columns('balance_transactions', $rules${"id":"ref","object":"text","amount":"bigint","available_on":"bigint","balance_type":"text","created":"bigint","currency":"text","description":"text","exchange_rate":"numeric","fee":"bigint","fee_details":"jsonb","net":"bigint","reporting_category":"text","source":"ref","status":"text","type":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('balance_transactions'); end $$;
-- step

do $$ begin perform :schema._define_columns('mandates', $rules${"id":"ref","object":"text","customer_acceptance":"jsonb","livemode":"boolean","multi_use":"jsonb","on_behalf_of":"text","payment_method":"ref","payment_method_details":"jsonb","single_use":"jsonb","status":"text","type":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('mandates'); end $$;
-- step

do $$ begin perform :schema._define_columns('subscriptions', $rules${"id":"ref","object":"text","application":"ref","application_fee_percent":"numeric","automatic_tax":"jsonb","billing_cycle_anchor":"bigint","billing_cycle_anchor_config":"jsonb","billing_mode":"jsonb","billing_schedules":"jsonb","billing_thresholds":"jsonb","cancel_at":"bigint","cancel_at_period_end":"boolean","canceled_at":"bigint","cancellation_details":"jsonb","collection_details":"jsonb","collection_method":"text","created":"bigint","currency":"text","customer":"ref","customer_account":"text","days_until_due":"bigint","default_payment_method":"ref","default_source":"ref","default_tax_rates":"jsonb","description":"text","discounts":"jsonb","ended_at":"bigint","invoice_settings":"jsonb","items":"jsonb","latest_invoice":"ref","livemode":"boolean","managed_payments":"jsonb","metadata":"jsonb","next_pending_invoice_item_invoice":"bigint","on_behalf_of":"ref","pause_collection":"jsonb","payment_settings":"jsonb","pending_invoice_item_interval":"jsonb","pending_setup_intent":"ref","pending_update":"jsonb","presentment_details":"jsonb","schedule":"ref","start_date":"bigint","status":"text","status_details":"jsonb","test_clock":"ref","transfer_data":"jsonb","trial_end":"bigint","trial_settings":"jsonb","trial_start":"bigint","current_period_end":{"kind":"bigint","movedTo":"items.data.0.current_period_end"},"current_period_start":{"kind":"bigint","movedTo":"items.data.0.current_period_start"},"discount":"jsonb","plan":"json_text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('subscriptions'); end $$;
-- step

do $$ begin perform :schema._define_columns('subscription_items', $rules${"id":"ref","object":"text","billed_until":"bigint","billing_thresholds":"jsonb","created":"bigint","current_period_end":"bigint","current_period_start":"bigint","current_trial":"jsonb","discounts":"jsonb","metadata":"jsonb","plan":"jsonb","price":"ref","quantity":"bigint","subscription":"ref","tax_rates":"jsonb","deleted":{"kind":"boolean","otherwise":"false"}}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('subscription_items'); end $$;
-- step

do $$ begin perform :schema._define_columns('subscription_schedules', $rules${"id":"ref","object":"text","application":"ref","billing_mode":"jsonb","canceled_at":"bigint","completed_at":"bigint","created":"bigint","current_phase":"jsonb","customer":"ref","customer_account":"text","default_settings":"jsonb","end_behavior":"text","livemode":"boolean","metadata":"jsonb","pause_schedules":"jsonb","phases":"jsonb","released_at":"bigint","released_subscription":"text","status":"text","subscription":"ref","test_clock":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('subscription_schedules', 'subscription'); end $$;
do $$ begin perform :schema._add_default_policy('subscription_schedules'); end $$;
-- step

do $$ begin perform :schema._define_columns('invoices', $rules${"id":"ref","object":"text","account_country":"text","account_name":"text","account_tax_ids":"jsonb","amount_due":"bigint","amount_overpaid":"bigint","amount_paid":"bigint","amount_paid_off_stripe":"bigint","amount_remaining":"bigint","amount_shipping":"bigint","application":"ref","attempt_count":"bigint","attempted":"boolean","auto_advance":"boolean","automatic_tax":"jsonb","automatically_finalizes_at":"bigint","billing_reason":"text","collection_method":"text","created":"bigint","currency":"text","custom_fields":"jsonb","customer":"ref","customer_account":"text","customer_address":"jsonb","customer_email":"text","customer_name":"text","customer_phone":"text","customer_shipping":"jsonb","customer_tax_exempt":"text","customer_tax_ids":"jsonb","default_payment_method":"ref","default_source":"ref","default_tax_rates":"jsonb","description":"text","discounts":"jsonb","due_date":"bigint","effective_at":"bigint","ending_balance":"bigint","footer":"text","from_invoice":"jsonb","hosted_invoice_url":"text","invoice_pdf":"text","issuer":"jsonb","last_finalization_error":"jsonb","latest_revision":"ref","lines":"jsonb","livemode":"boolean","metadata":"jsonb","next_payment_attempt":"bigint","number":"text","on_behalf_of":"ref","parent":"jsonb","payment_settings":"jsonb","payments":"jsonb","period_end":"bigint","period_start":"bigint","post_payment_credit_notes_amount":"bigint","pre_payment_credit_notes_amount":"bigint","receipt_number":"text","rendering":"jsonb","shipping_cost":"jsonb","shipping_details":"jsonb","starting_balance":"bigint","statement_descriptor":"text","status":"text","status_details":"jsonb","status_transitions":"jsonb","subtotal":"bigint","subtotal_excluding_tax":"bigint","test_clock":"ref","threshold_reason":"jsonb","total":"bigint","total_discount_amounts":"jsonb","total_excluding_tax":"bigint","total_pretax_credit_amounts":"jsonb","total_taxes":"jsonb","webhooks_delivered_at":"bigint","application_fee_amount":"bigint","charge":"ref","discount":"jsonb","paid":{"kind":"boolean","otherwise":"_raw_data ->> 'status' = 'paid'"},"payment_intent":"ref","subscription":{"kind":"ref","movedTo":"parent.subscription_details.subscription"},"tax":"bigint","total_tax_amounts":{"kind":"jsonb","movedTo":"total_taxes"},"transfer_data":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('invoices', 'charge'); end $$;
do $$ begin perform :schema._drop_unused_index('invoices', 'payment_intent'); end $$;
do $$ begin perform :schema._add_default_policy('invoices'); end $$;
-- step

do $$ begin perform :schema._define_columns('invoice_line_items', $rules${"id":"ref","object":"text","amount":"bigint","currency":"text","description":"text","discount_amounts":"jsonb","discountable":"boolean","discounts":"jsonb","invoice":"ref","livemode":"boolean","metadata":"jsonb","parent":"jsonb","period":"jsonb","pretax_credit_amounts":"jsonb","pricing":"jsonb","quantity":"bigint","quantity_decimal":"numeric","subscription":"ref","subtotal":"bigint","taxes":"jsonb","price":{"kind":"ref","movedTo":"pricing.price_details.price"}}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('invoice_line_items', 'subscription'); end $$;
do $$ begin perform :schema._drop_unused_index('invoice_line_items', 'price'); end $$;
do $$ begin perform :schema._add_default_policy('invoice_line_items'); end $$;
-- step

do $$ begin perform :schema._define_columns('invoice_items', $rules${"id":"ref","object":"text","amount":"bigint","currency":"text","customer":"ref","customer_account":"text","date":"bigint","description":"text","discountable":"boolean","discounts":"jsonb","frozen_fields":"jsonb","invoice":"ref","invoicing_rules":"jsonb","livemode":"boolean","metadata":"jsonb","net_amount":"bigint","parent":"jsonb","period":"jsonb","pricing":"jsonb","proration":"boolean","proration_details":"jsonb","quantity":"bigint","quantity_decimal":"numeric","tax_rates":"jsonb","test_clock":"ref","price":{"kind":"ref","movedTo":"pricing.price_details.price"},"subscription":{"kind":"ref","movedTo":"parent.subscription_details.subscription"}}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('invoice_items', 'price'); end $$;
do $$ begin perform :schema._add_default_policy('invoice_items'); end $$;
-- step

do $$ begin perform :schema._define_columns('invoice_payments', $rules${"id":"ref","object":"text","amount_paid":"bigint","amount_requested":"bigint","created":"bigint","currency":"text","invoice":"ref","is_default":"boolean","livemode":"boolean","payment":"jsonb","status":"text","status_transitions":"jsonb","charge":{"kind":"ref","movedTo":"payment.charge"},"payment_intent":{"kind":"ref","movedTo":"payment.payment_intent"}}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('invoice_payments', 'charge'); end $$;
do $$ begin perform :schema._add_default_policy('invoice_payments'); end $$;
-- step

do $$ begin perform :schema._define_columns('credit_notes', $rules${"id":"ref","object":"text","amount":"bigint","amount_shipping":"bigint","created":"bigint","currency":"text","customer":"ref","customer_account":"text","customer_balance_transaction":"ref","discount_amount":"bigint","discount_amounts":"jsonb","effective_at":"bigint","invoice":"ref","lines":"jsonb","livemode":"boolean","memo":"text","metadata":"jsonb","number":"text","out_of_band_amount":"bigint","pdf":"text","post_payment_amount":"bigint","pre_payment_amount":"bigint","pretax_credit_amounts":"jsonb","reason":"text","refunds":"jsonb","shipping_cost":"jsonb","status":"text","subtotal":"bigint","subtotal_excluding_tax":"bigint","total":"bigint","total_excluding_tax":"bigint","total_taxes":"jsonb","type":"text","voided_at":"bigint","refund":{"kind":"ref","movedTo":"refunds.0.refund"},"tax_amounts":{"kind":"jsonb","movedTo":"total_taxes"}}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('credit_notes', 'customer'); end $$;
do $$ begin perform :schema._add_default_policy('credit_notes'); end $$;
-- step

do $$ begin perform :schema._define_columns('credit_note_line_items', $rules${"id":"ref","object":"text","amount":"bigint","description":"text","discount_amount":"bigint","discount_amounts":"jsonb","invoice_line_item":"text","livemode":"boolean","metadata":"jsonb","pretax_credit_amounts":"jsonb","quantity":"bigint","tax_rates":"jsonb","taxes":"jsonb","type":"text","unit_amount":"bigint","unit_amount_decimal":"numeric","credit_note":"ref"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('credit_note_line_items'); end $$;
-- step

do $$ begin perform :schema._define_columns('tax_ids', $rules${"id":"ref","object":"text","country":"text","created":"bigint","customer":"ref","customer_account":"text","livemode":"boolean","owner":"jsonb","type":"text","value":"text","verification":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('tax_ids'); end $$;
-- step

do $$ begin perform :schema._define_columns('discounts', $rules${"id":"ref","object":"text","checkout_session":"text","customer":"ref","customer_account":"text","end":"bigint","invoice":"ref","invoice_item":"text","promotion_code":"ref","source":"jsonb","start":"bigint","subscription":"ref","subscription_item":"text","coupon":{"kind":"ref","movedTo":"source.coupon"}}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('discounts', 'subscription'); end $$;
do $$ begin perform :schema._add_default_policy('discounts'); end $$;
-- step

do $$ begin perform :schema._define_columns('active_entitlement_summaries', $rules${"id":"ref","object":"text","customer":"ref","livemode":"boolean"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('active_entitlement_summaries'); end $$;
-- step

do $$ begin perform :schema._define_columns('active_entitlements', $rules${"id":"ref","object":"text","feature":"ref","livemode":"boolean","lookup_key":"text","customer":"ref"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('active_entitlements'); end $$;
-- step

do $$ begin perform :schema._define_columns('quotes', $rules${"id":"ref","object":"text","amount_subtotal":"bigint","amount_total":"bigint","application":"ref","application_fee_amount":"bigint","application_fee_percent":"numeric","automatic_tax":"jsonb","collection_method":"text","computed":"jsonb","created":"bigint","currency":"text","customer":"ref","customer_account":"text","default_tax_rates":"jsonb","description":"text","discounts":"jsonb","expires_at":"bigint","footer":"text","from_quote":"jsonb","header":"text","invoice":"ref","invoice_settings":"jsonb","livemode":"boolean","metadata":"jsonb","number":"text","on_behalf_of":"ref","status":"text","status_transitions":"jsonb","subscription":"ref","subscription_data":"jsonb","subscription_schedule":"ref","test_clock":"ref","total_details":"jsonb","transfer_data":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('quotes', 'customer'); end $$;
do $$ begin perform :schema._drop_unused_index('quotes', 'invoice'); end $$;
do $$ begin perform :schema._drop_unused_index('quotes', 'subscription'); end $$;
do $$ begin perform :schema._add_default_policy('quotes'); end $$;
-- step

do $$ begin perform :schema._define_columns('quote_line_items', $rules${"id":"ref","object":"text","adjustable_quantity":"jsonb","amount_discount":"bigint","amount_subtotal":"bigint","amount_tax":"bigint","amount_total":"bigint","currency":"text","description":"text","discounts":"jsonb","metadata":"jsonb","price":"ref","quantity":"bigint","taxes":"jsonb","quote":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('quote_line_items', 'price'); end $$;
do $$ begin perform :schema._add_default_policy('quote_line_items'); end $$;
-- step

do $$ begin perform :schema._define_columns('meters', $rules${"id":"ref","object":"text","created":"bigint","customer_mapping":"jsonb","default_aggregation":"jsonb","display_name":"text","event_name":"text","event_time_window":"text","livemode":"boolean","status":"text","status_transitions":"jsonb","updated":"bigint","value_settings":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('meters'); end $$;
-- step

do $$ begin perform :schema._define_columns('credit_grants', $rules${"id":"ref","object":"text","amount":"jsonb","applicability_config":"jsonb","category":"text","created":"bigint","customer":"ref","customer_account":"text","effective_at":"bigint","expires_at":"bigint","livemode":"boolean","metadata":"jsonb","name":"text","priority":"bigint","test_clock":"ref","updated":"bigint","voided_at":"bigint"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('credit_grants', 'customer'); end $$;
do $$ begin perform :schema._add_default_policy('credit_grants'); end $$;
-- step

do $$ begin perform :schema._define_columns('portal_configurations', $rules${"id":"ref","object":"text","active":"boolean","application":"ref","business_profile":"jsonb","created":"bigint","default_return_url":"text","features":"jsonb","is_default":"boolean","livemode":"boolean","login_page":"jsonb","metadata":"jsonb","name":"text","updated":"bigint"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('portal_configurations'); end $$;
-- step

do $$ begin perform :schema._define_columns('checkout_sessions', $rules${"id":"ref","object":"text","adaptive_pricing":"jsonb","after_expiration":"jsonb","allow_promotion_codes":"boolean","allowed_payment_method_types":"jsonb","amount_subtotal":"bigint","amount_total":"bigint","automatic_tax":"jsonb","billing_address_collection":"text","branding_settings":"jsonb","cancel_url":"text","client_reference_id":"text","collected_information":"jsonb","consent":"jsonb","consent_collection":"jsonb","created":"bigint","currency":"text","currency_conversion":"jsonb","custom_fields":"jsonb","custom_text":"jsonb","customer":"ref","customer_account":"text","customer_creation":"text","customer_details":"jsonb","customer_email":"text","discounts":"jsonb","excluded_payment_method_types":"jsonb","expires_at":"bigint","integration_identifier":"text","invoice":"ref","invoice_creation":"jsonb","livemode":"boolean","locale":"text","managed_payments":"jsonb","metadata":"jsonb","mode":"text","name_collection":"jsonb","optional_items":"jsonb","origin_context":"text","payment_intent":"ref","payment_link":"ref","payment_method_collection":"text","payment_method_configuration_details":"jsonb","payment_method_options":"jsonb","payment_method_types":"jsonb","payment_status":"text","permissions":"jsonb","phone_number_collection":"jsonb","presentment_details":"jsonb","recovered_from":"text","redirect_on_completion":"text","return_url":"text","saved_payment_method_options":"jsonb","setup_intent":"ref","shipping_address_collection":"jsonb","shipping_cost":"jsonb","shipping_options":"jsonb","status":"text","submit_type":"text","subscription":"ref","success_url":"text","tax_id_collection":"jsonb","total_details":"jsonb","ui_mode":"text","url":"text","wallet_options":"jsonb","client_secret":"text","shipping_details":{"kind":"jsonb","movedTo":"collected_information.shipping_details"}}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('checkout_sessions', 'invoice'); end $$;
do $$ begin perform :schema._drop_unused_index('checkout_sessions', 'payment_intent'); end $$;
do $$ begin perform :schema._drop_unused_index('checkout_sessions', 'subscription'); end $$;
do $$ begin perform :schema._add_default_policy('checkout_sessions'); end $$;
-- step

do $$ begin perform :schema._define_columns('checkout_session_line_items', $rules${"id":"ref","object":"text","adjustable_quantity":"jsonb","amount_discount":"bigint","amount_subtotal":"bigint","amount_tax":"bigint","amount_total":"bigint","currency":"text","description":"text","discounts":"jsonb","metadata":"jsonb","price":"ref","quantity":"bigint","taxes":"jsonb","checkout_session":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('checkout_session_line_items', 'price'); end $$;
do $$ begin perform :schema._add_default_policy('checkout_session_line_items'); end $$;
-- step

do $$ begin perform :schema._define_columns('payment_links', $rules${"id":"ref","object":"text","active":"boolean","after_completion":"jsonb","allow_promotion_codes":"boolean","application":"ref","application_fee_amount":"bigint","application_fee_percent":"numeric","automatic_tax":"jsonb","billing_address_collection":"text","consent_collection":"jsonb","currency":"text","custom_fields":"jsonb","custom_text":"jsonb","customer_creation":"text","inactive_message":"text","invoice_creation":"jsonb","livemode":"boolean","managed_payments":"jsonb","metadata":"jsonb","name_collection":"jsonb","on_behalf_of":"ref","optional_items":"jsonb","payment_intent_data":"jsonb","payment_method_collection":"text","payment_method_options":"jsonb","payment_method_types":"jsonb","phone_number_collection":"jsonb","restrictions":"jsonb","shipping_address_collection":"jsonb","shipping_options":"jsonb","submit_type":"text","subscription_data":"jsonb","tax_id_collection":"jsonb","transfer_data":"jsonb","url":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('payment_links'); end $$;
-- step

do $$ begin perform :schema._define_columns('payment_link_line_items', $rules${"id":"ref","object":"text","adjustable_quantity":"jsonb","amount_discount":"bigint","amount_subtotal":"bigint","amount_tax":"bigint","amount_total":"bigint","currency":"text","description":"text","discounts":"jsonb","metadata":"jsonb","price":"ref","quantity":"bigint","taxes":"jsonb","payment_link":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('payment_link_line_items', 'price'); end $$;
do $$ begin perform :schema._add_default_policy('payment_link_line_items'); end $$;
-- step

do $$ begin perform :schema._define_columns('balances', $rules${"id":"ref","object":"text","available":"jsonb","connect_reserved":"jsonb","instant_available":"jsonb","issuing":"jsonb","livemode":"boolean","pending":"jsonb","refund_and_dispute_prefunding":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('balances'); end $$;
-- step

do $$ begin perform :schema._define_columns('balance_settings', $rules${"id":"ref","object":"text","payments":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('balance_settings'); end $$;
-- step

do $$ begin perform :schema._define_columns('cash_balances', $rules${"id":"ref","object":"text","available":"jsonb","customer":"ref","customer_account":"text","livemode":"boolean","settings":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('cash_balances'); end $$;
-- step

do $$ begin perform :schema._define_columns('customer_cash_balance_transactions', $rules${"id":"ref","object":"text","adjusted_for_overdraft":"jsonb","applied_to_payment":"jsonb","created":"bigint","currency":"text","customer":"ref","customer_account":"text","ending_balance":"bigint","funded":"jsonb","livemode":"boolean","net_amount":"bigint","refunded_from_payment":"jsonb","transferred_to_balance":"jsonb","type":"text","unapplied_from_payment":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('customer_cash_balance_transactions'); end $$;
-- step

do $$ begin perform :schema._define_columns('customer_sources', $rules${"id":"ref","object":"text","account":"ref","account_holder_name":"text","account_holder_type":"text","account_type":"text","available_payout_methods":"jsonb","bank_name":"text","country":"text","currency":"text","customer":"ref","default_for_currency":"boolean","fingerprint":"text","future_requirements":"jsonb","last4":"text","metadata":"jsonb","requirements":"jsonb","routing_number":"text","status":"text","address_city":"text","address_country":"text","address_line1":"text","address_line1_check":"text","address_line2":"text","address_state":"text","address_zip":"text","address_zip_check":"text","allow_redisplay":"text","brand":"text","cvc_check":"text","description":"text","dynamic_last4":"text","exp_month":"bigint","exp_year":"bigint","funding":"text","iin":"text","issuer":"text","name":"text","networks":"jsonb","regulated_status":"text","tokenization_method":"text","ach_credit_transfer":"jsonb","ach_debit":"jsonb","acss_debit":"jsonb","alipay":"jsonb","amount":"bigint","au_becs_debit":"jsonb","bancontact":"jsonb","card":"jsonb","card_present":"jsonb","code_verification":"jsonb","created":"bigint","eps":"jsonb","flow":"text","giropay":"jsonb","ideal":"jsonb","klarna":"jsonb","livemode":"boolean","multibanco":"jsonb","owner":"jsonb","p24":"jsonb","receiver":"jsonb","redirect":"jsonb","sepa_credit_transfer":"jsonb","sepa_debit":"jsonb","sofort":"jsonb","source_order":"jsonb","statement_descriptor":"text","three_d_secure":"jsonb","type":"text","usage":"text","wechat":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('customer_sources'); end $$;
-- step

do $$ begin perform :schema._define_columns('sources', $rules${"id":"ref","object":"text","ach_credit_transfer":"jsonb","ach_debit":"jsonb","acss_debit":"jsonb","alipay":"jsonb","allow_redisplay":"text","amount":"bigint","au_becs_debit":"jsonb","bancontact":"jsonb","card":"jsonb","card_present":"jsonb","code_verification":"jsonb","created":"bigint","currency":"text","customer":"ref","eps":"jsonb","flow":"text","giropay":"jsonb","ideal":"jsonb","klarna":"jsonb","livemode":"boolean","metadata":"jsonb","multibanco":"jsonb","owner":"jsonb","p24":"jsonb","receiver":"jsonb","redirect":"jsonb","sepa_credit_transfer":"jsonb","sepa_debit":"jsonb","sofort":"jsonb","source_order":"jsonb","statement_descriptor":"text","status":"text","three_d_secure":"jsonb","type":"text","usage":"text","wechat":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('sources', 'customer'); end $$;
do $$ begin perform :schema._add_default_policy('sources'); end $$;
-- step

do $$ begin perform :schema._define_columns('source_transactions', $rules${"id":"ref","object":"text","ach_credit_transfer":"jsonb","amount":"bigint","chf_credit_transfer":"jsonb","created":"bigint","currency":"text","gbp_credit_transfer":"jsonb","livemode":"boolean","paper_check":"jsonb","sepa_credit_transfer":"jsonb","source":"text","status":"text","type":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('source_transactions'); end $$;
-- step

do $$ begin perform :schema._define_columns('source_mandate_notifications', $rules${"id":"ref","object":"text","acss_debit":"jsonb","amount":"bigint","bacs_debit":"jsonb","created":"bigint","livemode":"boolean","reason":"text","sepa_debit":"jsonb","source":"jsonb","status":"text","type":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('source_mandate_notifications'); end $$;
-- step

do $$ begin perform :schema._define_columns('setup_attempts', $rules${"id":"ref","object":"text","application":"ref","attach_to_self":"boolean","created":"bigint","customer":"ref","customer_account":"text","flow_directions":"jsonb","livemode":"boolean","on_behalf_of":"ref","payment_method":"ref","payment_method_details":"jsonb","setup_error":"jsonb","setup_intent":"ref","status":"text","usage":"text"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('setup_attempts', 'customer'); end $$;
do $$ begin perform :schema._drop_unused_index('setup_attempts', 'setup_intent'); end $$;
do $$ begin perform :schema._add_default_policy('setup_attempts'); end $$;
-- step

do $$ begin perform :schema._define_columns('payment_intent_line_items', $rules${"id":"ref","object":"text","discount_amount":"bigint","payment_method_options":"jsonb","product_code":"text","product_name":"text","quantity":"bigint","tax":"jsonb","unit_cost":"bigint","unit_of_measure":"text","payment_intent":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('payment_intent_line_items', 'payment_intent'); end $$;
do $$ begin perform :schema._add_default_policy('payment_intent_line_items'); end $$;
-- step

do $$ begin perform :schema._define_columns('payment_records', $rules${"id":"ref","object":"text","amount":"jsonb","amount_authorized":"jsonb","amount_canceled":"jsonb","amount_failed":"jsonb","amount_guaranteed":"jsonb","amount_refunded":"jsonb","amount_requested":"jsonb","application":"text","created":"bigint","customer_details":"jsonb","customer_presence":"text","description":"text","latest_payment_attempt_record":"text","livemode":"boolean","metadata":"jsonb","payment_method_details":"jsonb","processor_details":"jsonb","reported_by":"text","shipping_details":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('payment_records'); end $$;
-- step

do $$ begin perform :schema._define_columns('payment_attempt_records', $rules${"id":"ref","object":"text","amount":"jsonb","amount_authorized":"jsonb","amount_canceled":"jsonb","amount_failed":"jsonb","amount_guaranteed":"jsonb","amount_refunded":"jsonb","amount_requested":"jsonb","application":"text","created":"bigint","customer_details":"jsonb","customer_presence":"text","description":"text","livemode":"boolean","metadata":"jsonb","payment_method_details":"jsonb","payment_record":"ref","processor_details":"jsonb","reported_by":"text","shipping_details":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('payment_attempt_records', 'payment_record'); end $$;
do $$ begin perform :schema._add_default_policy('payment_attempt_records'); end $$;
-- step

do $$ begin perform :schema._define_columns('payment_method_configurations', $rules${"id":"ref","object":"text","acss_debit":"jsonb","active":"boolean","affirm":"jsonb","afterpay_clearpay":"jsonb","alipay":"jsonb","alma":"jsonb","amazon_pay":"jsonb","apple_pay":"jsonb","application":"text","au_becs_debit":"jsonb","bacs_debit":"jsonb","bancontact":"jsonb","billie":"jsonb","bizum":"jsonb","blik":"jsonb","boleto":"jsonb","card":"jsonb","cartes_bancaires":"jsonb","cashapp":"jsonb","crypto":"jsonb","customer_balance":"jsonb","eps":"jsonb","fpx":"jsonb","giropay":"jsonb","google_pay":"jsonb","grabpay":"jsonb","ideal":"jsonb","is_default":"boolean","jcb":"jsonb","kakao_pay":"jsonb","klarna":"jsonb","konbini":"jsonb","kr_card":"jsonb","link":"jsonb","livemode":"boolean","mb_way":"jsonb","mobilepay":"jsonb","multibanco":"jsonb","name":"text","naver_pay":"jsonb","nz_bank_account":"jsonb","oxxo":"jsonb","p24":"jsonb","parent":"text","pay_by_bank":"jsonb","payco":"jsonb","paynow":"jsonb","paypal":"jsonb","paypay":"jsonb","payto":"jsonb","pix":"jsonb","promptpay":"jsonb","revolut_pay":"jsonb","samsung_pay":"jsonb","satispay":"jsonb","scalapay":"jsonb","sepa_debit":"jsonb","sequra":"jsonb","sofort":"jsonb","sunbit":"jsonb","swish":"jsonb","twint":"jsonb","upi":"jsonb","us_bank_account":"jsonb","wechat_pay":"jsonb","wero":"jsonb","zip":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('payment_method_configurations'); end $$;
-- step

do $$ begin perform :schema._define_columns('payment_method_domains', $rules${"id":"ref","object":"text","amazon_pay":"jsonb","apple_pay":"jsonb","created":"bigint","domain_name":"text","enabled":"boolean","google_pay":"jsonb","klarna":"jsonb","link":"jsonb","livemode":"boolean","paypal":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('payment_method_domains'); end $$;
-- step

do $$ begin perform :schema._define_columns('apple_pay_domains', $rules${"id":"ref","object":"text","created":"bigint","domain_name":"text","livemode":"boolean"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('apple_pay_domains'); end $$;
-- step

do $$ begin perform :schema._define_columns('three_d_secure_authentications', $rules${"id":"ref","object":"text","acquirer_details":"jsonb","amount":"bigint","challenge_url":"text","channel":"jsonb","created":"bigint","currency":"text","directory_server":"text","fingerprinting_url":"text","flow_preference":"jsonb","future_usage":"jsonb","livemode":"boolean","message_category":"text","metadata":"jsonb","outcome":"text","outcome_details":"jsonb","payment_method":"ref","reason":"text","shipping_address":"jsonb","status":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('three_d_secure_authentications'); end $$;
-- step

do $$ begin perform :schema._define_columns('forwarding_requests', $rules${"id":"ref","object":"text","created":"bigint","livemode":"boolean","metadata":"jsonb","payment_method":"text","replacements":"jsonb","request_context":"jsonb","request_details":"jsonb","response_details":"jsonb","url":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('forwarding_requests'); end $$;
-- step

do $$ begin perform :schema._define_columns('reserve_holds', $rules${"id":"ref","object":"text","amount":"bigint","amount_releasable":"bigint","created":"bigint","created_by":"text","currency":"text","destination":"text","is_releasable":"boolean","livemode":"boolean","metadata":"jsonb","reason":"text","release_details":"jsonb","release_schedule":"jsonb","reserve_plan":"ref","source_charge":"ref","source_type":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('reserve_holds'); end $$;
-- step

do $$ begin perform :schema._define_columns('reserve_plans', $rules${"id":"ref","object":"text","collection_threshold":"bigint","created":"bigint","created_by":"text","currency":"text","destination":"text","disabled_at":"bigint","fixed_release":"jsonb","livemode":"boolean","manual_release":"jsonb","metadata":"jsonb","percent":"numeric","rolling_release":"jsonb","status":"text","type":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('reserve_plans'); end $$;
-- step

do $$ begin perform :schema._define_columns('reserve_releases', $rules${"id":"ref","object":"text","amount":"bigint","created":"bigint","created_by":"text","currency":"text","destination":"text","livemode":"boolean","metadata":"jsonb","reason":"text","released_at":"bigint","reserve_hold":"ref","reserve_plan":"ref","source_transaction":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('reserve_releases'); end $$;
-- step

do $$ begin perform :schema._define_columns('customer_balance_transactions', $rules${"id":"ref","object":"text","amount":"bigint","checkout_session":"ref","created":"bigint","credit_note":"ref","currency":"text","customer":"ref","customer_account":"text","description":"text","ending_balance":"bigint","invoice":"ref","livemode":"boolean","metadata":"jsonb","type":"text"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('customer_balance_transactions', 'invoice'); end $$;
do $$ begin perform :schema._add_default_policy('customer_balance_transactions'); end $$;
-- step

do $$ begin perform :schema._define_columns('credit_balance_transactions', $rules${"id":"ref","object":"text","created":"bigint","credit":"jsonb","credit_grant":"ref","debit":"jsonb","effective_at":"bigint","livemode":"boolean","test_clock":"ref","type":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('credit_balance_transactions'); end $$;
-- step

do $$ begin perform :schema._define_columns('billing_alerts', $rules${"id":"ref","object":"text","alert_type":"text","livemode":"boolean","status":"text","title":"text","usage_threshold":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('billing_alerts'); end $$;
-- step

do $$ begin perform :schema._define_columns('billing_feedback_options', $rules${"id":"ref","object":"text","description":"text","livemode":"boolean","status":"text","status_transitions":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('billing_feedback_options'); end $$;
-- step

do $$ begin perform :schema._define_columns('invoice_rendering_templates', $rules${"id":"ref","object":"text","created":"bigint","livemode":"boolean","metadata":"jsonb","nickname":"text","status":"text","version":"bigint"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('invoice_rendering_templates'); end $$;
-- step

do $$ begin perform :schema._define_columns('portal_sessions', $rules${"id":"ref","object":"text","after_expiration":"jsonb","configuration":"ref","created":"bigint","customer":"ref","customer_account":"text","flow":"jsonb","livemode":"boolean","locale":"text","on_behalf_of":"text","return_url":"text"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('portal_sessions', 'customer'); end $$;
do $$ begin perform :schema._add_default_policy('portal_sessions'); end $$;
-- step

do $$ begin perform :schema._define_columns('product_features', $rules${"id":"ref","object":"text","entitlement_feature":"jsonb","livemode":"boolean","product":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('product_features', 'product'); end $$;
do $$ begin perform :schema._add_default_policy('product_features'); end $$;
-- step

do $$ begin perform :schema._define_columns('trial_offers', $rules${"id":"ref","object":"text","active":"boolean","duration":"jsonb","end_behavior":"jsonb","livemode":"boolean","nickname":"text","price":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('trial_offers', 'price'); end $$;
do $$ begin perform :schema._add_default_policy('trial_offers'); end $$;
-- step

do $$ begin perform :schema._define_columns('test_clocks', $rules${"id":"ref","object":"text","created":"bigint","deletes_after":"bigint","frozen_time":"bigint","livemode":"boolean","name":"text","status":"text","status_details":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('test_clocks'); end $$;
-- step

do $$ begin perform :schema._define_columns('upcoming_invoices', $rules${"id":"ref","object":"text","account_country":"text","account_name":"text","account_tax_ids":"jsonb","amount_due":"bigint","amount_overpaid":"bigint","amount_paid":"bigint","amount_paid_off_stripe":"bigint","amount_remaining":"bigint","amount_shipping":"bigint","application":"ref","attempt_count":"bigint","attempted":"boolean","auto_advance":"boolean","automatic_tax":"jsonb","automatically_finalizes_at":"bigint","billing_reason":"text","collection_method":"text","created":"bigint","currency":"text","custom_fields":"jsonb","customer":"ref","customer_account":"text","customer_address":"jsonb","customer_email":"text","customer_name":"text","customer_phone":"text","customer_shipping":"jsonb","customer_tax_exempt":"text","customer_tax_ids":"jsonb","default_payment_method":"ref","default_source":"ref","default_tax_rates":"jsonb","description":"text","discounts":"jsonb","due_date":"bigint","effective_at":"bigint","ending_balance":"bigint","footer":"text","from_invoice":"jsonb","hosted_invoice_url":"text","invoice_pdf":"text","issuer":"jsonb","last_finalization_error":"jsonb","latest_revision":"ref","lines":"jsonb","livemode":"boolean","metadata":"jsonb","next_payment_attempt":"bigint","number":"text","on_behalf_of":"ref","parent":"jsonb","payment_settings":"jsonb","payments":"jsonb","period_end":"bigint","period_start":"bigint","post_payment_credit_notes_amount":"bigint","pre_payment_credit_notes_amount":"bigint","receipt_number":"text","rendering":"jsonb","shipping_cost":"jsonb","shipping_details":"jsonb","starting_balance":"bigint","statement_descriptor":"text","status":"text","status_details":"jsonb","status_transitions":"jsonb","subtotal":"bigint","subtotal_excluding_tax":"bigint","test_clock":"ref","threshold_reason":"jsonb","total":"bigint","total_discount_amounts":"jsonb","total_excluding_tax":"bigint","total_pretax_credit_amounts":"jsonb","total_taxes":"jsonb","webhooks_delivered_at":"bigint","subscription":{"kind":"ref","movedTo":"parent.subscription_details.subscription"}}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('upcoming_invoices', 'customer'); end $$;
do $$ begin perform :schema._drop_unused_index('upcoming_invoices', 'subscription'); end $$;
do $$ begin perform :schema._add_default_policy('upcoming_invoices'); end $$;
-- step

do $$ begin perform :schema._define_columns('persons', $rules${"id":"ref","object":"text","account":"ref","additional_tos_acceptances":"jsonb","address":"jsonb","address_kana":"jsonb","address_kanji":"jsonb","created":"bigint","dob":"jsonb","email":"text","first_name":"text","first_name_kana":"text","first_name_kanji":"text","full_name_aliases":"jsonb","future_requirements":"jsonb","gender":"text","id_number_provided":"boolean","id_number_secondary_provided":"boolean","last_name":"text","last_name_kana":"text","last_name_kanji":"text","maiden_name":"text","metadata":"jsonb","nationality":"text","phone":"text","political_exposure":"text","registered_address":"jsonb","relationship":"jsonb","requirements":"jsonb","ssn_last_4_provided":"boolean","us_cfpb_data":"jsonb","verification":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('persons', 'account'); end $$;
do $$ begin perform :schema._add_default_policy('persons'); end $$;
-- step

do $$ begin perform :schema._define_columns('external_accounts', $rules${"id":"ref","object":"text","account":"ref","account_holder_name":"text","account_holder_type":"text","account_type":"text","available_payout_methods":"jsonb","bank_name":"text","country":"text","currency":"text","customer":"ref","default_for_currency":"boolean","fingerprint":"text","future_requirements":"jsonb","last4":"text","metadata":"jsonb","requirements":"jsonb","routing_number":"text","status":"text","address_city":"text","address_country":"text","address_line1":"text","address_line1_check":"text","address_line2":"text","address_state":"text","address_zip":"text","address_zip_check":"text","allow_redisplay":"text","brand":"text","cvc_check":"text","description":"text","dynamic_last4":"text","exp_month":"bigint","exp_year":"bigint","funding":"text","iin":"text","issuer":"text","name":"text","networks":"jsonb","regulated_status":"text","tokenization_method":"text"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('external_accounts', 'customer'); end $$;
do $$ begin perform :schema._add_default_policy('external_accounts'); end $$;
-- step

do $$ begin perform :schema._define_columns('capabilities', $rules${"id":"ref","object":"text","account":"ref","future_requirements":"jsonb","requested":"boolean","requested_at":"bigint","requirements":"jsonb","status":"text"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('capabilities', 'account'); end $$;
do $$ begin perform :schema._add_default_policy('capabilities'); end $$;
-- step

do $$ begin perform :schema._define_columns('transfers', $rules${"id":"ref","object":"text","amount":"bigint","amount_reversed":"bigint","balance_transaction":"ref","created":"bigint","currency":"text","description":"text","destination":"ref","destination_payment":"ref","livemode":"boolean","metadata":"jsonb","reversals":"jsonb","reversed":"boolean","source_transaction":"ref","source_type":"text","transfer_group":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('transfers'); end $$;
-- step

do $$ begin perform :schema._define_columns('transfer_reversals', $rules${"id":"ref","object":"text","amount":"bigint","balance_transaction":"ref","created":"bigint","currency":"text","destination_payment_refund":"ref","metadata":"jsonb","source_refund":"ref","transfer":"ref"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('transfer_reversals'); end $$;
-- step

do $$ begin perform :schema._define_columns('application_fees', $rules${"id":"ref","object":"text","account":"ref","amount":"bigint","amount_refunded":"bigint","application":"ref","balance_transaction":"ref","charge":"ref","created":"bigint","currency":"text","fee_source":"jsonb","livemode":"boolean","originating_transaction":"ref","refunded":"boolean","refunds":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('application_fees', 'charge'); end $$;
do $$ begin perform :schema._add_default_policy('application_fees'); end $$;
-- step

do $$ begin perform :schema._define_columns('application_fee_refunds', $rules${"id":"ref","object":"text","amount":"bigint","balance_transaction":"ref","created":"bigint","currency":"text","fee":"ref","metadata":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('application_fee_refunds'); end $$;
-- step

do $$ begin perform :schema._define_columns('topups', $rules${"id":"ref","object":"text","amount":"bigint","balance_transaction":"ref","created":"bigint","currency":"text","description":"text","expected_availability_date":"bigint","failure_code":"text","failure_message":"text","initiated_by":"text","livemode":"boolean","metadata":"jsonb","payment_method":"ref","payment_method_options":"jsonb","source":"jsonb","statement_descriptor":"text","status":"text","transfer_group":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('topups'); end $$;
-- step

do $$ begin perform :schema._define_columns('app_installs', $rules${"id":"ref","object":"text","account":"text","app":"text","approval_required":"boolean","channel":"text","content_security_policy_granted":"jsonb","content_security_policy_pending":"jsonb","created":"bigint","created_by":"text","endpoints_granted":"jsonb","endpoints_pending":"jsonb","livemode":"boolean","permissions_granted":"jsonb","permissions_pending":"jsonb","status":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('app_installs'); end $$;
-- step

do $$ begin perform :schema._define_columns('radar_value_lists', $rules${"id":"ref","object":"text","alias":"text","created":"bigint","created_by":"text","item_type":"text","list_items":"jsonb","livemode":"boolean","metadata":"jsonb","name":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('radar_value_lists'); end $$;
-- step

do $$ begin perform :schema._define_columns('radar_value_list_items', $rules${"id":"ref","object":"text","created":"bigint","created_by":"text","livemode":"boolean","value":"text","value_list":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('radar_value_list_items', 'value_list'); end $$;
do $$ begin perform :schema._add_default_policy('radar_value_list_items'); end $$;
-- step

do $$ begin perform :schema._define_columns('tax_settings', $rules${"id":"ref","object":"text","defaults":"jsonb","head_office":"jsonb","livemode":"boolean","status":"text","status_details":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('tax_settings'); end $$;
-- step

do $$ begin perform :schema._define_columns('tax_registrations', $rules${"id":"ref","object":"text","active_from":"bigint","country":"text","country_options":"jsonb","created":"bigint","expires_at":"bigint","livemode":"boolean","status":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('tax_registrations'); end $$;
-- step

do $$ begin perform :schema._define_columns('tax_codes', $rules${"id":"ref","object":"text","description":"text","name":"text","requirements":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('tax_codes'); end $$;
-- step

do $$ begin perform :schema._define_columns('issuing_authorizations', $rules${"id":"ref","object":"text","amount":"bigint","amount_details":"jsonb","approved":"boolean","authorization_method":"text","balance_transactions":"jsonb","card":"jsonb","card_presence":"text","cardholder":"ref","created":"bigint","currency":"text","fleet":"jsonb","fraud_challenges":"jsonb","fuel":"jsonb","livemode":"boolean","merchant_amount":"bigint","merchant_currency":"text","merchant_data":"jsonb","metadata":"jsonb","network_data":"jsonb","pending_request":"jsonb","request_history":"jsonb","status":"text","token":"ref","transactions":"jsonb","treasury":"jsonb","verification_data":"jsonb","verified_by_fraud_challenge":"boolean","wallet":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('issuing_authorizations'); end $$;
-- step

do $$ begin perform :schema._define_columns('issuing_cardholders', $rules${"id":"ref","object":"text","billing":"jsonb","company":"jsonb","created":"bigint","email":"text","individual":"jsonb","livemode":"boolean","metadata":"jsonb","name":"text","phone_number":"text","preferred_locales":"jsonb","requirements":"jsonb","spending_controls":"jsonb","status":"text","type":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('issuing_cardholders'); end $$;
-- step

do $$ begin perform :schema._define_columns('issuing_cards', $rules${"id":"ref","object":"text","brand":"text","cancellation_reason":"text","cardholder":"jsonb","created":"bigint","currency":"text","exp_month":"bigint","exp_year":"bigint","financial_account":"text","last4":"text","latest_fraud_warning":"jsonb","lifecycle_controls":"jsonb","livemode":"boolean","metadata":"jsonb","personalization_design":"ref","replaced_by":"ref","replacement_for":"ref","replacement_reason":"text","second_line":"text","shipping":"jsonb","spending_controls":"jsonb","status":"text","type":"text","wallets":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('issuing_cards'); end $$;
-- step

do $$ begin perform :schema._define_columns('issuing_disputes', $rules${"id":"ref","object":"text","amount":"bigint","balance_transactions":"jsonb","created":"bigint","currency":"text","evidence":"jsonb","livemode":"boolean","loss_reason":"text","metadata":"jsonb","status":"text","transaction":"ref","treasury":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('issuing_disputes'); end $$;
-- step

do $$ begin perform :schema._define_columns('issuing_transactions', $rules${"id":"ref","object":"text","amount":"bigint","amount_details":"jsonb","authorization":"ref","balance_transaction":"ref","card":"ref","cardholder":"ref","created":"bigint","currency":"text","dispute":"ref","livemode":"boolean","merchant_amount":"bigint","merchant_currency":"text","merchant_data":"jsonb","metadata":"jsonb","network_data":"jsonb","purchase_details":"jsonb","token":"ref","treasury":"jsonb","type":"text","wallet":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('issuing_transactions'); end $$;
-- step

do $$ begin perform :schema._define_columns('issuing_tokens', $rules${"id":"ref","object":"text","card":"ref","created":"bigint","device_fingerprint":"text","last4":"text","livemode":"boolean","network":"text","network_data":"jsonb","network_updated_at":"bigint","status":"text","wallet_provider":"text"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('issuing_tokens', 'card'); end $$;
do $$ begin perform :schema._add_default_policy('issuing_tokens'); end $$;
-- step

do $$ begin perform :schema._define_columns('issuing_personalization_designs', $rules${"id":"ref","object":"text","card_logo":"ref","carrier_text":"jsonb","created":"bigint","livemode":"boolean","lookup_key":"text","metadata":"jsonb","name":"text","physical_bundle":"ref","preferences":"jsonb","rejection_reasons":"jsonb","status":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('issuing_personalization_designs'); end $$;
-- step

do $$ begin perform :schema._define_columns('issuing_physical_bundles', $rules${"id":"ref","object":"text","features":"jsonb","livemode":"boolean","name":"text","status":"text","type":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('issuing_physical_bundles'); end $$;
-- step

do $$ begin perform :schema._define_columns('terminal_configurations', $rules${"id":"ref","object":"text","bbpos_wisepad3":"jsonb","bbpos_wisepos_e":"jsonb","cellular":"jsonb","is_account_default":"boolean","livemode":"boolean","name":"text","offline":"jsonb","reader_security":"jsonb","reboot_window":"jsonb","stripe_s700":"jsonb","stripe_s710":"jsonb","stripe_t600":"jsonb","tipping":"jsonb","verifone_m425":"jsonb","verifone_p400":"jsonb","verifone_p630":"jsonb","verifone_ux700":"jsonb","verifone_v660p":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('terminal_configurations'); end $$;
-- step

do $$ begin perform :schema._define_columns('terminal_locations', $rules${"id":"ref","object":"text","address":"jsonb","address_kana":"jsonb","address_kanji":"jsonb","configuration_overrides":"text","device_deploy_group_details":"jsonb","device_deploy_groups":"jsonb","display_name":"text","display_name_kana":"text","display_name_kanji":"text","livemode":"boolean","metadata":"jsonb","phone":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('terminal_locations'); end $$;
-- step

do $$ begin perform :schema._define_columns('terminal_readers', $rules${"id":"ref","object":"text","action":"jsonb","deployment_details":"jsonb","device_deploy_group":"ref","device_sw_version":"text","device_type":"text","ip_address":"text","label":"text","last_reported_at":"bigint","last_seen_at":"bigint","livemode":"boolean","location":"ref","metadata":"jsonb","serial_number":"text","software":"jsonb","status":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('terminal_readers'); end $$;
-- step

do $$ begin perform :schema._define_columns('terminal_deploy_plans', $rules${"id":"ref","object":"text","activated_rollout_stages":"jsonb","created":"bigint","current_rollout_stage":"jsonb","description":"text","device_asset_versions_to_install":"jsonb","device_assets_to_uninstall":"jsonb","device_deploy_group":"text","install_deploy_statuses":"jsonb","livemode":"boolean","mandatory_update_configuration":"jsonb","name":"text","preferred_device_assets":"jsonb","rollout_percentages":"jsonb","status":"text","total_device_count":"bigint","uninstall_deploy_statuses":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('terminal_deploy_plans'); end $$;
-- step

do $$ begin perform :schema._define_columns('terminal_device_deploy_groups', $rules${"id":"ref","object":"text","compatible_device_types":"jsonb","connected_devices_last_24_hours_count":"bigint","created":"bigint","current_device_asset_versions":"jsonb","is_default":"boolean","livemode":"boolean","name":"text","preferred_device_assets":"jsonb","total_device_count":"bigint"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('terminal_device_deploy_groups'); end $$;
-- step

do $$ begin perform :schema._define_columns('terminal_device_assets', $rules${"id":"ref","object":"text","android_apk":"jsonb","created":"bigint","livemode":"boolean","name":"text","status":"text","type":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('terminal_device_assets'); end $$;
-- step

do $$ begin perform :schema._define_columns('terminal_device_asset_versions', $rules${"id":"ref","object":"text","android_apk":"jsonb","compatible_device_types":"jsonb","created":"bigint","device_asset":"ref","file":"text","livemode":"boolean","status":"text","type":"text"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('terminal_device_asset_versions', 'device_asset'); end $$;
do $$ begin perform :schema._add_default_policy('terminal_device_asset_versions'); end $$;
-- step

do $$ begin perform :schema._define_columns('identity_verification_sessions', $rules${"id":"ref","object":"text","client_reference_id":"text","created":"bigint","last_error":"jsonb","last_verification_report":"ref","livemode":"boolean","metadata":"jsonb","options":"jsonb","provided_details":"jsonb","redaction":"jsonb","related_customer":"text","related_customer_account":"text","related_person":"jsonb","status":"text","type":"text","verification_flow":"text","verified_outputs":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('identity_verification_sessions'); end $$;
-- step

do $$ begin perform :schema._define_columns('identity_verification_reports', $rules${"id":"ref","object":"text","client_reference_id":"text","created":"bigint","document":"jsonb","email":"jsonb","id_number":"jsonb","livemode":"boolean","options":"jsonb","phone":"jsonb","selfie":"jsonb","type":"text","verification_flow":"text","verification_session":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('identity_verification_reports'); end $$;
-- step

do $$ begin perform :schema._define_columns('treasury_financial_accounts', $rules${"id":"ref","object":"text","active_features":"jsonb","balance":"jsonb","country":"text","created":"bigint","features":"jsonb","financial_addresses":"jsonb","is_default":"boolean","livemode":"boolean","metadata":"jsonb","nickname":"text","pending_features":"jsonb","platform_restrictions":"jsonb","restricted_features":"jsonb","status":"text","status_details":"jsonb","supported_currencies":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('treasury_financial_accounts'); end $$;
-- step

do $$ begin perform :schema._define_columns('treasury_credit_reversals', $rules${"id":"ref","object":"text","amount":"bigint","created":"bigint","currency":"text","financial_account":"ref","hosted_regulatory_receipt_url":"text","livemode":"boolean","metadata":"jsonb","network":"text","received_credit":"text","status":"text","status_transitions":"jsonb","transaction":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('treasury_credit_reversals', 'financial_account'); end $$;
do $$ begin perform :schema._add_default_policy('treasury_credit_reversals'); end $$;
-- step

do $$ begin perform :schema._define_columns('treasury_debit_reversals', $rules${"id":"ref","object":"text","amount":"bigint","created":"bigint","currency":"text","financial_account":"ref","hosted_regulatory_receipt_url":"text","linked_flows":"jsonb","livemode":"boolean","metadata":"jsonb","network":"text","received_debit":"text","status":"text","status_transitions":"jsonb","transaction":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('treasury_debit_reversals', 'financial_account'); end $$;
do $$ begin perform :schema._add_default_policy('treasury_debit_reversals'); end $$;
-- step

do $$ begin perform :schema._define_columns('treasury_inbound_transfers', $rules${"id":"ref","object":"text","amount":"bigint","cancelable":"boolean","created":"bigint","currency":"text","description":"text","failure_details":"jsonb","financial_account":"ref","hosted_regulatory_receipt_url":"text","linked_flows":"jsonb","livemode":"boolean","metadata":"jsonb","origin_payment_method":"text","origin_payment_method_details":"jsonb","returned":"boolean","statement_descriptor":"text","status":"text","status_transitions":"jsonb","transaction":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('treasury_inbound_transfers', 'financial_account'); end $$;
do $$ begin perform :schema._add_default_policy('treasury_inbound_transfers'); end $$;
-- step

do $$ begin perform :schema._define_columns('treasury_outbound_payments', $rules${"id":"ref","object":"text","amount":"bigint","cancelable":"boolean","created":"bigint","currency":"text","customer":"ref","description":"text","destination_payment_method":"text","destination_payment_method_details":"jsonb","end_user_details":"jsonb","expected_arrival_date":"bigint","financial_account":"ref","hosted_regulatory_receipt_url":"text","livemode":"boolean","metadata":"jsonb","returned_details":"jsonb","statement_descriptor":"text","status":"text","status_transitions":"jsonb","tracking_details":"jsonb","transaction":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('treasury_outbound_payments', 'customer'); end $$;
do $$ begin perform :schema._drop_unused_index('treasury_outbound_payments', 'financial_account'); end $$;
do $$ begin perform :schema._add_default_policy('treasury_outbound_payments'); end $$;
-- step

do $$ begin perform :schema._define_columns('treasury_outbound_transfers', $rules${"id":"ref","object":"text","amount":"bigint","cancelable":"boolean","created":"bigint","currency":"text","description":"text","destination_payment_method":"text","destination_payment_method_details":"jsonb","expected_arrival_date":"bigint","financial_account":"ref","hosted_regulatory_receipt_url":"text","livemode":"boolean","metadata":"jsonb","returned_details":"jsonb","statement_descriptor":"text","status":"text","status_transitions":"jsonb","tracking_details":"jsonb","transaction":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('treasury_outbound_transfers', 'financial_account'); end $$;
do $$ begin perform :schema._add_default_policy('treasury_outbound_transfers'); end $$;
-- step

do $$ begin perform :schema._define_columns('treasury_received_credits', $rules${"id":"ref","object":"text","amount":"bigint","created":"bigint","currency":"text","description":"text","failure_code":"text","financial_account":"ref","hosted_regulatory_receipt_url":"text","initiating_payment_method_details":"jsonb","linked_flows":"jsonb","livemode":"boolean","network":"text","reversal_details":"jsonb","status":"text","transaction":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('treasury_received_credits', 'financial_account'); end $$;
do $$ begin perform :schema._add_default_policy('treasury_received_credits'); end $$;
-- step

do $$ begin perform :schema._define_columns('treasury_received_debits', $rules${"id":"ref","object":"text","amount":"bigint","created":"bigint","currency":"text","description":"text","failure_code":"text","financial_account":"ref","hosted_regulatory_receipt_url":"text","initiating_payment_method_details":"jsonb","linked_flows":"jsonb","livemode":"boolean","network":"text","reversal_details":"jsonb","status":"text","transaction":"ref"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('treasury_received_debits', 'financial_account'); end $$;
do $$ begin perform :schema._add_default_policy('treasury_received_debits'); end $$;
-- step

do $$ begin perform :schema._define_columns('treasury_transactions', $rules${"id":"ref","object":"text","amount":"bigint","balance_impact":"jsonb","created":"bigint","currency":"text","description":"text","entries":"jsonb","financial_account":"ref","flow":"text","flow_details":"jsonb","flow_type":"text","livemode":"boolean","status":"text","status_transitions":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('treasury_transactions', 'financial_account'); end $$;
do $$ begin perform :schema._add_default_policy('treasury_transactions'); end $$;
-- step

do $$ begin perform :schema._define_columns('treasury_transaction_entries', $rules${"id":"ref","object":"text","balance_impact":"jsonb","created":"bigint","currency":"text","effective_at":"bigint","financial_account":"ref","flow":"text","flow_details":"jsonb","flow_type":"text","livemode":"boolean","transaction":"ref","type":"text"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('treasury_transaction_entries', 'financial_account'); end $$;
do $$ begin perform :schema._add_default_policy('treasury_transaction_entries'); end $$;
-- step

do $$ begin perform :schema._define_columns('financial_connections_accounts', $rules${"id":"ref","object":"text","account_holder":"jsonb","account_numbers":"jsonb","balance":"jsonb","balance_refresh":"jsonb","category":"text","created":"bigint","display_name":"text","institution_name":"text","last4":"text","livemode":"boolean","ownership":"ref","ownership_refresh":"jsonb","permissions":"jsonb","status":"text","status_details":"jsonb","subcategory":"text","subscriptions":"jsonb","supported_payment_method_types":"jsonb","transaction_refresh":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('financial_connections_accounts'); end $$;
-- step

do $$ begin perform :schema._define_columns('financial_connections_transactions', $rules${"id":"ref","object":"text","account":"ref","amount":"bigint","currency":"text","description":"text","livemode":"boolean","status":"text","status_transitions":"jsonb","transacted_at":"bigint","transaction_refresh":"text","updated":"bigint"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('financial_connections_transactions', 'account'); end $$;
do $$ begin perform :schema._add_default_policy('financial_connections_transactions'); end $$;
-- step

do $$ begin perform :schema._define_columns('financial_connections_authorizations', $rules${"id":"ref","object":"text","institution_name":"text","livemode":"boolean","status":"text","status_details":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('financial_connections_authorizations'); end $$;
-- step

do $$ begin perform :schema._define_columns('climate_orders', $rules${"id":"ref","object":"text","amount_fees":"bigint","amount_subtotal":"bigint","amount_total":"bigint","beneficiary":"jsonb","canceled_at":"bigint","cancellation_reason":"text","certificate":"text","confirmed_at":"bigint","created":"bigint","currency":"text","delayed_at":"bigint","delivered_at":"bigint","delivery_details":"jsonb","expected_delivery_year":"bigint","livemode":"boolean","metadata":"jsonb","metric_tons":"numeric","product":"ref","product_substituted_at":"bigint","status":"text"}$rules$); end $$;
do $$ begin perform :schema._drop_unused_index('climate_orders', 'product'); end $$;
do $$ begin perform :schema._add_default_policy('climate_orders'); end $$;
-- step

do $$ begin perform :schema._define_columns('climate_products', $rules${"id":"ref","object":"text","created":"bigint","current_prices_per_metric_ton":"jsonb","delivery_year":"bigint","livemode":"boolean","metric_tons_available":"numeric","name":"text","suppliers":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('climate_products'); end $$;
-- step

do $$ begin perform :schema._define_columns('climate_suppliers', $rules${"id":"ref","object":"text","info_url":"text","livemode":"boolean","locations":"jsonb","name":"text","removal_pathway":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('climate_suppliers'); end $$;
-- step

do $$ begin perform :schema._define_columns('files', $rules${"id":"ref","object":"text","created":"bigint","expires_at":"bigint","filename":"text","links":"jsonb","purpose":"text","size":"bigint","title":"text","type":"text","url":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('files'); end $$;
-- step

do $$ begin perform :schema._define_columns('file_links', $rules${"id":"ref","object":"text","created":"bigint","expired":"boolean","expires_at":"bigint","file":"ref","livemode":"boolean","metadata":"jsonb","url":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('file_links'); end $$;
-- step

do $$ begin perform :schema._define_columns('report_runs', $rules${"id":"ref","object":"text","created":"bigint","error":"text","livemode":"boolean","parameters":"jsonb","report_type":"text","result":"jsonb","status":"text","succeeded_at":"bigint"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('report_runs'); end $$;
-- step

do $$ begin perform :schema._define_columns('report_types', $rules${"id":"ref","object":"text","data_available_end":"bigint","data_available_start":"bigint","default_columns":"jsonb","livemode":"boolean","name":"text","updated":"bigint","version":"bigint"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('report_types'); end $$;
-- step

do $$ begin perform :schema._define_columns('scheduled_query_runs', $rules${"id":"ref","object":"text","created":"bigint","data_load_time":"bigint","error":"jsonb","file":"jsonb","livemode":"boolean","result_available_until":"bigint","sql":"text","status":"text","title":"text"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('scheduled_query_runs'); end $$;
-- step

do $$ begin perform :schema._define_columns('country_specs', $rules${"id":"ref","object":"text","default_currency":"text","supported_bank_account_currencies":"jsonb","supported_payment_currencies":"jsonb","supported_payment_methods":"jsonb","supported_transfer_countries":"jsonb","verification_fields":"jsonb"}$rules$); end $$;
do $$ begin perform :schema._add_default_policy('country_specs'); end $$;
-- step
