-- Never raises, since it runs while the event is being recorded. A predicate that is unknown, as when it compares
-- a number with a string, lets nothing pass.
create or replace function :schema._try_filter(filter text, event jsonb, out passes boolean, out error text)
language plpgsql stable set search_path = '' set timezone = 'UTC' as $$
begin
  passes := jsonb_path_match_tz(event, filter::jsonpath, silent => true) is true;
exception when others or query_canceled then
  passes := false;
  error := 'The filter failed: ' || sqlerrm;
end $$;
