-- The body of an alert, a recovery, a heartbeat or a test. `verdict` is `{health, problems}`.
-- Slack shows `text` and Discord `content`. A problem can quote anyone's words, so neither may mention or link.
create or replace function :schema._alert_message(owner text, kind text, verdict jsonb) returns jsonb
language sql set search_path = '' as $$
  select jsonb_build_object(
    'id', 'msg_' || replace(gen_random_uuid()::text, '-', ''),
    'kind', kind,
    'created', floor(extract(epoch from now())),
    'account', owner,
    'schema', schema_name,
    'health', verdict -> 'health',
    'problems', verdict -> 'problems',
    'text', replace(replace(replace(summary, '&', '&amp;'), '<', '&lt;'), '>', '&gt;'),
    -- Discord refuses more than 2,000 characters.
    'content', case when length(summary) > 1800 then left(summary, 1800) || '…' else summary end,
    'allowed_mentions', jsonb_build_object('parse', '[]'::jsonb)
  )
  from btrim(':schema', '"') schema_name, concat_ws(
    E'\n\n',
    format(
      '%sThe Stripe mirror of %s (schema %s) is %s%s.',
      case kind when 'test' then 'This is a test. ' end, owner, schema_name, verdict ->> 'health',
      case kind when 'recovery' then ' again' end
    ),
    (
      select string_agg(format(E'%s\nFix: %s', problem ->> 'message', problem ->> 'fix'), E'\n\n' order by place)
      from jsonb_array_elements(verdict -> 'problems') with ordinality listed(problem, place)
      where problem ->> 'severity' <> 'notice'
    )
  ) summary
$$;
