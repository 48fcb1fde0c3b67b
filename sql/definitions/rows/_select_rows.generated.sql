-- Written by `npm run generate` from the catalog. scripts/generate/row-functions.ts says why.
-- The rows of the objects with these ids, or the children of those objects.
create or replace function :schema._select_rows(object text, account text, ids text[]) returns table (id text, parent text, data jsonb)
language plpgsql rows 10 set search_path = '' set enable_seqscan = off as $$
#variable_conflict use_variable
begin
  case left(object, 1)
    when 'p' then case object
      when 'products' then return query select t.id, null, t._raw_data from :schema.products t where t.id = any(ids) and t._account_id = account;
      when 'prices' then return query select t.id, null, t._raw_data from :schema.prices t where t.id = any(ids) and t._account_id = account;
      when 'plans' then return query select t.id, null, t._raw_data from :schema.plans t where t.id = any(ids) and t._account_id = account;
      when 'promotion_codes' then return query select t.id, null, t._raw_data from :schema.promotion_codes t where t.id = any(ids) and t._account_id = account;
      when 'payment_methods' then return query select t.id, null, t._raw_data from :schema.payment_methods t where t.id = any(ids) and t._account_id = account;
      when 'payment_intents' then return query select t.id, null, t._raw_data from :schema.payment_intents t where t.id = any(ids) and t._account_id = account;
      when 'payouts' then return query select t.id, null, t._raw_data from :schema.payouts t where t.id = any(ids) and t._account_id = account;
      when 'portal_configurations' then return query select t.id, null, t._raw_data from :schema.portal_configurations t where t.id = any(ids) and t._account_id = account;
      when 'payment_links' then return query select t.id, null, t._raw_data from :schema.payment_links t where t.id = any(ids) and t._account_id = account;
      when 'payment_link_line_items' then return query select t.id, t.payment_link, t._raw_data from :schema.payment_link_line_items t where t.payment_link = any(ids) and t._account_id = account;
      when 'payment_intent_line_items' then return query select t.id, t.payment_intent, t._raw_data from :schema.payment_intent_line_items t where t.id = any(ids) and t._account_id = account;
      when 'payment_records' then return query select t.id, null, t._raw_data from :schema.payment_records t where t.id = any(ids) and t._account_id = account;
      when 'payment_attempt_records' then return query select t.id, null, t._raw_data from :schema.payment_attempt_records t where t.id = any(ids) and t._account_id = account;
      when 'payment_method_configurations' then return query select t.id, null, t._raw_data from :schema.payment_method_configurations t where t.id = any(ids) and t._account_id = account;
      when 'payment_method_domains' then return query select t.id, null, t._raw_data from :schema.payment_method_domains t where t.id = any(ids) and t._account_id = account;
      when 'portal_sessions' then return query select t.id, null, t._raw_data from :schema.portal_sessions t where t.id = any(ids) and t._account_id = account;
      when 'product_features' then return query select t.id, null, t._raw_data from :schema.product_features t where t.id = any(ids) and t._account_id = account;
      when 'persons' then return query select t.id, null, t._raw_data from :schema.persons t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'c' then case object
      when 'coupons' then return query select t.id, null, t._raw_data from :schema.coupons t where t.id = any(ids) and t._account_id = account;
      when 'customers' then return query select t.id, null, t._raw_data from :schema.customers t where t.id = any(ids) and t._account_id = account;
      when 'charges' then return query select t.id, null, t._raw_data from :schema.charges t where t.id = any(ids) and t._account_id = account;
      when 'credit_notes' then return query select t.id, null, t._raw_data from :schema.credit_notes t where t.id = any(ids) and t._account_id = account;
      when 'credit_note_line_items' then return query select t.id, t.credit_note, t._raw_data from :schema.credit_note_line_items t where t.credit_note = any(ids) and t._account_id = account;
      when 'credit_grants' then return query select t.id, null, t._raw_data from :schema.credit_grants t where t.id = any(ids) and t._account_id = account;
      when 'checkout_sessions' then return query select t.id, null, t._raw_data from :schema.checkout_sessions t where t.id = any(ids) and t._account_id = account;
      when 'checkout_session_line_items' then return query select t.id, t.checkout_session, t._raw_data from :schema.checkout_session_line_items t where t.checkout_session = any(ids) and t._account_id = account;
      when 'cash_balances' then return query select t.id, null, t._raw_data from :schema.cash_balances t where t.id = any(ids) and t._account_id = account;
      when 'customer_cash_balance_transactions' then return query select t.id, null, t._raw_data from :schema.customer_cash_balance_transactions t where t.id = any(ids) and t._account_id = account;
      when 'customer_sources' then return query select t.id, null, t._raw_data from :schema.customer_sources t where t.id = any(ids) and t._account_id = account;
      when 'customer_balance_transactions' then return query select t.id, null, t._raw_data from :schema.customer_balance_transactions t where t.id = any(ids) and t._account_id = account;
      when 'credit_balance_transactions' then return query select t.id, null, t._raw_data from :schema.credit_balance_transactions t where t.id = any(ids) and t._account_id = account;
      when 'capabilities' then return query select t.id, t.account, t._raw_data from :schema.capabilities t where t.id = any(ids) and t._account_id = account;
      when 'climate_orders' then return query select t.id, null, t._raw_data from :schema.climate_orders t where t.id = any(ids) and t._account_id = account;
      when 'climate_products' then return query select t.id, null, t._raw_data from :schema.climate_products t where t.id = any(ids) and t._account_id = account;
      when 'climate_suppliers' then return query select t.id, null, t._raw_data from :schema.climate_suppliers t where t.id = any(ids) and t._account_id = account;
      when 'country_specs' then return query select t.id, null, t._raw_data from :schema.country_specs t where t.id = any(ids) and t._account_id = account;
    end case;
    when 't' then case object
      when 'tax_rates' then return query select t.id, null, t._raw_data from :schema.tax_rates t where t.id = any(ids) and t._account_id = account;
      when 'tax_ids' then return query select t.id, null, t._raw_data from :schema.tax_ids t where t.id = any(ids) and t._account_id = account;
      when 'three_d_secure_authentications' then return query select t.id, null, t._raw_data from :schema.three_d_secure_authentications t where t.id = any(ids) and t._account_id = account;
      when 'trial_offers' then return query select t.id, null, t._raw_data from :schema.trial_offers t where t.id = any(ids) and t._account_id = account;
      when 'test_clocks' then return query select t.id, null, t._raw_data from :schema.test_clocks t where t.id = any(ids) and t._account_id = account;
      when 'transfers' then return query select t.id, null, t._raw_data from :schema.transfers t where t.id = any(ids) and t._account_id = account;
      when 'transfer_reversals' then return query select t.id, t.transfer, t._raw_data from :schema.transfer_reversals t where t.transfer = any(ids) and t._account_id = account;
      when 'topups' then return query select t.id, null, t._raw_data from :schema.topups t where t.id = any(ids) and t._account_id = account;
      when 'tax_settings' then return query select t.id, null, t._raw_data from :schema.tax_settings t where t.id = any(ids) and t._account_id = account;
      when 'tax_registrations' then return query select t.id, null, t._raw_data from :schema.tax_registrations t where t.id = any(ids) and t._account_id = account;
      when 'tax_codes' then return query select t.id, null, t._raw_data from :schema.tax_codes t where t.id = any(ids) and t._account_id = account;
      when 'terminal_configurations' then return query select t.id, null, t._raw_data from :schema.terminal_configurations t where t.id = any(ids) and t._account_id = account;
      when 'terminal_locations' then return query select t.id, null, t._raw_data from :schema.terminal_locations t where t.id = any(ids) and t._account_id = account;
      when 'terminal_readers' then return query select t.id, null, t._raw_data from :schema.terminal_readers t where t.id = any(ids) and t._account_id = account;
      when 'terminal_deploy_plans' then return query select t.id, null, t._raw_data from :schema.terminal_deploy_plans t where t.id = any(ids) and t._account_id = account;
      when 'terminal_device_deploy_groups' then return query select t.id, null, t._raw_data from :schema.terminal_device_deploy_groups t where t.id = any(ids) and t._account_id = account;
      when 'terminal_device_assets' then return query select t.id, null, t._raw_data from :schema.terminal_device_assets t where t.id = any(ids) and t._account_id = account;
      when 'terminal_device_asset_versions' then return query select t.id, null, t._raw_data from :schema.terminal_device_asset_versions t where t.id = any(ids) and t._account_id = account;
      when 'treasury_financial_accounts' then return query select t.id, null, t._raw_data from :schema.treasury_financial_accounts t where t.id = any(ids) and t._account_id = account;
      when 'treasury_credit_reversals' then return query select t.id, null, t._raw_data from :schema.treasury_credit_reversals t where t.id = any(ids) and t._account_id = account;
      when 'treasury_debit_reversals' then return query select t.id, null, t._raw_data from :schema.treasury_debit_reversals t where t.id = any(ids) and t._account_id = account;
      when 'treasury_inbound_transfers' then return query select t.id, null, t._raw_data from :schema.treasury_inbound_transfers t where t.id = any(ids) and t._account_id = account;
      when 'treasury_outbound_payments' then return query select t.id, null, t._raw_data from :schema.treasury_outbound_payments t where t.id = any(ids) and t._account_id = account;
      when 'treasury_outbound_transfers' then return query select t.id, null, t._raw_data from :schema.treasury_outbound_transfers t where t.id = any(ids) and t._account_id = account;
      when 'treasury_received_credits' then return query select t.id, null, t._raw_data from :schema.treasury_received_credits t where t.id = any(ids) and t._account_id = account;
      when 'treasury_received_debits' then return query select t.id, null, t._raw_data from :schema.treasury_received_debits t where t.id = any(ids) and t._account_id = account;
      when 'treasury_transactions' then return query select t.id, null, t._raw_data from :schema.treasury_transactions t where t.id = any(ids) and t._account_id = account;
      when 'treasury_transaction_entries' then return query select t.id, null, t._raw_data from :schema.treasury_transaction_entries t where t.id = any(ids) and t._account_id = account;
    end case;
    when 's' then case object
      when 'shipping_rates' then return query select t.id, null, t._raw_data from :schema.shipping_rates t where t.id = any(ids) and t._account_id = account;
      when 'setup_intents' then return query select t.id, null, t._raw_data from :schema.setup_intents t where t.id = any(ids) and t._account_id = account;
      when 'subscriptions' then return query select t.id, null, t._raw_data from :schema.subscriptions t where t.id = any(ids) and t._account_id = account;
      when 'subscription_items' then return query select t.id, t.subscription, t._raw_data from :schema.subscription_items t where t.subscription = any(ids) and t._account_id = account;
      when 'subscription_schedules' then return query select t.id, null, t._raw_data from :schema.subscription_schedules t where t.id = any(ids) and t._account_id = account;
      when 'sources' then return query select t.id, null, t._raw_data from :schema.sources t where t.id = any(ids) and t._account_id = account;
      when 'source_transactions' then return query select t.id, null, t._raw_data from :schema.source_transactions t where t.id = any(ids) and t._account_id = account;
      when 'source_mandate_notifications' then return query select t.id, null, t._raw_data from :schema.source_mandate_notifications t where t.id = any(ids) and t._account_id = account;
      when 'setup_attempts' then return query select t.id, null, t._raw_data from :schema.setup_attempts t where t.id = any(ids) and t._account_id = account;
      when 'scheduled_query_runs' then return query select t.id, null, t._raw_data from :schema.scheduled_query_runs t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'f' then case object
      when 'features' then return query select t.id, null, t._raw_data from :schema.features t where t.id = any(ids) and t._account_id = account;
      when 'forwarding_requests' then return query select t.id, null, t._raw_data from :schema.forwarding_requests t where t.id = any(ids) and t._account_id = account;
      when 'financial_connections_accounts' then return query select t.id, null, t._raw_data from :schema.financial_connections_accounts t where t.id = any(ids) and t._account_id = account;
      when 'financial_connections_transactions' then return query select t.id, null, t._raw_data from :schema.financial_connections_transactions t where t.id = any(ids) and t._account_id = account;
      when 'financial_connections_authorizations' then return query select t.id, null, t._raw_data from :schema.financial_connections_authorizations t where t.id = any(ids) and t._account_id = account;
      when 'files' then return query select t.id, null, t._raw_data from :schema.files t where t.id = any(ids) and t._account_id = account;
      when 'file_links' then return query select t.id, null, t._raw_data from :schema.file_links t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'a' then case object
      when 'accounts' then return query select t.id, null, t._raw_data from :schema.accounts t where t.id = any(ids) and t._account_id = account;
      when 'active_entitlement_summaries' then return query select t.id, null, t._raw_data from :schema.active_entitlement_summaries t where t.id = any(ids) and t._account_id = account;
      when 'active_entitlements' then return query select t.id, t.customer, t._raw_data from :schema.active_entitlements t where t.customer = any(ids) and t._account_id = account;
      when 'apple_pay_domains' then return query select t.id, null, t._raw_data from :schema.apple_pay_domains t where t.id = any(ids) and t._account_id = account;
      when 'application_fees' then return query select t.id, null, t._raw_data from :schema.application_fees t where t.id = any(ids) and t._account_id = account;
      when 'application_fee_refunds' then return query select t.id, t.fee, t._raw_data from :schema.application_fee_refunds t where t.fee = any(ids) and t._account_id = account;
      when 'app_installs' then return query select t.id, null, t._raw_data from :schema.app_installs t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'r' then case object
      when 'refunds' then return query select t.id, null, t._raw_data from :schema.refunds t where t.id = any(ids) and t._account_id = account;
      when 'reviews' then return query select t.id, null, t._raw_data from :schema.reviews t where t.id = any(ids) and t._account_id = account;
      when 'reserve_holds' then return query select t.id, null, t._raw_data from :schema.reserve_holds t where t.id = any(ids) and t._account_id = account;
      when 'reserve_plans' then return query select t.id, null, t._raw_data from :schema.reserve_plans t where t.id = any(ids) and t._account_id = account;
      when 'reserve_releases' then return query select t.id, null, t._raw_data from :schema.reserve_releases t where t.id = any(ids) and t._account_id = account;
      when 'radar_value_lists' then return query select t.id, null, t._raw_data from :schema.radar_value_lists t where t.id = any(ids) and t._account_id = account;
      when 'radar_value_list_items' then return query select t.id, null, t._raw_data from :schema.radar_value_list_items t where t.id = any(ids) and t._account_id = account;
      when 'report_runs' then return query select t.id, null, t._raw_data from :schema.report_runs t where t.id = any(ids) and t._account_id = account;
      when 'report_types' then return query select t.id, null, t._raw_data from :schema.report_types t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'd' then case object
      when 'disputes' then return query select t.id, null, t._raw_data from :schema.disputes t where t.id = any(ids) and t._account_id = account;
      when 'discounts' then return query select t.id, null, t._raw_data from :schema.discounts t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'e' then case object
      when 'early_fraud_warnings' then return query select t.id, null, t._raw_data from :schema.early_fraud_warnings t where t.id = any(ids) and t._account_id = account;
      when 'external_accounts' then return query select t.id, null, t._raw_data from :schema.external_accounts t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'b' then case object
      when 'balance_transactions' then return query select t.id, null, t._raw_data from :schema.balance_transactions t where t.id = any(ids) and t._account_id = account;
      when 'balances' then return query select t.id, null, t._raw_data from :schema.balances t where t.id = any(ids) and t._account_id = account;
      when 'balance_settings' then return query select t.id, null, t._raw_data from :schema.balance_settings t where t.id = any(ids) and t._account_id = account;
      when 'billing_alerts' then return query select t.id, null, t._raw_data from :schema.billing_alerts t where t.id = any(ids) and t._account_id = account;
      when 'billing_feedback_options' then return query select t.id, null, t._raw_data from :schema.billing_feedback_options t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'm' then case object
      when 'mandates' then return query select t.id, null, t._raw_data from :schema.mandates t where t.id = any(ids) and t._account_id = account;
      when 'meters' then return query select t.id, null, t._raw_data from :schema.meters t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'i' then case object
      when 'invoices' then return query select t.id, null, t._raw_data from :schema.invoices t where t.id = any(ids) and t._account_id = account;
      when 'invoice_line_items' then return query select t.id, t.invoice, t._raw_data from :schema.invoice_line_items t where t.invoice = any(ids) and t._account_id = account;
      when 'invoice_items' then return query select t.id, null, t._raw_data from :schema.invoice_items t where t.id = any(ids) and t._account_id = account;
      when 'invoice_payments' then return query select t.id, null, t._raw_data from :schema.invoice_payments t where t.id = any(ids) and t._account_id = account;
      when 'invoice_rendering_templates' then return query select t.id, null, t._raw_data from :schema.invoice_rendering_templates t where t.id = any(ids) and t._account_id = account;
      when 'issuing_authorizations' then return query select t.id, null, t._raw_data from :schema.issuing_authorizations t where t.id = any(ids) and t._account_id = account;
      when 'issuing_cardholders' then return query select t.id, null, t._raw_data from :schema.issuing_cardholders t where t.id = any(ids) and t._account_id = account;
      when 'issuing_cards' then return query select t.id, null, t._raw_data from :schema.issuing_cards t where t.id = any(ids) and t._account_id = account;
      when 'issuing_disputes' then return query select t.id, null, t._raw_data from :schema.issuing_disputes t where t.id = any(ids) and t._account_id = account;
      when 'issuing_transactions' then return query select t.id, null, t._raw_data from :schema.issuing_transactions t where t.id = any(ids) and t._account_id = account;
      when 'issuing_tokens' then return query select t.id, null, t._raw_data from :schema.issuing_tokens t where t.id = any(ids) and t._account_id = account;
      when 'issuing_personalization_designs' then return query select t.id, null, t._raw_data from :schema.issuing_personalization_designs t where t.id = any(ids) and t._account_id = account;
      when 'issuing_physical_bundles' then return query select t.id, null, t._raw_data from :schema.issuing_physical_bundles t where t.id = any(ids) and t._account_id = account;
      when 'identity_verification_sessions' then return query select t.id, null, t._raw_data from :schema.identity_verification_sessions t where t.id = any(ids) and t._account_id = account;
      when 'identity_verification_reports' then return query select t.id, null, t._raw_data from :schema.identity_verification_reports t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'q' then case object
      when 'quotes' then return query select t.id, null, t._raw_data from :schema.quotes t where t.id = any(ids) and t._account_id = account;
      when 'quote_line_items' then return query select t.id, t.quote, t._raw_data from :schema.quote_line_items t where t.quote = any(ids) and t._account_id = account;
    end case;
    when 'u' then case object
      when 'upcoming_invoices' then return query select t.id, null, t._raw_data from :schema.upcoming_invoices t where t.id = any(ids) and t._account_id = account;
    end case;
  end case;
end $$;
