-- Whether a follow-up that is to `find` an object, or to `complete` its archived state, has nothing left to do.
create or replace function :schema._is_known(account text, entry jsonb) returns boolean
language plpgsql stable set search_path = '' set enable_seqscan = off as $$
begin
  case entry ->> 'action'
    when 'find' then return exists (
      select from :schema._records r
      where (r.account_id, r.object, r.key) = (account, entry ->> 'table', (entry ->> 'value') collate "C")
        and r.earliest is not null
    );
    when 'complete' then return exists (
      select from :schema._archive a
      where (a.account_id, a.object, a.id) = (account, entry ->> 'table', entry ->> 'value')
        and a.sources && array[a.object, entry #>> '{holder,table}']
    );
    else return false;
  end case;
end $$;
