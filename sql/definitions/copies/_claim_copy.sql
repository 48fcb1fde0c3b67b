-- Makes a copy the original of a mirror of its own. With `is_move` it takes the old one's place, and keeps its
-- endpoints and receivers. Either way, what was waiting to be sent may since have been sent from there, so it is not
-- sent again. The answer is described by `Claim` in engine/mirror/copy.ts.
create or replace function :schema._claim_copy(is_move boolean) returns jsonb
language plpgsql set search_path = '' as $$
declare
  reason constant text := 'It was waiting when this database was copied or backed up, and may have been sent since.';
  requests integer;
  deliveries integer;
  receivers integer := 0;
begin
  update :schema._request_queue set state = 'failed', error = reason, ended_at = now() where state = 'pending';
  get diagnostics requests = row_count;
  update :schema._deliveries set state = 'failed', last_error = case when is_move then reason end where state = 'pending';
  get diagnostics deliveries = row_count;

  if not is_move then
    with destinations as (delete from :schema._destinations where url is not null returning id),
      alerts as (delete from :schema._alerts where true returning id)
    select count(*) into receivers from (table destinations union all table alerts) removed;
    delete from :schema._managed_webhooks where true;
  end if;

  delete from :schema._origin where true;
  perform :schema._note_origin();
  return jsonb_build_object('requests', requests, 'deliveries', deliveries, 'receivers', receivers);
end $$;
