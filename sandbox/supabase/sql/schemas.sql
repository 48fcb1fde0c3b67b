-- The schemas that a new project's database starts with.
create schema extensions authorization postgres;
create schema graphql_public;
create schema auth;
grant usage on schema public, extensions, graphql_public, auth to postgres, anon, authenticated, service_role;

create table auth.users (
  id uuid primary key default gen_random_uuid(),
  email varchar(255) unique,
  encrypted_password varchar(255),
  email_confirmed_at timestamptz,
  raw_app_meta_data jsonb,
  raw_user_meta_data jsonb,
  is_anonymous boolean not null default false,
  created_at timestamptz default now()
);
alter table auth.users enable row level security;
grant all on auth.users to postgres;

-- The Data API puts the caller's claims in a setting, which reads as '' once its transaction has ended.
create function auth.jwt() returns jsonb language sql stable
return nullif(current_setting('request.jwt.claims', true), '')::jsonb;

create function auth.uid() returns uuid language sql stable return (auth.jwt() ->> 'sub')::uuid;
create function auth.role() returns text language sql stable return auth.jwt() ->> 'role';
create function auth.email() returns text language sql stable return auth.jwt() ->> 'email';
