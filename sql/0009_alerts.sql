-- URLs that are told when the mirror's health changes. They do not use the task queue, since they report on it.
create table :schema._alerts (
  id text primary key,
  owner_id text not null,
  url text not null,
  secret text not null,
  -- For how long health must be bad. Null for a heartbeat, which is called while all is well.
  after_seconds integer,
  -- The last message was an alert, so the next is a recovery.
  is_firing boolean not null default false,
  -- When that next message is due, if health stays as it is.
  due_at timestamptz,
  -- How many alerts there have been without a quiet day between them, and when the last was.
  recent_alerts integer not null default 0,
  alerted_at timestamptz,
  checked_at timestamptz not null default '-infinity',
  -- The message that has yet to be accepted. The next waits for it, so they arrive in order.
  message jsonb,
  send_at timestamptz,
  attempts integer not null default 0,
  -- pg_net's id, while Postgres itself is sending the message.
  request_id bigint,
  sent_at timestamptz,
  last_error text,
  created_at timestamptz not null default now(),
  unique (owner_id, url)
);
alter table :schema._alerts enable row level security;
