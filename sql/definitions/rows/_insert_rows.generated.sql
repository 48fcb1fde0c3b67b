-- Written by `npm run generate` from the catalog. scripts/generate/row-functions.ts says why.
-- Hand-made events can show one child under two parents. It belongs to the one that showed it last.
create or replace function :schema._insert_rows(object text, account text, changes :schema._change[]) returns void
language plpgsql set search_path = "$user", public, extensions as $$
#variable_conflict use_variable
begin
  case left(object, 1)
    when 'p' then case object
      when 'products' then insert into :schema.products (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'prices' then insert into :schema.prices (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'plans' then insert into :schema.plans (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'promotion_codes' then insert into :schema.promotion_codes (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_methods' then insert into :schema.payment_methods (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_intents' then insert into :schema.payment_intents (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payouts' then insert into :schema.payouts (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'portal_configurations' then insert into :schema.portal_configurations (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_links' then insert into :schema.payment_links (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_link_line_items' then insert into :schema.payment_link_line_items (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_intent_line_items' then insert into :schema.payment_intent_line_items (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_records' then insert into :schema.payment_records (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_attempt_records' then insert into :schema.payment_attempt_records (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_method_configurations' then insert into :schema.payment_method_configurations (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_method_domains' then insert into :schema.payment_method_domains (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'portal_sessions' then insert into :schema.portal_sessions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'product_features' then insert into :schema.product_features (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'persons' then insert into :schema.persons (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'c' then case object
      when 'coupons' then insert into :schema.coupons (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'customers' then insert into :schema.customers (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'charges' then insert into :schema.charges (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'credit_notes' then insert into :schema.credit_notes (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'credit_note_line_items' then insert into :schema.credit_note_line_items (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'credit_grants' then insert into :schema.credit_grants (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'checkout_sessions' then insert into :schema.checkout_sessions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'checkout_session_line_items' then insert into :schema.checkout_session_line_items (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'cash_balances' then insert into :schema.cash_balances (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'customer_cash_balance_transactions' then insert into :schema.customer_cash_balance_transactions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'customer_sources' then insert into :schema.customer_sources (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'customer_balance_transactions' then insert into :schema.customer_balance_transactions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'credit_balance_transactions' then insert into :schema.credit_balance_transactions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'capabilities' then insert into :schema.capabilities (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'climate_orders' then insert into :schema.climate_orders (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'climate_products' then insert into :schema.climate_products (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'climate_suppliers' then insert into :schema.climate_suppliers (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'country_specs' then insert into :schema.country_specs (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 't' then case object
      when 'tax_rates' then insert into :schema.tax_rates (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'tax_ids' then insert into :schema.tax_ids (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'three_d_secure_authentications' then insert into :schema.three_d_secure_authentications (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'trial_offers' then insert into :schema.trial_offers (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'test_clocks' then insert into :schema.test_clocks (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'transfers' then insert into :schema.transfers (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'transfer_reversals' then insert into :schema.transfer_reversals (_raw_data, _account_id, _last_synced_at) select distinct on (c.id) c.data, account, c.observed from unnest(changes) c on conflict (id, _account_id) do update set _raw_data = excluded._raw_data, _last_synced_at = excluded._last_synced_at, _updated_at = now();
      when 'topups' then insert into :schema.topups (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'tax_settings' then insert into :schema.tax_settings (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'tax_registrations' then insert into :schema.tax_registrations (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'tax_codes' then insert into :schema.tax_codes (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'terminal_configurations' then insert into :schema.terminal_configurations (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'terminal_locations' then insert into :schema.terminal_locations (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'terminal_readers' then insert into :schema.terminal_readers (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'terminal_deploy_plans' then insert into :schema.terminal_deploy_plans (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'terminal_device_deploy_groups' then insert into :schema.terminal_device_deploy_groups (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'terminal_device_assets' then insert into :schema.terminal_device_assets (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'terminal_device_asset_versions' then insert into :schema.terminal_device_asset_versions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_financial_accounts' then insert into :schema.treasury_financial_accounts (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_credit_reversals' then insert into :schema.treasury_credit_reversals (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_debit_reversals' then insert into :schema.treasury_debit_reversals (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_inbound_transfers' then insert into :schema.treasury_inbound_transfers (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_outbound_payments' then insert into :schema.treasury_outbound_payments (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_outbound_transfers' then insert into :schema.treasury_outbound_transfers (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_received_credits' then insert into :schema.treasury_received_credits (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_received_debits' then insert into :schema.treasury_received_debits (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_transactions' then insert into :schema.treasury_transactions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_transaction_entries' then insert into :schema.treasury_transaction_entries (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 's' then case object
      when 'shipping_rates' then insert into :schema.shipping_rates (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'setup_intents' then insert into :schema.setup_intents (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'subscriptions' then insert into :schema.subscriptions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'subscription_items' then insert into :schema.subscription_items (_raw_data, _account_id, _last_synced_at) select distinct on (c.id) c.data, account, c.observed from unnest(changes) c on conflict (id, _account_id) do update set _raw_data = excluded._raw_data, _last_synced_at = excluded._last_synced_at, _updated_at = now();
      when 'subscription_schedules' then insert into :schema.subscription_schedules (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'sources' then insert into :schema.sources (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'source_transactions' then insert into :schema.source_transactions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'source_mandate_notifications' then insert into :schema.source_mandate_notifications (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'setup_attempts' then insert into :schema.setup_attempts (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'scheduled_query_runs' then insert into :schema.scheduled_query_runs (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'f' then case object
      when 'features' then insert into :schema.features (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'forwarding_requests' then insert into :schema.forwarding_requests (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'financial_connections_accounts' then insert into :schema.financial_connections_accounts (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'financial_connections_transactions' then insert into :schema.financial_connections_transactions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'financial_connections_authorizations' then insert into :schema.financial_connections_authorizations (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'files' then insert into :schema.files (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'file_links' then insert into :schema.file_links (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'a' then case object
      when 'accounts' then insert into :schema.accounts (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'active_entitlement_summaries' then insert into :schema.active_entitlement_summaries (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'active_entitlements' then insert into :schema.active_entitlements (_raw_data, _account_id, _last_synced_at) select distinct on (c.id) c.data, account, c.observed from unnest(changes) c on conflict (id, _account_id) do update set _raw_data = excluded._raw_data, _last_synced_at = excluded._last_synced_at, _updated_at = now();
      when 'apple_pay_domains' then insert into :schema.apple_pay_domains (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'application_fees' then insert into :schema.application_fees (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'application_fee_refunds' then insert into :schema.application_fee_refunds (_raw_data, _account_id, _last_synced_at) select distinct on (c.id) c.data, account, c.observed from unnest(changes) c on conflict (id, _account_id) do update set _raw_data = excluded._raw_data, _last_synced_at = excluded._last_synced_at, _updated_at = now();
      when 'app_installs' then insert into :schema.app_installs (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'r' then case object
      when 'refunds' then insert into :schema.refunds (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'reviews' then insert into :schema.reviews (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'reserve_holds' then insert into :schema.reserve_holds (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'reserve_plans' then insert into :schema.reserve_plans (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'reserve_releases' then insert into :schema.reserve_releases (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'radar_value_lists' then insert into :schema.radar_value_lists (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'radar_value_list_items' then insert into :schema.radar_value_list_items (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'report_runs' then insert into :schema.report_runs (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'report_types' then insert into :schema.report_types (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'd' then case object
      when 'disputes' then insert into :schema.disputes (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'discounts' then insert into :schema.discounts (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'e' then case object
      when 'early_fraud_warnings' then insert into :schema.early_fraud_warnings (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'external_accounts' then insert into :schema.external_accounts (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'b' then case object
      when 'balance_transactions' then insert into :schema.balance_transactions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'balances' then insert into :schema.balances (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'balance_settings' then insert into :schema.balance_settings (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'billing_alerts' then insert into :schema.billing_alerts (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'billing_feedback_options' then insert into :schema.billing_feedback_options (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'm' then case object
      when 'mandates' then insert into :schema.mandates (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'meters' then insert into :schema.meters (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'i' then case object
      when 'invoices' then insert into :schema.invoices (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'invoice_line_items' then insert into :schema.invoice_line_items (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'invoice_items' then insert into :schema.invoice_items (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'invoice_payments' then insert into :schema.invoice_payments (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'invoice_rendering_templates' then insert into :schema.invoice_rendering_templates (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'issuing_authorizations' then insert into :schema.issuing_authorizations (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'issuing_cardholders' then insert into :schema.issuing_cardholders (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'issuing_cards' then insert into :schema.issuing_cards (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'issuing_disputes' then insert into :schema.issuing_disputes (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'issuing_transactions' then insert into :schema.issuing_transactions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'issuing_tokens' then insert into :schema.issuing_tokens (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'issuing_personalization_designs' then insert into :schema.issuing_personalization_designs (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'issuing_physical_bundles' then insert into :schema.issuing_physical_bundles (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'identity_verification_sessions' then insert into :schema.identity_verification_sessions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'identity_verification_reports' then insert into :schema.identity_verification_reports (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'q' then case object
      when 'quotes' then insert into :schema.quotes (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'quote_line_items' then insert into :schema.quote_line_items (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'u' then case object
      when 'upcoming_invoices' then insert into :schema.upcoming_invoices (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
  end case;
end $$;
