-- Called as each of a pass's tasks ends. The update takes a lock, so exactly one caller sees that it was the last.
create or replace function :schema._advance_pass(pass_id bigint, outcome jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  pass :schema._passes;
begin
  update :schema._passes set
    processed = processed + coalesce((outcome ->> 'processed')::bigint, 0),
    began = least(began, (outcome ->> 'answeredBy')::bigint),
    unavailable = coalesce(outcome #>> '{unavailable,reason}', unavailable),
    denied = coalesce((outcome #> '{unavailable,denied}')::boolean, denied)
  where id = pass_id
  returning * into pass;
  if pass.closed_at is not null then return; end if;

  if pass.unavailable is not null then
    delete from :schema._tasks t where t.pass_id = pass.id;
  elsif pass.sweep_due then
    -- The sweep needs every list to have ended. One object that cannot be read does not hold it up.
    if not exists (select from :schema._tasks t where t.pass_id = pass.id and (kind <> 'read' or last_error is null)) then
      update :schema._passes set sweep_due = false where id = pass.id;
      perform :schema._enqueue(pass.owner_id, jsonb_build_array(jsonb_build_object(
        'account', pass.account_id, 'kind', 'sweep', 'key', pass.id::text, 'pass', pass.id, 'priority', 20,
        'args', jsonb_build_object('table', pass.object)
      )));
    end if;
    return;
  elsif exists (select from :schema._tasks t where t.pass_id = pass.id and not (kind = 'read' and failed)) then
    return;
  end if;

  update :schema._passes set closed_at = clock_timestamp() where id = pass.id;
  if pass.repair and pass.created is null and pass.unavailable is null then
    -- What earlier passes failed at, this one has either done or failed at itself.
    delete from :schema._tasks t using :schema._passes p
    where t.pass_id = p.id and p.id < pass.id and p.closed_at is not null
      and (p.owner_id, p.account_id, p.object) = (pass.owner_id, pass.account_id, pass.object);
  end if;
end $$;
