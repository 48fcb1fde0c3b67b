-- Written by `npm run generate` from the catalog. scripts/generate/row-functions.ts says why.
-- Gives one stored row its new state.
create or replace function :schema._update_row(object text, account text, c :schema._change) returns void
language plpgsql set search_path = "$user", public, extensions as $$
#variable_conflict use_variable
begin
  case left(object, 1)
    when 'p' then case object
      when 'products' then update :schema.products t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'prices' then update :schema.prices t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'plans' then update :schema.plans t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'promotion_codes' then update :schema.promotion_codes t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'payment_methods' then update :schema.payment_methods t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'payment_intents' then update :schema.payment_intents t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'payouts' then update :schema.payouts t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'portal_configurations' then update :schema.portal_configurations t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'payment_links' then update :schema.payment_links t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'payment_link_line_items' then update :schema.payment_link_line_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.payment_link = c.parent;
      when 'payment_intent_line_items' then update :schema.payment_intent_line_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.payment_intent = c.parent;
      when 'payment_records' then update :schema.payment_records t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'payment_attempt_records' then update :schema.payment_attempt_records t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'payment_method_configurations' then update :schema.payment_method_configurations t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'payment_method_domains' then update :schema.payment_method_domains t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'portal_sessions' then update :schema.portal_sessions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'product_features' then update :schema.product_features t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'persons' then update :schema.persons t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'c' then case object
      when 'coupons' then update :schema.coupons t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'customers' then update :schema.customers t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'charges' then update :schema.charges t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'credit_notes' then update :schema.credit_notes t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'credit_note_line_items' then update :schema.credit_note_line_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.credit_note = c.parent;
      when 'credit_grants' then update :schema.credit_grants t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'checkout_sessions' then update :schema.checkout_sessions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'checkout_session_line_items' then update :schema.checkout_session_line_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.checkout_session = c.parent;
      when 'cash_balances' then update :schema.cash_balances t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'customer_cash_balance_transactions' then update :schema.customer_cash_balance_transactions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'customer_sources' then update :schema.customer_sources t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'customer_balance_transactions' then update :schema.customer_balance_transactions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'credit_balance_transactions' then update :schema.credit_balance_transactions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'capabilities' then update :schema.capabilities t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.account = c.parent;
      when 'climate_orders' then update :schema.climate_orders t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'climate_products' then update :schema.climate_products t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'climate_suppliers' then update :schema.climate_suppliers t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'country_specs' then update :schema.country_specs t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 't' then case object
      when 'tax_rates' then update :schema.tax_rates t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'tax_ids' then update :schema.tax_ids t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'three_d_secure_authentications' then update :schema.three_d_secure_authentications t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'trial_offers' then update :schema.trial_offers t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'test_clocks' then update :schema.test_clocks t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'transfers' then update :schema.transfers t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'transfer_reversals' then update :schema.transfer_reversals t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.transfer = c.parent;
      when 'topups' then update :schema.topups t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'tax_settings' then update :schema.tax_settings t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'tax_registrations' then update :schema.tax_registrations t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'tax_codes' then update :schema.tax_codes t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'terminal_configurations' then update :schema.terminal_configurations t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'terminal_locations' then update :schema.terminal_locations t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'terminal_readers' then update :schema.terminal_readers t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'terminal_deploy_plans' then update :schema.terminal_deploy_plans t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'terminal_device_deploy_groups' then update :schema.terminal_device_deploy_groups t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'terminal_device_assets' then update :schema.terminal_device_assets t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'terminal_device_asset_versions' then update :schema.terminal_device_asset_versions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_financial_accounts' then update :schema.treasury_financial_accounts t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_credit_reversals' then update :schema.treasury_credit_reversals t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_debit_reversals' then update :schema.treasury_debit_reversals t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_inbound_transfers' then update :schema.treasury_inbound_transfers t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_outbound_payments' then update :schema.treasury_outbound_payments t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_outbound_transfers' then update :schema.treasury_outbound_transfers t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_received_credits' then update :schema.treasury_received_credits t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_received_debits' then update :schema.treasury_received_debits t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_transactions' then update :schema.treasury_transactions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_transaction_entries' then update :schema.treasury_transaction_entries t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 's' then case object
      when 'shipping_rates' then update :schema.shipping_rates t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'setup_intents' then update :schema.setup_intents t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'subscriptions' then update :schema.subscriptions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'subscription_items' then update :schema.subscription_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.subscription = c.parent;
      when 'subscription_schedules' then update :schema.subscription_schedules t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'sources' then update :schema.sources t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'source_transactions' then update :schema.source_transactions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'source_mandate_notifications' then update :schema.source_mandate_notifications t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'setup_attempts' then update :schema.setup_attempts t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'scheduled_query_runs' then update :schema.scheduled_query_runs t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'f' then case object
      when 'features' then update :schema.features t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'forwarding_requests' then update :schema.forwarding_requests t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'financial_connections_accounts' then update :schema.financial_connections_accounts t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'financial_connections_transactions' then update :schema.financial_connections_transactions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'financial_connections_authorizations' then update :schema.financial_connections_authorizations t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'files' then update :schema.files t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'file_links' then update :schema.file_links t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'a' then case object
      when 'accounts' then update :schema.accounts t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'active_entitlement_summaries' then update :schema.active_entitlement_summaries t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'active_entitlements' then update :schema.active_entitlements t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.customer = c.parent;
      when 'apple_pay_domains' then update :schema.apple_pay_domains t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'application_fees' then update :schema.application_fees t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'application_fee_refunds' then update :schema.application_fee_refunds t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.fee = c.parent;
      when 'app_installs' then update :schema.app_installs t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'r' then case object
      when 'refunds' then update :schema.refunds t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'reviews' then update :schema.reviews t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'reserve_holds' then update :schema.reserve_holds t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'reserve_plans' then update :schema.reserve_plans t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'reserve_releases' then update :schema.reserve_releases t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'radar_value_lists' then update :schema.radar_value_lists t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'radar_value_list_items' then update :schema.radar_value_list_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'report_runs' then update :schema.report_runs t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'report_types' then update :schema.report_types t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'd' then case object
      when 'disputes' then update :schema.disputes t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'discounts' then update :schema.discounts t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'e' then case object
      when 'early_fraud_warnings' then update :schema.early_fraud_warnings t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'external_accounts' then update :schema.external_accounts t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'b' then case object
      when 'balance_transactions' then update :schema.balance_transactions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'balances' then update :schema.balances t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'balance_settings' then update :schema.balance_settings t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'billing_alerts' then update :schema.billing_alerts t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'billing_feedback_options' then update :schema.billing_feedback_options t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'm' then case object
      when 'mandates' then update :schema.mandates t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'meters' then update :schema.meters t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'i' then case object
      when 'invoices' then update :schema.invoices t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'invoice_line_items' then update :schema.invoice_line_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.invoice = c.parent;
      when 'invoice_items' then update :schema.invoice_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'invoice_payments' then update :schema.invoice_payments t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'invoice_rendering_templates' then update :schema.invoice_rendering_templates t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'issuing_authorizations' then update :schema.issuing_authorizations t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'issuing_cardholders' then update :schema.issuing_cardholders t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'issuing_cards' then update :schema.issuing_cards t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'issuing_disputes' then update :schema.issuing_disputes t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'issuing_transactions' then update :schema.issuing_transactions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'issuing_tokens' then update :schema.issuing_tokens t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'issuing_personalization_designs' then update :schema.issuing_personalization_designs t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'issuing_physical_bundles' then update :schema.issuing_physical_bundles t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'identity_verification_sessions' then update :schema.identity_verification_sessions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'identity_verification_reports' then update :schema.identity_verification_reports t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'q' then case object
      when 'quotes' then update :schema.quotes t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'quote_line_items' then update :schema.quote_line_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.quote = c.parent;
    end case;
    when 'u' then case object
      when 'upcoming_invoices' then update :schema.upcoming_invoices t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
  end case;
end $$;
