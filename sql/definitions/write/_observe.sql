-- Applies observations of one table, each of another object. Answers the keys of the reads that it queued.
-- `shape` is described by `Shape` in engine/write/apply.ts. Planning these queries costs more than running them for
-- one event, so each is planned once.
create or replace function :schema._observe(owner text, account text, shape jsonb, given :schema._observation[], pass_id bigint)
returns text[]
language plpgsql set search_path = '' set plan_cache_mode = force_generic_plan set jit = off as $$
declare
  object_table constant text := shape ->> 'table';
  pass :schema._passes;
  locked record;
  winners text[];
  counted text[];
  changes :schema._change[];
  step record;
  reads jsonb;
begin
  if pass_id is not null then select * into pass from :schema._passes where id = pass_id; end if;
  pass.repair := coalesce(pass.repair, true);

  locked := :schema._lock_records(account, object_table, given, pass);
  if cardinality(locked.observations) = 0 then return '{}'; end if;
  winners := locked.winners;
  counted := winners;

  changes := :schema._object_changes(account, shape, locked.observations);
  for i in 0 .. coalesce(jsonb_array_length(shape -> 'children'), 0) - 1 loop
    changes := changes || :schema._child_changes(account, shape -> 'children' -> i, locked.observations);
  end loop;

  if cardinality(winners) < cardinality(locked.observations) then
    with verdicts as (
      select * from unnest(:schema._judge(
        account, object_table, array(select o from unnest(locked.observations) o where o.key <> all(winners)), changes, pass
      ))
    ), recorded as (
      -- Every record exists by now. Unlike an update's join, a conflict is always found through the index.
      insert into :schema._records select (v.record).* from verdicts v
      on conflict (account_id, object, key) do update set
        (earliest, latest, likeliest, seen_by_pass, partial, doubt) =
        (excluded.earliest, excluded.latest, excluded.likeliest, excluded.seen_by_pass, excluded.partial, excluded.doubt)
    )
    select
      winners || array_agg(key) filter (where wins),
      counted || array_agg(key) filter (where counts),
      jsonb_agg(read) filter (where read is not null and shape ? 'retrievable')
    into winners, counted, reads from verdicts;
  end if;

  if pass.id is null and cardinality(changes) = 1 and changes[1].key = any(winners) then
    -- Most events come to this, and one change needs no sorting.
    perform :schema._write(account, changes[1].object, changes[1].action, changes);
  elsif pass.repair and cardinality(changes) > 0 then
    for step in
      select object, action, array_agg(c) as rows from unnest(changes) c where c.key = any(winners)
      group by object, action
      -- Parents are written before their children and removed after them, for the sake of the user's foreign keys.
      order by (object = object_table) = (action = 'delete'), action
    loop
      if step.action = 'delete' and pass.id is not null then
        step.rows := :schema._removable(pass, account, step.object, step.rows);
      end if;
      perform :schema._write(account, step.object, step.action, step.rows);
    end loop;
  end if;

  if pass.id is not null and cardinality(changes) > 0 then perform :schema._count_drift(pass.id, changes, counted); end if;
  if reads is null then return '{}'; end if;
  perform :schema._enqueue(owner, reads);
  return array(select jsonb_array_elements(reads) ->> 'key');
end $$;
