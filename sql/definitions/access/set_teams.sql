-- Writes the app's membership into a function. Postgres checks its body now, and follows later renames.
-- The app's names and its own function expect the usual search path.
create or replace function :schema.set_teams(
  members text, team_column text default 'team_id', user_column text default 'user_id', manages_billing text default 'false'
) returns void
language plpgsql set search_path = "$user", public, extensions, pg_temp as $$
declare
  relation constant regclass := to_regclass(members);
  routine constant regproc := to_regproc(members);
  user_type regtype;
  result_kind "char";
  memberships text;
begin
  if members is null then
    drop function if exists :schema._app_teams;
    return;
  elsif relation is not null then
    select atttypid into user_type from pg_attribute where attrelid = relation and attname = user_column;
    if not found then
      raise '% has no column "%". Name the one that holds the user''s id as user_column.', relation, user_column using errcode = '42703';
    end if;
    memberships := format('%s where %I = $1::%s', relation, user_column, format_type(user_type, -1));
  else
    select proargtypes[0], (select typcategory from pg_type where oid = prorettype) into user_type, result_kind
    from pg_proc where oid = routine and pronargs = 1;
    if not found then
      raise '"%" is neither a table, a view, nor a function whose one argument is a user''s id.', members using errcode = '42P01';
    end if;
    memberships := format(
      case
        when result_kind in ('C', 'P') then '%s($1::%s) as membership'  -- rows
        when result_kind = 'A' then 'unnest(%s($1::%s)) as membership (%I)'  -- an array of teams' ids
        else '%s($1::%s) as membership (%I)'  -- the ids themselves
      end,
      routine, format_type(user_type, -1), team_column
    );
  end if;

  execute format(
    'create or replace function :schema._app_teams(text) returns table (team text, manages boolean)
    language sql stable set search_path = "$user", public, extensions, pg_temp
    begin atomic select %I::text, (%s) is true from %s; end',
    team_column, coalesce(manages_billing, 'false'), memberships
  );
  revoke all on function :schema._app_teams from public;
end $$;

comment on function :schema.set_teams is
  'Names the table, view or function that says who is in which team, and the condition under which a member manages its billing. Null turns teams off.';
