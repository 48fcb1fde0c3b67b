-- Writes the changes of the observations that won, a table and an action at a time.
create or replace function :schema._write_changes(
  account text, object_table text, changes :schema._change[], winners text[], pass :schema._passes
) returns void
language plpgsql set search_path = '' as $$
declare
  batch record;
begin
  -- Most events come to this, and one change needs no sorting.
  if cardinality(changes) = 1 and changes[1].key = any(winners) and changes[1].action <> 'delete' then
    perform :schema._write(account, changes[1].object, changes[1].action, changes);
    return;
  end if;

  for batch in
    select object, action, array_agg(c) as changes from unnest(changes) c where c.key = any(winners)
    group by object, action
    -- Parents are written before their children and removed after them, for the sake of the user's foreign keys.
    order by case
      when object <> object_table then case action when 'delete' then 1 else 3 end
      else case action when 'delete' then 4 else 2 end
    end, action
  loop
    if batch.action = 'delete' and pass.id is not null then
      batch.changes := :schema._removable(pass, account, batch.object, batch.changes);
    end if;
    perform :schema._write(account, batch.object, batch.action, batch.changes);
  end loop;
end $$;
