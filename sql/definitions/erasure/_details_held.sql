-- The places that can hold details of the objects `$2` of the account `$1`: for each, the condition on a row `t` that
-- still does, and the assignment that removes them. `$3` are their events, and `$4` the time from which to look.
create or replace view :schema._details_held with (security_invoker) as
select distinct name, name as relation,
  format(
    '_account_id = $1 and %I = any($2) and :schema._owners_of(_raw_data) && $2 and _raw_data <> :schema._redact(_raw_data)', found_by
  ) as condition,
  '_raw_data = :schema._redact(_raw_data), _updated_at = now()' as assignment
from :schema._personal_objects, unnest(tables) name
union all values
  (
    'events', 'events',
    '_account_id = $1 and id = any($3)
      and (_raw_data <> :schema._redact_event(_raw_data) or last_error <> :schema._redact_message(last_error))',
    '_raw_data = :schema._redact_event(_raw_data), last_error = :schema._redact_message(last_error), _updated_at = now()'
  ), (
    'deliveries', '_deliveries',
    'account_id = $1 and event_id = any($3) and last_error <> :schema._redact_message(last_error)',
    'last_error = :schema._redact_message(last_error)'
  ), (
    'delivery_attempts', '_delivery_attempts',
    'delivery_id in (select id from :schema._deliveries where account_id = $1 and event_id = any($3))
      and error <> :schema._redact_message(error)',
    'error = :schema._redact_message(error)'
  ), (
    'requests', '_request_queue',
    'account_id = $1 and ended_at >= $4 and case when :schema._ids_in_request(t) && $2
      then exists (select params, response, error except select * from :schema._redact_request(t, $2)) end',
    '(params, response, error) = (select * from :schema._redact_request(t, $2))'
  ), (
    -- `customerFor` keeps what it asked for until it has stored the answer, which a crash can prevent.
    'customer_attempts', '_customer_attempts',
    $$account_id = $1 and params is not null and exists (
      select from :schema.customers c where (c._account_id, :schema._owner_in(c.metadata)) = ($1, t.owner) and c.id = any($2)
        and to_timestamp(c.created) > t.started_at - interval '5 min'
    )$$,
    $$params = null, customer = (
      select min(c.id) from :schema.customers c where (c._account_id, :schema._owner_in(c.metadata)) = ($1, t.owner) and c.id = any($2)
    )$$
  ), (
    'tasks', '_tasks',
    $$account_id = $1 and case when args ->> 'id' = any($2) or key = any($3) or :schema._owners_of(:schema._kept_in_task(args)) && $2
      then args <> :schema._redact_task(args) or last_error <> :schema._redact_message(last_error) end$$,
    'args = :schema._redact_task(args), last_error = :schema._redact_message(last_error)'
  );
