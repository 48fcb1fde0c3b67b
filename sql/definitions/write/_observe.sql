-- The one way by which anything learned from Stripe reaches a table. docs/guarantees.md explains the rules.
--
-- Applies observations of one table, each of another object, and answers the keys of the reads that it queued.
-- `shape` is described by `Shape` in engine/mirror/apply.ts. Planning these queries costs more than running them for
-- one event, so each is planned once.
create or replace function :schema._observe(owner text, account text, shape jsonb, given :schema._observation[], pass_id bigint)
returns text[]
language plpgsql set search_path = '' set plan_cache_mode = force_generic_plan set jit = off as $$
declare
  object_table constant text := shape ->> 'table';
  pass :schema._passes;
  locked record;
  changes :schema._change[];
  settled record;
  -- The keys of the objects whose changes are written, and of those whose changes a pass counts as drift.
  winners text[];
  counted text[];
  reads jsonb;
begin
  if pass_id is not null then select * into pass from :schema._passes where id = pass_id; end if;
  pass.repair := coalesce(pass.repair, true);

  if exists (select from :schema._erased where account_id = account) then given := :schema._honor_erasures(account, given); end if;
  locked := :schema._lock_records(account, object_table, given, pass);
  if cardinality(locked.observations) = 0 then return '{}'; end if;
  winners := locked.winners;
  counted := locked.winners;

  changes := :schema._object_changes(account, shape, locked.observations);
  for i in 0 .. coalesce(jsonb_array_length(shape -> 'children'), 0) - 1 loop
    changes := changes || :schema._child_changes(account, shape -> 'children' -> i, locked.observations);
  end loop;

  if cardinality(winners) < cardinality(locked.observations) then
    settled := :schema._settle(
      account, object_table, array(select o from unnest(locked.observations) o where o.key <> all(winners)), changes, pass
    );
    winners := winners || settled.winners;
    counted := counted || settled.counted;
    if shape ? 'retrievable' then reads := settled.reads; end if;
  end if;

  if cardinality(changes) > 0 then
    if pass.repair then perform :schema._write_changes(account, object_table, changes, winners, pass); end if;
    if pass.id is not null then perform :schema._count_drift(pass.id, changes, counted); end if;
  end if;

  if reads is null then return '{}'; end if;
  perform :schema._enqueue(owner, reads);
  return array(select jsonb_array_elements(reads) ->> 'key');
end $$;
