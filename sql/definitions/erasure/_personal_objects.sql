-- Written by `npm run generate` from engine/catalog/personal.ts, which describes the columns.
-- `found_by` is the column in which an erased id is looked for: a child has no life of its own, so it is the parent's.
create or replace view :schema._personal_objects with (security_invoker) as
select object, found_by, tables, owners, parts, fields || '{name,first_name,last_name,individual_name,business_name,registered_name,customer_name,cardholder_name,account_holder_name,refund_account_holder_name,payer_name,renter_name,sender_name,verified_name,shipping_first_name,shipping_last_name,email,customer_email,receipt_email,payer_email,instructions_email,email_sent_to,verified_email,phone,customer_phone,verified_phone,verified_phone_last4,address,billing_address,shipping_address,customer_address,registered_address,verified_address,address_line1,address_line2,address_city,address_state,address_zip,address_country,billing_zip,shipping_address_zip,to_postal_code,tracking_number,dob,date_of_birth,tax_id,customer_tax_ids,vat,registration_number,renter_id_number,customer_reference,driver_identification_number,driver_tax_number,ip_address,user_agent,last4,dynamic_last4,iban_last4,account_number_last4,exp_month,exp_year,fingerprint,emv_auth_data,iban,refund_iban,account_number,routing_number,sort_code,bsb_number,buyer_id,buyer_address,payer_id,cashtag,pay_id,vpa,persistent_token,metadata,description,custom_fields,footer,header,memo,comment,receipt_url,hosted_invoice_url,invoice_pdf,next_action}'::text[] as fields, guest_emails, described_by_stripe
from (values
  ('customer', 'id', '{customers}'::text[], '{}'::text[], '{default_source,invoice_settings.default_payment_method}'::text[], '{location}'::text[], '{}'::text[], 'false'),
  ('tax_id', 'id', '{tax_ids}'::text[], '{customer,owner.customer}'::text[], '{}'::text[], '{value}'::text[], '{}'::text[], 'false'),
  ('payment_method', 'id', '{payment_methods}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('card', 'id', '{customer_sources}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('bank_account', 'id', '{customer_sources}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('source', 'id', '{customer_sources,sources}'::text[], '{customer}'::text[], '{}'::text[], '{refund_account_holder_address_city,refund_account_holder_address_country,refund_account_holder_address_line1,refund_account_holder_address_line2,refund_account_holder_address_postal_code,refund_account_holder_address_state,mandate_url}'::text[], '{}'::text[], 'false'),
  ('source_transaction', 'id', '{source_transactions}'::text[], '{source}'::text[], '{}'::text[], '{customer_data,reference,sender_account_number,sender_address_country,sender_address_line1,sender_iban,sender_sort_code}'::text[], '{}'::text[], 'false'),
  ('source_mandate_notification', 'id', '{source_mandate_notifications}'::text[], '{source.id}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('mandate', 'id', '{mandates}'::text[], '{payment_method}'::text[], '{}'::text[], '{url}'::text[], '{}'::text[], 'false'),
  ('setup_intent', 'id', '{setup_intents}'::text[], '{customer}'::text[], '{payment_method,mandate,single_use_mandate}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('setup_attempt', 'id', '{setup_attempts}'::text[], '{customer,setup_intent}'::text[], '{payment_method}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('three_d_secure.authentication', 'id', '{three_d_secure_authentications}'::text[], '{payment_method}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('forwarding.request', 'id', '{forwarding_requests}'::text[], '{payment_method}'::text[], '{}'::text[], '{body,headers}'::text[], '{}'::text[], 'false'),
  ('payment_intent', 'id', '{payment_intents}'::text[], '{customer}'::text[], '{payment_method,last_payment_error.payment_method,source}'::text[], '{}'::text[], '{receipt_email}'::text[], 'false'),
  ('charge', 'id', '{charges}'::text[], '{customer,payment_intent}'::text[], '{payment_intent,payment_method,source,balance_transaction,failure_balance_transaction}'::text[], '{}'::text[], '{billing_details.email,receipt_email}'::text[], 'false'),
  ('refund', 'id', '{refunds}'::text[], '{customer,charge,payment_intent}'::text[], '{balance_transaction,failure_balance_transaction}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('dispute', 'id', '{disputes}'::text[], '{charge,payment_intent}'::text[], '{balance_transactions,evidence.customer_communication,evidence.customer_signature,evidence.duplicate_charge_documentation,evidence.receipt,evidence.service_documentation,evidence.shipping_documentation,evidence.uncategorized_file}'::text[], '{access_activity_log,cancellation_policy_disclosure,cancellation_rebuttal,customer_account_id,customer_device_fingerprint,customer_device_id,customer_email_address,customer_purchase_ip,duplicate_charge_explanation,product_description,reason_for_filing,refund_policy_disclosure,refund_refusal_explanation,shipping_tracking_number,uncategorized_text}'::text[], '{}'::text[], 'false'),
  ('review', 'id', '{reviews}'::text[], '{charge,payment_intent}'::text[], '{}'::text[], '{ip_address_location,session}'::text[], '{}'::text[], 'false'),
  ('balance_transaction', 'id', '{balance_transactions}'::text[], '{source}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('payment_record', 'id', '{payment_records}'::text[], '{customer_details.customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('payment_attempt_record', 'id', '{payment_attempt_records}'::text[], '{customer_details.customer,payment_record}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('customer_balance_transaction', 'id', '{customer_balance_transactions}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('customer_cash_balance_transaction', 'id', '{customer_cash_balance_transactions}'::text[], '{customer}'::text[], '{}'::text[], '{reference,sender_bank,sender_branch}'::text[], '{}'::text[], 'false'),
  ('file', 'id', '{files}'::text[], '{}'::text[], '{}'::text[], '{filename,title}'::text[], '{}'::text[], 'false'),
  ('file_link', 'id', '{file_links}'::text[], '{file}'::text[], '{}'::text[], '{url}'::text[], '{}'::text[], 'false'),
  ('subscription', 'id', '{subscriptions}'::text[], '{customer}'::text[], '{default_payment_method,default_source}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('subscription_item', 'subscription', '{subscription_items}'::text[], '{subscription}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('subscription_schedule', 'id', '{subscription_schedules}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('invoice', 'id', '{invoices,upcoming_invoices}'::text[], '{customer}'::text[], '{default_payment_method,default_source}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('line_item', 'invoice', '{invoice_line_items}'::text[], '{invoice}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], '$.parent.type == "subscription_item_details" || $.parent.*.proration == true || $.type == "subscription" || $.proration == true'),
  ('invoiceitem', 'id', '{invoice_items}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], '$.proration == true'),
  ('credit_note', 'id', '{credit_notes}'::text[], '{customer}'::text[], '{}'::text[], '{pdf}'::text[], '{}'::text[], 'false'),
  ('credit_note_line_item', 'credit_note', '{credit_note_line_items}'::text[], '{credit_note}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('quote', 'id', '{quotes}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('promotion_code', 'id', '{promotion_codes}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('billing.credit_grant', 'id', '{credit_grants}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('checkout.session', 'id', '{checkout_sessions}'::text[], '{customer,payment_intent}'::text[], '{payment_intent,setup_intent}'::text[], '{tax_ids,url}'::text[], '{customer_email,customer_details.email}'::text[], 'false'),
  ('identity.verification_session', 'id', '{identity_verification_sessions}'::text[], '{related_customer}'::text[], '{}'::text[], '{id_number,sex,unparsed_sex,unparsed_place_of_birth,number,expiration_date,issued_date}'::text[], '{}'::text[], 'false'),
  ('identity.verification_report', 'id', '{identity_verification_reports}'::text[], '{verification_session}'::text[], '{}'::text[], '{id_number,sex,unparsed_sex,unparsed_place_of_birth,number,expiration_date,issued_date}'::text[], '{}'::text[], 'false'),
  ('financial_connections.account', 'id', '{financial_connections_accounts}'::text[], '{account_holder.customer}'::text[], '{}'::text[], '{display_name}'::text[], '{}'::text[], 'false'),
  ('financial_connections.transaction', 'id', '{financial_connections_transactions}'::text[], '{account}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('treasury.outbound_payment', 'id', '{treasury_outbound_payments}'::text[], '{customer}'::text[], '{}'::text[], '{hosted_regulatory_receipt_url}'::text[], '{}'::text[], 'false')
) declared(object, found_by, tables, owners, parts, fields, guest_emails, described_by_stripe);

create or replace trigger _note_detached after update on :schema.payment_methods for each row
when (old._raw_data ->> 'customer' is not null and new._raw_data ->> 'customer' is null)
execute function :schema._note_detached();

create or replace trigger _note_detached after update on :schema.customer_sources for each row
when (old._raw_data ->> 'customer' is not null and new._raw_data ->> 'customer' is null)
execute function :schema._note_detached();

create or replace trigger _note_detached after update on :schema.sources for each row
when (old._raw_data ->> 'customer' is not null and new._raw_data ->> 'customer' is null)
execute function :schema._note_detached();
