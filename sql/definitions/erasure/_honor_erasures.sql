-- The write path's first step: it takes an erased customer's details out of observations before they are compared.
--
-- An object can arrive before the one that links it to the customer, as a dispute can before its charge, and is then
-- stored whole. So when an object is first seen to be theirs, what is already stored is searched for all that names it.
create or replace function :schema._honor_erasures(account text, observations :schema._observation[])
returns :schema._observation[]
language plpgsql set search_path = '' as $$
declare
  observation :schema._observation;
  redacted :schema._observation[] := '{}';
  unswept text[];
  newly_theirs text[] := '{}';
  oldest bigint := extract(epoch from now());
begin
  foreach observation in array observations loop
    if :schema._is_erased(account, observation.data) then
      unswept := array(
        select part from unnest(:schema._parts_of(observation.data)) part
        where not exists (select from :schema._erased where (account_id, id) = (account, part) and swept)
      );
      if unswept <> '{}' then
        newly_theirs := newly_theirs || unswept;
        oldest := least(oldest, greatest(:schema._bigint(observation.data -> 'created'), 0));
      end if;
      observation.data := :schema._redact(observation.data);
      observation.lists := :schema._redact(observation.lists);
    end if;
    redacted := array_append(redacted, observation);
  end loop;

  -- Nothing names an object long before it was made, and its parts are made about when it is.
  if newly_theirs <> '{}' then perform :schema._erase(account, newly_theirs, to_timestamp(oldest) - interval '1 day'); end if;
  return redacted;
end $$;
