-- The app's own table. Run `stripe-mirror supabase expose` first, which makes public.stripe_has_access.
create table public.reports (
  id bigint generated always as identity primary key,
  topic text not null,
  title text not null,
  body text not null
);
alter table public.reports enable row level security;
grant select on public.reports to authenticated;

-- The whole paywall. `pro` is the id of the product in Stripe, so each of its prices opens it.
create policy "pro only" on public.reports for select using ((select public.stripe_has_access('pro')));

insert into public.reports (topic, title, body) values
  ('Filter', 'Grind finer before you pour hotter',
   'A sour cup is short of extraction. Two clicks on the grinder do more for it than five degrees in the kettle.'),
  ('Espresso', 'Weigh what comes out',
   'Begin with 18 g in and 36 g out. Change one of the two at a time, and let the seconds fall where they may.'),
  ('Beans', 'Rest them for a week',
   'Fresh beans are full of gas, which keeps the water out. Most light roasts taste best in their second week.');
