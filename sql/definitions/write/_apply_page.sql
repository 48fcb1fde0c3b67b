-- Applies a page of a list as Stripe sent it, and ends its task's run unless copies are left to write.
-- engine/work/page.ts describes `reading` and the answer, which is null for a page that the engine must look at first.
create or replace function :schema._apply_page(task_id bigint, token uuid, reading jsonb, body text) returns jsonb
language plpgsql set search_path = '' as $$
declare
  shape constant jsonb := reading -> 'shape';
  span constant jsonb := reading -> 'span';
  created constant text := reading ->> 'created';
  task :schema._tasks;
  page jsonb;
  objects jsonb;
  observations :schema._observation[];
  copies jsonb[];
  outcome jsonb;
begin
  if strpos(body, '_secret"') > 0 or strpos(body, '_secret=') > 0 then return null; end if;
  page := body;
  objects := page -> 'data';
  observations := array(
    select row(
      id, id, null, object, null, false,
      exists (select from jsonb_array_elements(shape -> 'children') c where object -> (c ->> 'field') -> 'has_more' = 'true'),
      span ->> 'earliest', span ->> 'latest', span ->> 'likeliest', span ->> 'clock'
    ):: :schema._observation
    from jsonb_array_elements(objects) object, :schema._ref(object -> 'id') id
  );
  if (select count(distinct id) from unnest(observations)) <> cardinality(observations)
    or cardinality(observations) = 0 or objects -> -1 -> 'id' = reading #> '{cursor,after}'
  then
    return null;
  end if;

  select * into task from :schema._tasks where id = task_id;
  if found then perform :schema._observe(task.owner_id, task.account_id, shape, observations, task.pass_id); end if;

  outcome := jsonb_build_object('processed', cardinality(observations));
  if page -> 'has_more' = 'true' then
    outcome['cursor'] := reading -> 'cursor' || jsonb_build_object(
      'after', objects -> -1 -> 'id',
      'newest', :schema._bigint(objects -> 0 -> created), 'oldest', :schema._bigint(objects -> -1 -> created)
    );
  end if;
  copies := array(
    select to_jsonb(array(select distinct on (copy -> 'id') copy from jsonb_path_query(objects, path) copy))
    from jsonb_to_recordset(reading -> 'embedded') e(path jsonpath)
  );
  if copies = '{}' then
    perform :schema._finish(task_id, token, outcome || (reading -> 'tally'));
    outcome := '{"isCommitted": true}';
  else
    perform :schema._hold(task_id, token);
  end if;
  return jsonb_build_object('outcome', outcome, 'copies', copies);
end $$;
