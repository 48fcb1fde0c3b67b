-- A `Stripe-Signature` header for a body. HMAC (RFC 2104) is spelled out because pgcrypto may be absent, or in any
-- schema. It holds for our own secrets, which are ASCII and shorter than SHA-256's block of 64 bytes.
create or replace function :schema._signature(body text, secret text) returns text
language sql stable set search_path = '' as $$
  select format('t=%s,v1=%s', signed_at, encode(
    sha256(outer_key || sha256(inner_key || convert_to(signed_at || '.' || body, 'utf8'))), 'hex'
  ))
  from floor(extract(epoch from now())) signed_at, (
    select
      decode(string_agg(lpad(to_hex(byte # x'5c'::integer), 2, '0'), '' order by place), 'hex') as outer_key,
      decode(string_agg(lpad(to_hex(byte # x'36'::integer), 2, '0'), '' order by place), 'hex') as inner_key
    from generate_series(1, 64) place, ascii(substr(secret, place, 1)) byte
  ) padded
$$;
