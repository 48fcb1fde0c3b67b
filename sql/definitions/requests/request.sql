-- It runs with its owner's rights, so that a grant on it alone is enough. Nobody has that grant to begin with.
create or replace function :schema.request(method text, path text, params jsonb default '{}', account text default null)
returns bigint
language plpgsql security definer set search_path = '' as $$
declare
  -- Only a POST has a body. The others carry their parameters in the URL.
  most_bytes constant integer := case upper(method) when 'POST' then 1048576 else 8192 end;
  owners text[];
  request_id bigint;
begin
  if (upper(method) in ('GET', 'POST', 'DELETE')) is not true then
    raise 'The method must be GET, POST or DELETE.' using errcode = 'invalid_parameter_value';
  end if;
  if length(path) > 1000 then
    raise 'The path may have at most 1000 characters.' using errcode = 'invalid_parameter_value';
  end if;
  if (path ~ '^/v[12](/([A-Za-z0-9_.~-]|%[0-9A-Fa-f]{2})+)+$' and path !~* '/(\.|%2e)+(/|$)') is not true then
    raise 'The path must be one of Stripe''s API, such as /v1/customers.'
    using errcode = 'invalid_parameter_value', hint = 'Put any query in the third argument, and percent-encode an unusual id.';
  end if;
  params := coalesce(params, '{}');
  if jsonb_typeof(params) <> 'object' then
    raise 'The parameters must be a JSON object.' using errcode = 'invalid_parameter_value';
  end if;
  if octet_length(params::text) > most_bytes or params @? 'strict $.**{33}' then
    raise 'The parameters of a % may have at most % bytes and 32 levels.', upper(method), most_bytes
    using errcode = 'invalid_parameter_value';
  end if;
  if account !~ '^acct_[A-Za-z0-9_]{1,250}$' then
    raise 'The account must be a Stripe account id (acct_...).' using errcode = 'invalid_parameter_value';
  end if;

  -- An account's own key comes before that of its platform.
  owners := array(select owner_id from :schema._account_states where id = account order by owner_id <> id limit 1);
  if owners = '{}' then owners := array(select id from :schema._account_states where id = owner_id); end if;
  if owners = '{}' then
    raise 'No Stripe account is set up in this schema.' using hint = 'Install stripe-mirror, or run a backfill.';
  elsif cardinality(owners) > 1 then
    raise 'This schema mirrors several Stripe accounts.' using hint = 'Name one in the fourth argument.';
  end if;

  insert into :schema._request_queue (owner_id, account_id, method, path, params)
  values (owners[1], coalesce(account, owners[1]), upper(method), path, params)
  returning id into request_id;
  return request_id;
end $$;
