-- The app's own metadata key. It is a function, and not a row, because an index is built on it.
-- `set_owner_key` replaces this text in a user's database, so a change here would undo their setting.
create or replace function :schema._owner_key() returns text
language plpgsql immutable parallel safe set search_path = '' as $$ begin return 'supabase_user_id'; end $$;
