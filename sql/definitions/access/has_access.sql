create or replace function :schema.has_access(owner text, key text) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return exists (select from :schema._grants(has_access.owner) granted where granted.key = has_access.key);
end $$;

comment on function :schema.has_access is
  'Whether a user or team has paid for a product id, a price''s lookup key or a feature''s lookup key. Never null.';
