-- A rate gives the same share for every line, where rounded amounts would show as small movements. So amounts are used
-- only for automatic tax, and for a rate that is not known. `taxed` is the line's amount after its discounts.
create or replace function :schema._tax_share(account text, rates jsonb, taxes jsonb, automatic boolean, taxed numeric)
returns numeric language plpgsql stable parallel safe set search_path = '' as $$
declare
  entry jsonb;
  rate jsonb;
  percent numeric := 0;
  included numeric := 0;
begin
  for place in 0 .. coalesce(jsonb_array_length(coalesce(taxes, rates)), 0) - 1 loop
    entry := coalesce(taxes, rates) -> place;
    continue when not (entry @> '{"inclusive": true}' or entry @> '{"tax_behavior": "inclusive"}');
    included := included + (entry ->> 'amount')::numeric;
    continue when automatic and taxed <> 0;

    rate := coalesce(entry #> '{tax_rate_details,tax_rate}', entry -> 'tax_rate', entry);
    if jsonb_typeof(rate) = 'string' then
      rate := coalesce(
        jsonb_path_query_first(rates, '$[*] ? (@.id == $id)', jsonb_build_object('id', rate)),
        (select _raw_data from :schema.tax_rates where (id, _account_id) = (rate #>> '{}', account))
      );
    end if;
    percent := percent + (rate ->> 'percentage')::numeric;
  end loop;

  if taxes is not null and taxed <> 0 and (automatic or percent is null) then return round(included, 24) / taxed; end if;
  return round(percent, 24) / (100 + percent);
end $$;

comment on function :schema._tax_share is
  'The part of an amount that is inclusive tax, from 0 to 1: by a line''s taxes if it has any, or else by these rates.';
