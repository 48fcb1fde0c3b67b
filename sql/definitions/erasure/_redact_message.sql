-- An error from Stripe, a trigger or a receiver can quote any detail.
create or replace function :schema._redact_message(message text) returns text
language sql immutable strict set search_path = '' as $$
  select 'The message was erased with a customer''s details.'
$$;
