alter table :schema._destinations
  -- A jsonpath predicate, kept as text because schema tools do not know that type.
  add filter text,
  -- A function of the user's, with its schema.
  add transform text;

-- The customers who have been erased, and every object that is known to be theirs. An object is remembered because
-- it can lose its link, as a payment method does when it is detached.
create table :schema._erased (
  account_id text not null,
  id text not null,
  -- What was stored of it before, and of the objects that name it, has been erased too.
  swept boolean not null,
  erased_at timestamptz not null default now(),
  primary key (account_id, id)
);
alter table :schema._erased enable row level security;

-- Whose an object was, where its row has ceased to say. Deleting a customer detaches their cards, and often comes
-- just before their erasure.
create table :schema._detached (
  customer text not null,
  account_id text not null,
  id text not null,
  object text not null,
  primary key (customer, account_id, id)
);
alter table :schema._detached enable row level security;
