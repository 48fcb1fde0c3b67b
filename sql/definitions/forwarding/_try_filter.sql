-- Never raises, since it runs while the event is being recorded.
create or replace function :schema._try_filter(filter text, event jsonb, out passes boolean, out error text)
language plpgsql stable set search_path = '' as $$
begin
  passes := :schema._passes_filter(filter, event);
exception when others then
  passes := false;
  error := 'The filter failed: ' || sqlerrm;
end $$;
