-- What access and billing keep beside Stripe's own objects. docs/access.md explains both.

-- At most one row. Without it the defaults hold.
create table :schema._access_settings (
  only_row boolean primary key default true check (only_row),
  past_due boolean not null
);
alter table :schema._access_settings enable row level security;

-- Links that an app loaded from a table of its own.
create table :schema._customer_links (
  customer text primary key,
  owner text not null
);
alter table :schema._customer_links enable row level security;
create index on :schema._customer_links (owner);

-- The latest attempt to make an owner's customer. It is stored before Stripe is asked, so that every retry is the same request.
create table :schema._customer_attempts (
  account_id text not null,
  owner text not null,
  idempotency_key uuid not null default gen_random_uuid(),
  -- Cleared once `customer` is known, since it can hold an email address.
  params jsonb,
  started_at timestamptz not null default now(),
  customer text,
  primary key (account_id, owner)
);
alter table :schema._customer_attempts enable row level security;

-- One process at a time changes an owner's billing.
create unlogged table :schema._owner_leases (
  owner text primary key,
  holder uuid not null,
  expires_at timestamptz not null
);
alter table :schema._owner_leases enable row level security;

-- Each user's calls to stripe-billing, as the time at which all of them will have been earned back.
create unlogged table :schema._billing_calls (
  caller text primary key,
  booked_until timestamptz not null
);
alter table :schema._billing_calls enable row level security;
