-- The owners whose access a user has: the user, and each of their teams. `_app_teams` is made by `set_teams`.
create or replace function :schema._acts_for(member text) returns table (owner text, manages boolean)
language plpgsql stable strict rows 2 set search_path = '' as $$
begin
  return query select :schema._owner_id(member), true;
  if to_regprocedure(':schema._app_teams(text)') is null then return; end if;
  begin
    return query select :schema._owner_id(t.team), t.manages from :schema._app_teams(:schema._owner_id(member)) t;
  exception when invalid_text_representation or numeric_value_out_of_range then
    -- The id is not of the type that the app gives its users, so it is in no team.
  end;
end $$;
