-- What the migrations add up to, for reading and review. Written by `npm run generate`.
create table stripe._access_settings (
  only_row boolean not null default true,
  past_due boolean not null
); -- row level security
CREATE UNIQUE INDEX _access_settings_pkey ON stripe._access_settings USING btree (only_row);
create table stripe._account_states (
  owner_id text not null,
  id text not null,
  livemode boolean not null,
  settings jsonb not null default '{}'::jsonb,
  key_hashes text[] not null default '{}'::text[],
  caught_up_to bigint,
  checked_at timestamp with time zone,
  stopped_at timestamp with time zone,
  endpoints_locked_until timestamp with time zone not null default '-infinity'::timestamp with time zone,
  has_destinations boolean not null default false,
  created_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX _account_states_pkey ON stripe._account_states USING btree (owner_id, id);
CREATE TRIGGER begin_origin AFTER INSERT ON stripe._account_states FOR EACH ROW WHEN ((new.id = new.owner_id)) EXECUTE FUNCTION stripe._begin_origin();
create function stripe._acts_for(member text) returns TABLE(owner text, manages boolean);
create function stripe._add_default_policy(table_name text) returns void;
create table stripe._adoption (
  kind text not null,
  subject text not null,
  detail text not null
); -- row level security
CREATE UNIQUE INDEX _adoption_pkey ON stripe._adoption USING btree (kind, subject, detail);
create function stripe._advance_pass(pass_id bigint, outcome jsonb) returns void;
create function stripe._after_discounts(items jsonb, item_id text) returns numeric;
create function stripe._alert_delay(alert stripe._alerts) returns interval;
create function stripe._alert_if_worker_is_down(worker stripe._worker) returns void;
create function stripe._alert_message(owner text, kind text, verdict jsonb) returns jsonb;
create table stripe._alerts (
  id text not null,
  owner_id text not null,
  url text not null,
  secret text not null,
  after_seconds integer,
  is_firing boolean not null default false,
  due_at timestamp with time zone,
  recent_alerts integer not null default 0,
  alerted_at timestamp with time zone,
  checked_at timestamp with time zone not null default '-infinity'::timestamp with time zone,
  message jsonb,
  send_at timestamp with time zone,
  attempts integer not null default 0,
  request_id bigint,
  sent_at timestamp with time zone,
  last_error text,
  created_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX _alerts_owner_id_url_key ON stripe._alerts USING btree (owner_id, url);
CREATE UNIQUE INDEX _alerts_pkey ON stripe._alerts USING btree (id);
create function stripe._alerts_due(owner text) returns boolean;
create view stripe._all_mrr_movements (
  _account_id text,
  currency text,
  month date,
  customer text,
  movement text,
  starting numeric,
  change numeric,
  ending numeric
);
create function stripe._apply(owner text, account text, shape jsonb, given jsonb, pass_id bigint DEFAULT NULL::bigint) returns text[];
create function stripe._apply_event(owner text, writes jsonb, subject jsonb DEFAULT NULL::jsonb) returns text[];
create function stripe._apply_page(task_id bigint, token uuid, reading jsonb, body text) returns jsonb;
create table stripe._archive (
  account_id text not null,
  object text not null,
  id text not null,
  created bigint not null,
  data jsonb,
  rank bigint not null,
  sources text[] not null
); -- row level security
CREATE UNIQUE INDEX _archive_pkey ON stripe._archive USING btree (account_id, object, id, created);
create function stripe._archive_states(account text, states jsonb) returns void;
create function stripe._automatic_tax_share(account text, subscription_id text, item_id text) returns numeric;
create function stripe._begin_origin() returns trigger;
create function stripe._belonging_to(account text, ids text[], since timestamp with time zone) returns text[];
create function stripe._bigint(value jsonb) returns bigint;
create table stripe._billing_calls (
  caller text not null,
  booked_until timestamp with time zone not null
); -- row level security
CREATE UNIQUE INDEX _billing_calls_pkey ON stripe._billing_calls USING btree (caller);
create function stripe._book_slots(owner text, endpoints text[], per_second double precision, per_endpoint double precision) returns SETOF double precision;
create function stripe._boolean(value jsonb) returns boolean;
create type stripe._change (
  key text,
  object text,
  scope text,
  action text,
  id text,
  parent text,
  data jsonb,
  detail boolean,
  observed timestamp with time zone
);
create function stripe._check_alerts(owner text, verdict jsonb, since timestamp with time zone DEFAULT now()) returns SETOF stripe._alerts;
create function stripe._check_version(known integer) returns void;
create function stripe._child_changes(account text, child jsonb, observations stripe._observation[]) returns stripe._change[];
create function stripe._claim(owner text, kinds text[], most integer, known_version integer) returns SETOF stripe._tasks;
create function stripe._claim_copy(is_move boolean) returns jsonb;
create function stripe._column_type(rule jsonb) returns text;
create function stripe._column_value(name text, rule jsonb, type text) returns text;
create function stripe._column_values(table_name text, rules jsonb) returns TABLE(name text, value text);
create view stripe._copied_from (
  database_id bigint,
  table_id bigint,
  cluster_id bigint,
  major_version integer,
  timeline text
);
create function stripe._count_drift(pass bigint, changes stripe._change[], keys text[]) returns void;
create function stripe._counted_until(destination text) returns SETOF timestamp with time zone;
create function stripe._coupons_in_order(items jsonb) returns jsonb;
create function stripe._create_fill_triggers(table_name text, rules jsonb) returns void;
create table stripe._customer_attempts (
  account_id text not null,
  owner text not null,
  idempotency_key uuid not null default gen_random_uuid(),
  params jsonb,
  started_at timestamp with time zone not null default now(),
  customer text
); -- row level security
CREATE UNIQUE INDEX _customer_attempts_pkey ON stripe._customer_attempts USING btree (account_id, owner);
create function stripe._customer_has(account text, customer text, key text) returns boolean;
create table stripe._customer_links (
  customer text not null,
  owner text not null
); -- row level security
CREATE INDEX _customer_links_owner_idx ON stripe._customer_links USING btree (owner);
CREATE UNIQUE INDEX _customer_links_pkey ON stripe._customer_links USING btree (customer);
create view stripe._customer_owners (
  owner text,
  customer text,
  account text,
  deleted boolean,
  created bigint
);
create function stripe._define_columns(table_name text, rules jsonb) returns void;
create table stripe._deliveries (
  id bigint not null,
  event_id text not null,
  account_id text not null,
  destination_id text not null,
  state text not null default 'pending'::text,
  run_at timestamp with time zone not null default clock_timestamp(),
  attempts integer not null default 0,
  first_tried_at timestamp with time zone,
  last_error text
); -- row level security
CREATE INDEX _deliveries_destination_id_state_run_at_idx ON stripe._deliveries USING btree (destination_id, state, run_at);
CREATE UNIQUE INDEX _deliveries_event_id_account_id_destination_id_key ON stripe._deliveries USING btree (event_id, account_id, destination_id);
CREATE UNIQUE INDEX _deliveries_pkey ON stripe._deliveries USING btree (id);
create table stripe._delivery_attempts (
  id bigint not null,
  delivery_id bigint not null,
  destination_id text not null,
  started_at timestamp with time zone not null default clock_timestamp(),
  ended_at timestamp with time zone,
  status integer,
  error text
); -- row level security
CREATE INDEX _delivery_attempts_delivery_id_idx ON stripe._delivery_attempts USING btree (delivery_id);
CREATE INDEX _delivery_attempts_destination_id_started_at_idx ON stripe._delivery_attempts USING btree (destination_id, started_at);
CREATE UNIQUE INDEX _delivery_attempts_pkey ON stripe._delivery_attempts USING btree (id);
create table stripe._destinations (
  id text not null,
  owner_id text not null,
  url text,
  secret text,
  handler text,
  events text[] not null,
  rate_limit integer,
  timeout_seconds integer not null,
  created_at timestamp with time zone not null default now(),
  task_kind text generated as 
CASE
    WHEN url IS NULL THEN 'handler:'::text || handler
    ELSE 'deliver'::text
END,
  filter text,
  transform text
); -- row level security
CREATE UNIQUE INDEX _destinations_owner_id_handler_key ON stripe._destinations USING btree (owner_id, handler);
CREATE UNIQUE INDEX _destinations_pkey ON stripe._destinations USING btree (id);
CREATE TRIGGER note_destinations AFTER INSERT OR DELETE ON stripe._destinations FOR EACH ROW EXECUTE FUNCTION stripe._note_destinations();
create table stripe._detached (
  customer text not null,
  account_id text not null,
  id text not null,
  object text not null
); -- row level security
CREATE UNIQUE INDEX _detached_pkey ON stripe._detached USING btree (customer, account_id, id);
create view stripe._details_held (
  name text,
  relation text,
  condition text,
  assignment text
);
create table stripe._drift (
  pass_id bigint not null,
  object text not null,
  kind text not null,
  count bigint not null,
  examples text[] not null
); -- row level security
CREATE UNIQUE INDEX _drift_pkey ON stripe._drift USING btree (pass_id, object, kind);
create function stripe._drop_unused_index(table_name text, column_name text) returns void;
create function stripe._end_alert_attempt(message_id text, error text) returns void;
create function stripe._enqueue(owner text, tasks jsonb) returns void;
create function stripe._erase(account text, given text[], since timestamp with time zone, dry_run boolean DEFAULT false) returns jsonb;
create function stripe._erase_ended_request() returns trigger;
create function stripe._erase_new_task() returns trigger;
create table stripe._erased (
  account_id text not null,
  id text not null,
  swept boolean not null,
  erased_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX _erased_pkey ON stripe._erased USING btree (account_id, id);
create function stripe._event_to_record(account text, event jsonb) returns jsonb;
create function stripe._events_naming(account text, ids text[], since timestamp with time zone) returns TABLE(account_id text, event_id text, subject jsonb);
create function stripe._fail(task_id bigint, token uuid, message text, delay double precision, give_up boolean) returns void;
create function stripe._fill_columns(table_name text, rules jsonb, after text, most integer) returns text;
create function stripe._finish(task_id bigint, token uuid, outcome jsonb) returns void;
create table stripe._follow_ups (
  id bigint not null,
  owner_id text not null,
  account_id text not null,
  task_key text not null,
  pass_id bigint,
  entries jsonb not null,
  again_after bigint
); -- row level security
CREATE INDEX _follow_ups_owner_id_account_id_task_key_id_idx ON stripe._follow_ups USING btree (owner_id, account_id, task_key, id);
CREATE INDEX _follow_ups_pass_id_idx ON stripe._follow_ups USING btree (pass_id) WHERE (pass_id IS NOT NULL);
CREATE UNIQUE INDEX _follow_ups_pkey ON stripe._follow_ups USING btree (id);
create function stripe._forever_coupons(account text, refs jsonb, product text, currency text) returns jsonb;
create function stripe._forward(owner text, account text, event jsonb, via text, applied jsonb) returns void;
create function stripe._grants(member text) returns SETOF stripe.access;
create function stripe._guest_payments(account text, customer_id text) returns SETOF text;
create function stripe._half_of_mrr_movements(half integer) returns SETOF stripe.mrr_movements;
create function stripe._held_lines(lines jsonb) returns TABLE(id text, subscription text, parent jsonb, period jsonb, price text, currency text, quantity bigint, amount bigint, description text, discounts jsonb, discount_amounts jsonb, taxes jsonb, raw jsonb);
create function stripe._hold(task_id bigint, token uuid) returns stripe._tasks;
create function stripe._hold_ground(writes jsonb) returns void;
create function stripe._honor_erasures(account text, observations stripe._observation[]) returns stripe._observation[];
create function stripe._ids_at(object jsonb, paths text[]) returns text[];
create function stripe._ids_in_request(request stripe._request_queue) returns text[];
create function stripe._insert_rows(object text, account text, changes stripe._change[]) returns void;
create function stripe._integer(value jsonb) returns integer;
create function stripe._is_being_read(owner text, account text, object_table text, object_key text) returns boolean;
create function stripe._is_copy() returns boolean;
create function stripe._is_erased(account text, stripe_object jsonb) returns boolean;
create function stripe._is_known(account text, entry jsonb) returns boolean;
create function stripe._is_paid_back(account text, payment text) returns boolean;
create function stripe._is_quick_filter(filter text) returns boolean;
create function stripe._item_with_price(account text, customer_id text, subscription_id text, price_id text, moment bigint) returns text;
create function stripe._json(value anyelement) returns jsonb;
create function stripe._judge(seen stripe._observation, known stripe._records, differs boolean, only_in_detail boolean, pass stripe._passes) returns stripe._verdict;
create function stripe._kept_in_task(args jsonb) returns jsonb;
create table stripe._kept_rows (
  account_id text not null,
  object text not null,
  id text not null,
  referred_by text not null,
  found_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX _kept_rows_pkey ON stripe._kept_rows USING btree (account_id, object, id);
create function stripe._keys_of(account text, price text, item jsonb) returns text[];
create view stripe._known_discounts (
  _account_id text,
  id text,
  coupon text,
  terms jsonb
);
create function stripe._lease_tasks(owner text, kinds text[], most integer, known_version integer, last_priority integer, is_idle boolean) returns SETOF stripe._tasks;
create function stripe._less_amount_off(amounts numeric[], frequencies numeric[], sharing integer[], amount_off numeric) returns numeric[];
create function stripe._load_seed(seed jsonb) returns void;
create function stripe._lock_records(account text, object_table text, given stripe._observation[], pass stripe._passes, OUT observations stripe._observation[], OUT winners text[]) returns record;
create table stripe._managed_webhooks (
  id text not null,
  object text,
  url text not null,
  enabled_events jsonb not null,
  description text,
  enabled boolean generated as status = 'enabled'::text,
  livemode boolean,
  metadata jsonb,
  secret text not null,
  status text,
  api_version text,
  created bigint,
  updated_at timestamp with time zone not null default now(),
  last_synced_at timestamp with time zone not null default now(),
  account_id text not null,
  kind text not null default 'account'::text
); -- row level security
CREATE UNIQUE INDEX _managed_webhooks_pkey ON stripe._managed_webhooks USING btree (id);
CREATE UNIQUE INDEX _managed_webhooks_url_account_id_kind_key ON stripe._managed_webhooks USING btree (url, account_id, kind);
create function stripe._matches(event_type text, patterns text[]) returns boolean;
create function stripe._may_pace(owner text) returns boolean[];
create view stripe._mrr_billed_periods (
  _account_id text,
  customer text,
  subscription text,
  subscription_item text,
  currency text,
  price text,
  quantity bigint,
  amount bigint,
  proration boolean,
  credit boolean,
  since bigint,
  until bigint,
  invoice text,
  invoiced_at bigint,
  made_at bigint,
  lines jsonb,
  free boolean,
  own_discounts jsonb,
  discount_amounts jsonb,
  shared_discounts jsonb,
  taxes jsonb,
  automatic_tax boolean,
  rates jsonb
);
create view stripe._mrr_invoice_lines (
  _account_id text,
  customer text,
  invoice text,
  invoiced_at bigint,
  subscription text,
  line text,
  parent jsonb,
  period jsonb,
  price text,
  currency text,
  quantity bigint,
  amount bigint,
  description text,
  discounts jsonb,
  discount_amounts jsonb,
  taxes jsonb,
  raw jsonb,
  shared_discount jsonb,
  shared_discounts jsonb,
  default_rates jsonb,
  automatic_tax boolean
);
create view stripe._mrr_items (
  _account_id text,
  customer text,
  subscription text,
  subscription_item text,
  present boolean,
  since date,
  until date,
  product text,
  price text,
  quantity numeric,
  currency text,
  list_mrr numeric,
  discount numeric,
  tax numeric,
  mrr numeric,
  problem text,
  coupons jsonb,
  lines jsonb
);
create type stripe._mrr_line (
  since bigint,
  until bigint,
  invoiced_at bigint,
  invoice text,
  line text
);
create view stripe._mrr_line_fields (
  _account_id text,
  customer text,
  invoice text,
  invoiced_at bigint,
  line text,
  currency text,
  quantity bigint,
  amount bigint,
  description text,
  automatic_tax boolean,
  subscription text,
  item text,
  invoice_item text,
  proration boolean,
  old_type text,
  names_credited boolean,
  price text,
  since bigint,
  until bigint,
  own_discounts jsonb,
  discount_amounts jsonb,
  shared_discounts jsonb,
  taxes jsonb,
  own_rates jsonb,
  default_rates jsonb
);
create view stripe._mrr_line_groups (
  _account_id text,
  customer text,
  subscription text,
  subscription_item text,
  currency text,
  price text,
  quantity bigint,
  amount bigint,
  description text,
  proration boolean,
  credit boolean,
  prorated_at bigint,
  own_discounts jsonb,
  discount_amounts jsonb,
  shared_discounts jsonb,
  taxes jsonb,
  rates jsonb,
  automatic_tax boolean,
  lines jsonb,
  invoice text,
  invoiced_at bigint,
  first_start bigint,
  last_start bigint,
  last_end bigint,
  unbroken boolean
);
create view stripe._mrr_line_spans (
  _account_id text,
  customer text,
  subscription text,
  subscription_item text,
  invoice text,
  lines jsonb,
  currency text,
  price text,
  amount bigint,
  proration boolean,
  quantity numeric,
  counts boolean,
  since bigint,
  until bigint,
  invoiced_at bigint,
  own_discounts jsonb,
  discount_amounts jsonb,
  shared_discounts jsonb,
  taxes jsonb,
  rates jsonb,
  automatic_tax boolean
);
create view stripe._mrr_months (
  _account_id text,
  currency text,
  month date,
  starting numeric,
  new numeric,
  expansion numeric,
  contraction numeric,
  churn numeric,
  reactivation numeric,
  ending numeric,
  subscribers bigint,
  subscribers_gained bigint,
  subscribers_lost bigint
);
create view stripe._mrr_past_terms (
  _account_id text,
  customer text,
  subscription text,
  subscription_item text,
  since date,
  until date,
  currency text,
  price text,
  quantity numeric,
  discounts jsonb,
  discounts_taken jsonb,
  tax_share numeric,
  invoice text,
  lines jsonb
);
create view stripe._mrr_pending_lines (
  _account_id text,
  customer text,
  invoice text,
  invoiced_at bigint,
  subscription text,
  line text,
  parent jsonb,
  period jsonb,
  price text,
  currency text,
  quantity bigint,
  amount bigint,
  description text,
  discounts jsonb,
  discount_amounts jsonb,
  taxes jsonb,
  raw jsonb,
  shared_discount jsonb,
  shared_discounts jsonb,
  default_rates jsonb,
  automatic_tax boolean
);
create view stripe._mrr_present_terms (
  _account_id text,
  customer text,
  subscription text,
  subscription_item text,
  since date,
  until date,
  currency text,
  price text,
  quantity numeric,
  discounts jsonb,
  discounts_taken jsonb,
  tax_share numeric,
  invoice text,
  lines jsonb
);
create view stripe._mrr_priced_items (
  _account_id text,
  customer text,
  subscription text,
  subscription_item text,
  present boolean,
  since date,
  until date,
  price text,
  quantity numeric,
  discounts jsonb,
  discounts_taken jsonb,
  tax_share numeric,
  lines jsonb,
  currency text,
  product text,
  period_amount numeric,
  periods_per_month numeric
);
create view stripe._mrr_run_terms (
  _account_id text,
  customer text,
  subscription text,
  subscription_item text,
  currency text,
  price text,
  quantity numeric,
  invoice text,
  lines jsonb,
  since bigint,
  until bigint,
  discounts jsonb,
  discounts_taken jsonb,
  tax_share numeric
);
create view stripe._mrr_runs (
  _account_id text,
  customer text,
  subscription text,
  subscription_item text,
  currency text,
  price text,
  quantity numeric,
  amount bigint,
  proration boolean,
  own_discounts jsonb,
  discount_amounts jsonb,
  shared_discounts jsonb,
  taxes jsonb,
  rates jsonb,
  automatic_tax boolean,
  invoice text,
  invoiced_at bigint,
  lines jsonb,
  since bigint,
  until bigint
);
create function stripe._mrr_stop(account text, subscription_id text) returns bigint;
create view stripe._mrr_subscriptions (
  _account_id text,
  id text,
  customer text,
  status text,
  currency text,
  shared_discounts jsonb,
  default_rates jsonb,
  automatic_tax boolean
);
create function stripe._name_trigger(message text, context text, expected text DEFAULT NULL::text) returns text;
create function stripe._names_discount(refs jsonb, ref jsonb) returns boolean;
create function stripe._next_task(owner text, kinds text[]) returns double precision;
create function stripe._note(owner text, account text, notes jsonb, source text, pass bigint) returns void;
create function stripe._note_destinations() returns trigger;
create function stripe._note_detached() returns trigger;
create function stripe._note_health(owner text, verdict jsonb, since timestamp with time zone) returns void;
create function stripe._note_origin() returns void;
create function stripe._numeric(value jsonb) returns numeric;
create function stripe._object_changes(account text, shape jsonb, observations stripe._observation[]) returns stripe._change[];
create function stripe._objects_naming(account text, ids text[], since timestamp with time zone) returns TABLE(account_id text, stripe_object jsonb);
create type stripe._observation (
  key text,
  id text,
  parent text,
  data jsonb,
  lists jsonb,
  deleted boolean,
  partial boolean,
  earliest bigint,
  latest bigint,
  likeliest bigint,
  clock bigint
);
create function stripe._observe(owner text, account text, shape jsonb, given stripe._observation[], pass_id bigint) returns text[];
create table stripe._origin (
  database_id bigint not null,
  table_id bigint not null,
  cluster_id bigint not null,
  major_version integer not null,
  timeline text
); -- row level security
CREATE UNIQUE INDEX _origin_pkey ON stripe._origin USING btree (database_id, table_id, cluster_id);
create view stripe._owned_subscriptions (
  owner text,
  account text,
  customer text,
  customer_deleted boolean,
  id text,
  status text,
  cancel_at bigint,
  trial_end bigint
);
create function stripe._owner_id(given text) returns text;
create function stripe._owner_in(metadata jsonb) returns text;
create function stripe._owner_key() returns text;
create table stripe._owner_leases (
  owner text not null,
  holder uuid not null,
  expires_at timestamp with time zone not null
); -- row level security
CREATE UNIQUE INDEX _owner_leases_pkey ON stripe._owner_leases USING btree (owner);
create function stripe._owners_of(stripe_object jsonb) returns text[];
create function stripe._paced_reads_left(owner text, for_connected boolean) returns integer;
create function stripe._parts_of(stripe_object jsonb) returns text[];
create view stripe._pass_states (
  id bigint,
  owner_id text,
  account_id text,
  object text,
  run_started_at timestamp with time zone,
  triggered_by text,
  created jsonb,
  repair boolean,
  paced boolean,
  sweep_due boolean,
  began bigint,
  processed bigint,
  unavailable text,
  denied boolean,
  started_at timestamp with time zone,
  closed_at timestamp with time zone,
  error text,
  remaining bigint,
  status text
);
create table stripe._passes (
  id bigint not null,
  owner_id text not null,
  account_id text not null,
  object text not null,
  run_started_at timestamp with time zone not null,
  triggered_by text not null,
  created jsonb,
  repair boolean not null,
  paced boolean not null,
  sweep_due boolean not null,
  began bigint,
  processed bigint not null default 0,
  unavailable text,
  denied boolean not null default false,
  started_at timestamp with time zone not null default now(),
  closed_at timestamp with time zone
); -- row level security
CREATE INDEX _passes_owner_id_account_id_object_idx ON stripe._passes USING btree (owner_id, account_id, object);
CREATE UNIQUE INDEX _passes_pkey ON stripe._passes USING btree (id);
create function stripe._passes_filter(filter text, event jsonb) returns boolean;
create function stripe._pause_backfills(task_id bigint, token uuid, reason text) returns boolean;
create function stripe._period_amount(price jsonb, currency text, quantity numeric) returns numeric;
create view stripe._personal_objects (
  object text,
  found_by text,
  tables text[],
  owners text[],
  parts text[],
  fields text[],
  guest_emails text[],
  described_by_stripe text
);
create function stripe._prefer_lz4(VARIADIC tables regclass[]) returns void;
create function stripe._price_copy(account text, price_id text, item_id text, invoice_id text) returns jsonb;
create function stripe._proration_discounts(account text, subscription_id text, item_id text, this jsonb, earlier jsonb, later jsonb, invoiced_at bigint) returns jsonb;
create view stripe._purchase_grants (
  account text,
  customer text,
  id text,
  keys text[],
  quantity bigint
);
create function stripe._queue_fill(table_name text, rules jsonb) returns void;
create function stripe._queue_request() returns trigger;
create function stripe._read_alert_answers(owner text) returns void;
create table stripe._reads (
  owner_id text not null,
  connected boolean not null,
  day date not null default CURRENT_DATE,
  routine integer not null,
  paced integer not null
); -- row level security
CREATE UNIQUE INDEX _reads_pkey ON stripe._reads USING btree (owner_id, connected, day);
create function stripe._receive(owner text, event jsonb, effects jsonb, via text, known_version integer) returns jsonb;
create table stripe._records (
  account_id text not null,
  object text not null,
  key text not null,
  earliest bigint,
  latest bigint,
  likeliest bigint,
  seen_by_pass bigint,
  partial boolean not null default false,
  doubt boolean not null default false
); -- row level security
CREATE UNIQUE INDEX _records_pkey ON stripe._records USING btree (account_id, object, key);
create function stripe._redact(given jsonb, personal text[] DEFAULT '{}'::text[]) returns jsonb;
create function stripe._redact_event(event jsonb) returns jsonb;
create function stripe._redact_message(message text) returns text;
create function stripe._redact_metadata(metadata jsonb) returns jsonb;
create function stripe._redact_request(request stripe._request_queue, ids text[]) returns TABLE(params jsonb, response jsonb, error text);
create function stripe._redact_task(args jsonb) returns jsonb;
create function stripe._ref(value jsonb) returns text;
create function stripe._referred_to(foreign_key oid, account text, ids text[]) returns text[];
create function stripe._reflected_by(owner text, event stripe.events) returns timestamp with time zone;
create function stripe._refuse_by_hand(table_name text, stored jsonb, given jsonb, filled jsonb) returns void;
create function stripe._refuse_copy() returns void;
create function stripe._removable(pass stripe._passes, account text, object_table text, deletions stripe._change[]) returns stripe._change[];
create table stripe._request_queue (
  id bigint not null,
  owner_id text not null,
  account_id text not null,
  method text not null,
  path text not null,
  params jsonb not null,
  idempotency_key uuid not null default gen_random_uuid(),
  state text not null default 'pending'::text,
  attempts integer not null default 0,
  status integer,
  response jsonb,
  error text,
  created_at timestamp with time zone not null default now(),
  first_sent_at timestamp with time zone,
  ended_at timestamp with time zone
); -- row level security
CREATE INDEX _request_queue_account_id_path_id_idx ON stripe._request_queue USING btree (account_id, path, id) WHERE (state = 'pending'::text);
CREATE INDEX _request_queue_ended_at_idx ON stripe._request_queue USING btree (ended_at) WHERE (state = 'failed'::text);
CREATE UNIQUE INDEX _request_queue_pkey ON stripe._request_queue USING btree (id);
CREATE CONSTRAINT TRIGGER queue_request AFTER INSERT ON stripe._request_queue DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION stripe._queue_request();
CREATE TRIGGER erase_ended_request BEFORE UPDATE OF state ON stripe._request_queue FOR EACH ROW WHEN ((new.state <> 'pending'::text)) EXECUTE FUNCTION stripe._erase_ended_request();
create table stripe._request_slots (
  owner_id text not null,
  endpoint text not null,
  booked text not null default '{}'::text
); -- row level security
CREATE UNIQUE INDEX _request_slots_pkey ON stripe._request_slots USING btree (owner_id, endpoint);
create function stripe._reserve_slots(owner text, endpoints text[], horizons double precision[], per_second double precision, per_endpoint double precision) returns TABLE(ms double precision, is_booked boolean);
create function stripe._resume_deliveries() returns trigger;
create function stripe._resume_in(project_url text) returns void;
create function stripe._retry_delay(attempts integer) returns interval;
create function stripe._run_now(owner text, task_kind text, task_key text, task_priority integer DEFAULT 1) returns void;
create table stripe._schema_versions (
  version integer not null,
  name text not null,
  breaking boolean not null,
  applied_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX _schema_versions_pkey ON stripe._schema_versions USING btree (version);
create function stripe._select_rows(object text, account text, ids text[]) returns TABLE(id text, parent text, data jsonb);
create function stripe._session_has(account text, session text, subscription text, key text) returns boolean;
create view stripe._session_owners (
  owner text,
  session text,
  account text,
  subscription text
);
create function stripe._settle(account text, object_table text, contested stripe._observation[], changes stripe._change[], pass stripe._passes, OUT winners text[], OUT counted text[], OUT reads jsonb) returns record;
create function stripe._shop_category(metadata jsonb) returns text;
create function stripe._shop_search(phrase text) returns tsquery;
create function stripe._shop_split(phrase text) returns tsvector;
create function stripe._shop_words(product jsonb) returns tsvector;
create function stripe._shows(object jsonb, fields jsonb) returns boolean;
create function stripe._signature(body text, secret text) returns text;
create function stripe._start_passes(owner text, account text, plans jsonb, options jsonb) returns SETOF bigint;
create function stripe._subject_of(event_data jsonb) returns jsonb;
create view stripe._subscription_grants (
  account text,
  customer text,
  id text,
  keys text[],
  quantity bigint,
  ends_at timestamp with time zone
);
create function stripe._take_deliveries(task_id bigint, token uuid, results jsonb, under_way bigint[], most integer) returns jsonb;
create table stripe._tasks (
  id bigint not null,
  owner_id text not null,
  account_id text not null,
  kind text not null,
  key text not null,
  args jsonb not null,
  cursor jsonb,
  pass_id bigint,
  priority integer not null,
  paced boolean not null,
  run_at timestamp with time zone not null,
  lease uuid,
  again_at timestamp with time zone,
  attempts integer not null default 0,
  last_error text,
  failed boolean not null default false,
  created_at timestamp with time zone not null default now(),
  crashes integer not null default 0
); -- row level security
CREATE INDEX _tasks_expr_idx ON stripe._tasks USING btree (((args ->> 'id'::text))) WHERE (kind = 'read'::text);
CREATE INDEX _tasks_owner_id_paced_priority_run_at_idx ON stripe._tasks USING btree (owner_id, paced, priority, run_at);
CREATE INDEX _tasks_pass_id_idx ON stripe._tasks USING btree (pass_id) WHERE (pass_id IS NOT NULL);
CREATE UNIQUE INDEX _tasks_owner_id_account_id_kind_key_key ON stripe._tasks USING btree (owner_id, account_id, kind, key);
CREATE UNIQUE INDEX _tasks_pkey ON stripe._tasks USING btree (id);
CREATE TRIGGER erase_new_task BEFORE INSERT OR UPDATE OF args ON stripe._tasks FOR EACH ROW WHEN ((new.args ?| '{kept,event}'::text[])) EXECUTE FUNCTION stripe._erase_new_task();
create function stripe._tax_share(account text, rates jsonb, taxes jsonb, automatic boolean, taxed numeric) returns numeric;
create function stripe._taxed_amount(amount numeric, discount_amounts jsonb) returns numeric;
create function stripe._text(value jsonb) returns text;
create view stripe._this_database (
  database_id bigint,
  table_id bigint,
  cluster_id bigint,
  major_version integer,
  timeline text
);
create function stripe._tick() returns boolean;
create function stripe._transform(function_name text, event jsonb) returns text;
create function stripe._try_filter(filter text, event jsonb, OUT passes boolean, OUT error text) returns record;
create function stripe._typed_columns(relation regclass) returns text[];
create function stripe._update_row(object text, account text, c stripe._change) returns void;
create type stripe._verdict (
  key text,
  wins boolean,
  counts boolean,
  record stripe._records,
  read jsonb
);
create function stripe._wake() returns boolean;
create function stripe._wake_quietly() returns void;
create function stripe._wanted(effects jsonb, objects jsonb) returns jsonb;
create function stripe._wants(destination stripe._destinations, event stripe.events) returns boolean;
create table stripe._worker (
  only_row boolean not null default true,
  owner_id text not null,
  url text not null,
  secret_name text not null,
  kinds text[] not null,
  awake_until timestamp with time zone not null default '-infinity'::timestamp with time zone,
  woken_at timestamp with time zone,
  request_id bigint
); -- row level security
CREATE UNIQUE INDEX _worker_pkey ON stripe._worker USING btree (only_row);
CREATE TRIGGER begin_origin AFTER INSERT ON stripe._worker FOR EACH ROW EXECUTE FUNCTION stripe._begin_origin();
create function stripe._worker_problem(worker stripe._worker) returns jsonb;
create function stripe._write(account text, object text, action text, changes stripe._change[]) returns void;
create function stripe._write_changes(account text, object_table text, changes stripe._change[], winners text[], pass stripe._passes) returns void;
create view stripe.access (
  owner text,
  key text,
  source text,
  source_id text,
  ends_at timestamp with time zone,
  quantity bigint
);
create table stripe.accounts (
  id text not null,
  object text,
  business_profile jsonb,
  business_type text,
  capabilities jsonb,
  charges_enabled boolean,
  company jsonb,
  controller jsonb,
  country text,
  created bigint,
  default_currency text,
  details_submitted boolean,
  email text,
  external_accounts jsonb,
  future_requirements jsonb,
  groups jsonb,
  individual jsonb,
  metadata jsonb,
  payouts_enabled boolean,
  requirements jsonb,
  settings jsonb,
  tos_acceptance jsonb,
  type text,
  business_name text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now(),
  api_key_hashes text[] not null default '{}'::text[],
  first_synced_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX accounts_pkey ON stripe.accounts USING btree (id, _account_id);
create table stripe.active_entitlement_summaries (
  id text not null,
  object text,
  customer text,
  livemode boolean,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX active_entitlement_summaries_customer_idx ON stripe.active_entitlement_summaries USING btree (customer);
CREATE UNIQUE INDEX active_entitlement_summaries_pkey ON stripe.active_entitlement_summaries USING btree (id, _account_id);
create table stripe.active_entitlements (
  id text not null,
  object text,
  feature text,
  livemode boolean,
  lookup_key text,
  customer text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX active_entitlements_customer_idx ON stripe.active_entitlements USING btree (customer);
CREATE UNIQUE INDEX active_entitlements_pkey ON stripe.active_entitlements USING btree (id, _account_id);
create table stripe.app_installs (
  id text not null,
  object text,
  account text,
  app text,
  approval_required boolean,
  channel text,
  content_security_policy_granted jsonb,
  content_security_policy_pending jsonb,
  created bigint,
  created_by text,
  endpoints_granted jsonb,
  endpoints_pending jsonb,
  livemode boolean,
  permissions_granted jsonb,
  permissions_pending jsonb,
  status text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX app_installs_pkey ON stripe.app_installs USING btree (id, _account_id);
create table stripe.apple_pay_domains (
  id text not null,
  object text,
  created bigint,
  domain_name text,
  livemode boolean,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX apple_pay_domains_pkey ON stripe.apple_pay_domains USING btree (id, _account_id);
create table stripe.application_fee_refunds (
  id text not null,
  object text,
  amount bigint,
  balance_transaction text,
  created bigint,
  currency text,
  fee text,
  metadata jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX application_fee_refunds_fee_idx ON stripe.application_fee_refunds USING btree (fee);
CREATE UNIQUE INDEX application_fee_refunds_pkey ON stripe.application_fee_refunds USING btree (id, _account_id);
create table stripe.application_fees (
  id text not null,
  object text,
  account text,
  amount bigint,
  amount_refunded bigint,
  application text,
  balance_transaction text,
  charge text,
  created bigint,
  currency text,
  fee_source jsonb,
  livemode boolean,
  originating_transaction text,
  refunded boolean,
  refunds jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX application_fees_pkey ON stripe.application_fees USING btree (id, _account_id);
create table stripe.balance_settings (
  id text not null,
  object text,
  payments jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX balance_settings_pkey ON stripe.balance_settings USING btree (id, _account_id);
create table stripe.balance_transactions (
  id text not null,
  object text,
  amount bigint,
  available_on bigint,
  balance_type text,
  created bigint,
  currency text,
  description text,
  exchange_rate numeric,
  fee bigint,
  fee_details jsonb,
  net bigint,
  reporting_category text,
  source text,
  status text,
  type text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX balance_transactions_created_idx ON stripe.balance_transactions USING btree (created);
CREATE UNIQUE INDEX balance_transactions_pkey ON stripe.balance_transactions USING btree (id, _account_id);
create table stripe.balances (
  id text not null,
  object text,
  available jsonb,
  connect_reserved jsonb,
  instant_available jsonb,
  issuing jsonb,
  livemode boolean,
  pending jsonb,
  refund_and_dispute_prefunding jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX balances_pkey ON stripe.balances USING btree (id, _account_id);
create table stripe.billing_alerts (
  id text not null,
  object text,
  alert_type text,
  livemode boolean,
  status text,
  title text,
  usage_threshold jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX billing_alerts_pkey ON stripe.billing_alerts USING btree (id, _account_id);
create table stripe.billing_feedback_options (
  id text not null,
  object text,
  description text,
  livemode boolean,
  status text,
  status_transitions jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX billing_feedback_options_pkey ON stripe.billing_feedback_options USING btree (id, _account_id);
create table stripe.capabilities (
  id text not null,
  object text,
  account text not null,
  future_requirements jsonb,
  requested boolean,
  requested_at bigint,
  requirements jsonb,
  status text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX capabilities_pkey ON stripe.capabilities USING btree (id, _account_id, account);
create table stripe.cash_balances (
  id text not null,
  object text,
  available jsonb,
  customer text,
  customer_account text,
  livemode boolean,
  settings jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX cash_balances_customer_idx ON stripe.cash_balances USING btree (customer);
CREATE UNIQUE INDEX cash_balances_pkey ON stripe.cash_balances USING btree (id, _account_id);
create table stripe.charges (
  id text not null,
  object text,
  amount bigint,
  amount_captured bigint,
  amount_refunded bigint,
  application text,
  application_fee text,
  application_fee_amount bigint,
  authorization_code text,
  balance_transaction text,
  billing_details jsonb,
  calculated_statement_descriptor text,
  captured boolean,
  created bigint,
  currency text,
  customer text,
  description text,
  disputed boolean,
  failure_balance_transaction text,
  failure_code text,
  failure_message text,
  fraud_details jsonb,
  level3 jsonb,
  livemode boolean,
  metadata jsonb,
  on_behalf_of text,
  outcome jsonb,
  paid boolean,
  payment_intent text,
  payment_method text,
  payment_method_details jsonb,
  presentment_details jsonb,
  radar_options jsonb,
  receipt_email text,
  receipt_number text,
  receipt_url text,
  refunded boolean,
  refunds jsonb,
  review text,
  shipping jsonb,
  source jsonb,
  source_transfer text,
  statement_descriptor text,
  statement_descriptor_suffix text,
  status text,
  transfer text,
  transfer_data jsonb,
  transfer_group text,
  destination text,
  dispute text,
  invoice text,
  "order" text,
  updated bigint,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX charges_created_idx ON stripe.charges USING btree (created);
CREATE INDEX charges_customer_idx ON stripe.charges USING btree (customer);
CREATE INDEX charges_payment_intent_idx ON stripe.charges USING btree (payment_intent);
CREATE UNIQUE INDEX charges_pkey ON stripe.charges USING btree (id, _account_id);
create table stripe.checkout_session_line_items (
  id text not null,
  object text,
  adjustable_quantity jsonb,
  amount_discount bigint,
  amount_subtotal bigint,
  amount_tax bigint,
  amount_total bigint,
  currency text,
  description text,
  discounts jsonb,
  metadata jsonb,
  price text,
  quantity bigint,
  taxes jsonb,
  checkout_session text not null,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX checkout_session_line_items_checkout_session_idx ON stripe.checkout_session_line_items USING btree (checkout_session);
CREATE UNIQUE INDEX checkout_session_line_items_pkey ON stripe.checkout_session_line_items USING btree (id, _account_id, checkout_session);
create table stripe.checkout_sessions (
  id text not null,
  object text,
  adaptive_pricing jsonb,
  after_expiration jsonb,
  allow_promotion_codes boolean,
  allowed_payment_method_types jsonb,
  amount_subtotal bigint,
  amount_total bigint,
  automatic_tax jsonb,
  billing_address_collection text,
  branding_settings jsonb,
  cancel_url text,
  client_reference_id text,
  collected_information jsonb,
  consent jsonb,
  consent_collection jsonb,
  created bigint,
  currency text,
  currency_conversion jsonb,
  custom_fields jsonb,
  custom_text jsonb,
  customer text,
  customer_account text,
  customer_creation text,
  customer_details jsonb,
  customer_email text,
  discounts jsonb,
  excluded_payment_method_types jsonb,
  expires_at bigint,
  integration_identifier text,
  invoice text,
  invoice_creation jsonb,
  livemode boolean,
  locale text,
  managed_payments jsonb,
  metadata jsonb,
  mode text,
  name_collection jsonb,
  optional_items jsonb,
  origin_context text,
  payment_intent text,
  payment_link text,
  payment_method_collection text,
  payment_method_configuration_details jsonb,
  payment_method_options jsonb,
  payment_method_types jsonb,
  payment_status text,
  permissions jsonb,
  phone_number_collection jsonb,
  presentment_details jsonb,
  recovered_from text,
  redirect_on_completion text,
  return_url text,
  saved_payment_method_options jsonb,
  setup_intent text,
  shipping_address_collection jsonb,
  shipping_cost jsonb,
  shipping_options jsonb,
  status text,
  submit_type text,
  subscription text,
  success_url text,
  tax_id_collection jsonb,
  total_details jsonb,
  ui_mode text,
  url text,
  wallet_options jsonb,
  client_secret text,
  shipping_details jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX checkout_sessions_customer_idx ON stripe.checkout_sessions USING btree (customer);
CREATE INDEX checkout_sessions_owner ON stripe.checkout_sessions USING hash (stripe._owner_id(client_reference_id));
CREATE UNIQUE INDEX checkout_sessions_pkey ON stripe.checkout_sessions USING btree (id, _account_id);
create table stripe.climate_orders (
  id text not null,
  object text,
  amount_fees bigint,
  amount_subtotal bigint,
  amount_total bigint,
  beneficiary jsonb,
  canceled_at bigint,
  cancellation_reason text,
  certificate text,
  confirmed_at bigint,
  created bigint,
  currency text,
  delayed_at bigint,
  delivered_at bigint,
  delivery_details jsonb,
  expected_delivery_year bigint,
  livemode boolean,
  metadata jsonb,
  metric_tons numeric,
  product text,
  product_substituted_at bigint,
  status text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX climate_orders_pkey ON stripe.climate_orders USING btree (id, _account_id);
create table stripe.climate_products (
  id text not null,
  object text,
  created bigint,
  current_prices_per_metric_ton jsonb,
  delivery_year bigint,
  livemode boolean,
  metric_tons_available numeric,
  name text,
  suppliers jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX climate_products_pkey ON stripe.climate_products USING btree (id, _account_id);
create table stripe.climate_suppliers (
  id text not null,
  object text,
  info_url text,
  livemode boolean,
  locations jsonb,
  name text,
  removal_pathway text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX climate_suppliers_pkey ON stripe.climate_suppliers USING btree (id, _account_id);
create table stripe.country_specs (
  id text not null,
  object text,
  default_currency text,
  supported_bank_account_currencies jsonb,
  supported_payment_currencies jsonb,
  supported_payment_methods jsonb,
  supported_transfer_countries jsonb,
  verification_fields jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX country_specs_pkey ON stripe.country_specs USING btree (id, _account_id);
create table stripe.coupons (
  id text not null,
  object text,
  amount_off bigint,
  applies_to jsonb,
  created bigint,
  currency text,
  currency_options jsonb,
  duration text,
  duration_in_months bigint,
  livemode boolean,
  max_redemptions bigint,
  metadata jsonb,
  name text,
  percent_off numeric,
  redeem_by bigint,
  times_redeemed bigint,
  valid boolean,
  percent_off_precise numeric,
  updated bigint,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX coupons_pkey ON stripe.coupons USING btree (id, _account_id);
create table stripe.credit_balance_transactions (
  id text not null,
  object text,
  created bigint,
  credit jsonb,
  credit_grant text,
  debit jsonb,
  effective_at bigint,
  livemode boolean,
  test_clock text,
  type text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX credit_balance_transactions_pkey ON stripe.credit_balance_transactions USING btree (id, _account_id);
create table stripe.credit_grants (
  id text not null,
  object text,
  amount jsonb,
  applicability_config jsonb,
  category text,
  created bigint,
  customer text,
  customer_account text,
  effective_at bigint,
  expires_at bigint,
  livemode boolean,
  metadata jsonb,
  name text,
  priority bigint,
  test_clock text,
  updated bigint,
  voided_at bigint,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX credit_grants_pkey ON stripe.credit_grants USING btree (id, _account_id);
create table stripe.credit_note_line_items (
  id text not null,
  object text,
  amount bigint,
  description text,
  discount_amount bigint,
  discount_amounts jsonb,
  invoice_line_item text,
  livemode boolean,
  metadata jsonb,
  pretax_credit_amounts jsonb,
  quantity bigint,
  tax_rates jsonb,
  taxes jsonb,
  type text,
  unit_amount bigint,
  unit_amount_decimal numeric,
  credit_note text not null,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX credit_note_line_items_credit_note_idx ON stripe.credit_note_line_items USING btree (credit_note);
CREATE UNIQUE INDEX credit_note_line_items_pkey ON stripe.credit_note_line_items USING btree (id, _account_id, credit_note);
create table stripe.credit_notes (
  id text not null,
  object text,
  amount bigint,
  amount_shipping bigint,
  created bigint,
  currency text,
  customer text,
  customer_account text,
  customer_balance_transaction text,
  discount_amount bigint,
  discount_amounts jsonb,
  effective_at bigint,
  invoice text,
  lines jsonb,
  livemode boolean,
  memo text,
  metadata jsonb,
  number text,
  out_of_band_amount bigint,
  pdf text,
  post_payment_amount bigint,
  pre_payment_amount bigint,
  pretax_credit_amounts jsonb,
  reason text,
  refunds jsonb,
  shipping_cost jsonb,
  status text,
  subtotal bigint,
  subtotal_excluding_tax bigint,
  total bigint,
  total_excluding_tax bigint,
  total_taxes jsonb,
  type text,
  voided_at bigint,
  refund text,
  tax_amounts jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX credit_notes_invoice_idx ON stripe.credit_notes USING btree (invoice);
CREATE UNIQUE INDEX credit_notes_pkey ON stripe.credit_notes USING btree (id, _account_id);
create table stripe.customer_balance_transactions (
  id text not null,
  object text,
  amount bigint,
  checkout_session text,
  created bigint,
  credit_note text,
  currency text,
  customer text,
  customer_account text,
  description text,
  ending_balance bigint,
  invoice text,
  livemode boolean,
  metadata jsonb,
  type text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX customer_balance_transactions_customer_idx ON stripe.customer_balance_transactions USING btree (customer);
CREATE UNIQUE INDEX customer_balance_transactions_pkey ON stripe.customer_balance_transactions USING btree (id, _account_id);
create table stripe.customer_cash_balance_transactions (
  id text not null,
  object text,
  adjusted_for_overdraft jsonb,
  applied_to_payment jsonb,
  created bigint,
  currency text,
  customer text,
  customer_account text,
  ending_balance bigint,
  funded jsonb,
  livemode boolean,
  net_amount bigint,
  refunded_from_payment jsonb,
  transferred_to_balance jsonb,
  type text,
  unapplied_from_payment jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX customer_cash_balance_transactions_customer_idx ON stripe.customer_cash_balance_transactions USING btree (customer);
CREATE UNIQUE INDEX customer_cash_balance_transactions_pkey ON stripe.customer_cash_balance_transactions USING btree (id, _account_id);
create table stripe.customer_sources (
  id text not null,
  object text,
  account text,
  account_holder_name text,
  account_holder_type text,
  account_type text,
  available_payout_methods jsonb,
  bank_name text,
  country text,
  currency text,
  customer text,
  default_for_currency boolean,
  fingerprint text,
  future_requirements jsonb,
  last4 text,
  metadata jsonb,
  requirements jsonb,
  routing_number text,
  status text,
  address_city text,
  address_country text,
  address_line1 text,
  address_line1_check text,
  address_line2 text,
  address_state text,
  address_zip text,
  address_zip_check text,
  allow_redisplay text,
  brand text,
  cvc_check text,
  description text,
  dynamic_last4 text,
  exp_month bigint,
  exp_year bigint,
  funding text,
  iin text,
  issuer text,
  name text,
  networks jsonb,
  regulated_status text,
  tokenization_method text,
  ach_credit_transfer jsonb,
  ach_debit jsonb,
  acss_debit jsonb,
  alipay jsonb,
  amount bigint,
  au_becs_debit jsonb,
  bancontact jsonb,
  card jsonb,
  card_present jsonb,
  code_verification jsonb,
  created bigint,
  eps jsonb,
  flow text,
  giropay jsonb,
  ideal jsonb,
  klarna jsonb,
  livemode boolean,
  multibanco jsonb,
  owner jsonb,
  p24 jsonb,
  receiver jsonb,
  redirect jsonb,
  sepa_credit_transfer jsonb,
  sepa_debit jsonb,
  sofort jsonb,
  source_order jsonb,
  statement_descriptor text,
  three_d_secure jsonb,
  type text,
  usage text,
  wechat jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX customer_sources_customer_idx ON stripe.customer_sources USING btree (customer);
CREATE UNIQUE INDEX customer_sources_pkey ON stripe.customer_sources USING btree (id, _account_id);
CREATE TRIGGER _note_detached AFTER UPDATE ON stripe.customer_sources FOR EACH ROW WHEN ((((old._raw_data ->> 'customer'::text) IS NOT NULL) AND ((new._raw_data ->> 'customer'::text) IS NULL))) EXECUTE FUNCTION stripe._note_detached();
create table stripe.customers (
  id text not null,
  object text,
  address jsonb,
  balance bigint,
  business_name text,
  cash_balance jsonb,
  created bigint,
  currency text,
  customer_account text,
  default_source text,
  delinquent boolean,
  description text,
  discount jsonb,
  email text,
  individual_name text,
  invoice_credit_balance jsonb,
  invoice_prefix text,
  invoice_settings jsonb,
  livemode boolean,
  metadata jsonb,
  name text,
  next_invoice_sequence bigint,
  phone text,
  preferred_locales jsonb,
  shipping jsonb,
  sources jsonb,
  subscriptions jsonb,
  tax jsonb,
  tax_exempt text,
  tax_ids jsonb,
  test_clock text,
  deleted boolean,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX customers_owner ON stripe.customers USING hash (stripe._owner_in(metadata));
CREATE UNIQUE INDEX customers_pkey ON stripe.customers USING btree (id, _account_id);
create view stripe.discount_history (
  id text,
  coupon text,
  promotion_code text,
  customer text,
  subscription text,
  start bigint,
  ended boolean,
  terms jsonb,
  _account_id text
);
create table stripe.discounts (
  id text not null,
  object text,
  checkout_session text,
  customer text,
  customer_account text,
  "end" bigint,
  invoice text,
  invoice_item text,
  promotion_code text,
  source jsonb,
  start bigint,
  subscription text,
  subscription_item text,
  coupon text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX discounts_customer_idx ON stripe.discounts USING btree (customer);
CREATE INDEX discounts_invoice_idx ON stripe.discounts USING btree (invoice);
CREATE UNIQUE INDEX discounts_pkey ON stripe.discounts USING btree (id, _account_id);
create table stripe.disputes (
  id text not null,
  object text,
  amount bigint,
  balance_transactions jsonb,
  charge text,
  created bigint,
  currency text,
  enhanced_eligibility_types jsonb,
  evidence jsonb,
  evidence_details jsonb,
  intended_submission_method text,
  is_charge_refundable boolean,
  livemode boolean,
  metadata jsonb,
  network_reason_code text,
  payment_intent text,
  payment_method_details jsonb,
  reason text,
  status text,
  updated bigint,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX disputes_charge_idx ON stripe.disputes USING btree (charge);
CREATE INDEX disputes_payment_intent_idx ON stripe.disputes USING btree (payment_intent);
CREATE UNIQUE INDEX disputes_pkey ON stripe.disputes USING btree (id, _account_id);
create table stripe.early_fraud_warnings (
  id text not null,
  object text,
  actionable boolean,
  charge text,
  created bigint,
  fraud_type text,
  livemode boolean,
  payment_intent text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX early_fraud_warnings_charge_idx ON stripe.early_fraud_warnings USING btree (charge);
CREATE UNIQUE INDEX early_fraud_warnings_pkey ON stripe.early_fraud_warnings USING btree (id, _account_id);
create table stripe.events (
  id text not null,
  object text,
  api_version text,
  created bigint,
  data jsonb,
  livemode boolean,
  pending_webhooks bigint,
  request text,
  type text,
  updated bigint,
  object_id text,
  state text not null,
  attempts integer not null default 1,
  last_error text,
  source text not null,
  received_at timestamp with time zone not null default now(),
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX events_received_at_idx ON stripe.events USING btree (received_at);
CREATE INDEX events_received_at_idx1 ON stripe.events USING btree (received_at) WHERE (state = 'failed'::text);
CREATE UNIQUE INDEX events_pkey ON stripe.events USING btree (id, _account_id);
CREATE TRIGGER resume_deliveries AFTER UPDATE OF state ON stripe.events FOR EACH ROW WHEN (((old.state = 'failed'::text) AND (new.state <> 'failed'::text))) EXECUTE FUNCTION stripe._resume_deliveries();
create table stripe.exchange_rates_from_usd (
  date date not null,
  sell_currency text not null,
  buy_currency_exchange_rates text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX exchange_rates_from_usd_pkey ON stripe.exchange_rates_from_usd USING btree (_account_id, date, sell_currency);
create table stripe.external_accounts (
  id text not null,
  object text,
  account text,
  account_holder_name text,
  account_holder_type text,
  account_type text,
  available_payout_methods jsonb,
  bank_name text,
  country text,
  currency text,
  customer text,
  default_for_currency boolean,
  fingerprint text,
  future_requirements jsonb,
  last4 text,
  metadata jsonb,
  requirements jsonb,
  routing_number text,
  status text,
  address_city text,
  address_country text,
  address_line1 text,
  address_line1_check text,
  address_line2 text,
  address_state text,
  address_zip text,
  address_zip_check text,
  allow_redisplay text,
  brand text,
  cvc_check text,
  description text,
  dynamic_last4 text,
  exp_month bigint,
  exp_year bigint,
  funding text,
  iin text,
  issuer text,
  name text,
  networks jsonb,
  regulated_status text,
  tokenization_method text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX external_accounts_account_idx ON stripe.external_accounts USING btree (account);
CREATE UNIQUE INDEX external_accounts_pkey ON stripe.external_accounts USING btree (id, _account_id);
create table stripe.features (
  id text not null,
  object text,
  active boolean,
  livemode boolean,
  lookup_key text,
  metadata jsonb,
  name text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX features_pkey ON stripe.features USING btree (id, _account_id);
create table stripe.file_links (
  id text not null,
  object text,
  created bigint,
  expired boolean,
  expires_at bigint,
  file text,
  livemode boolean,
  metadata jsonb,
  url text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX file_links_pkey ON stripe.file_links USING btree (id, _account_id);
create table stripe.files (
  id text not null,
  object text,
  created bigint,
  expires_at bigint,
  filename text,
  links jsonb,
  purpose text,
  size bigint,
  title text,
  type text,
  url text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX files_pkey ON stripe.files USING btree (id, _account_id);
create table stripe.financial_connections_accounts (
  id text not null,
  object text,
  account_holder jsonb,
  account_numbers jsonb,
  balance jsonb,
  balance_refresh jsonb,
  category text,
  created bigint,
  display_name text,
  institution_name text,
  last4 text,
  livemode boolean,
  ownership text,
  ownership_refresh jsonb,
  permissions jsonb,
  status text,
  status_details jsonb,
  subcategory text,
  subscriptions jsonb,
  supported_payment_method_types jsonb,
  transaction_refresh jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX financial_connections_accounts_pkey ON stripe.financial_connections_accounts USING btree (id, _account_id);
create table stripe.financial_connections_authorizations (
  id text not null,
  object text,
  institution_name text,
  livemode boolean,
  status text,
  status_details jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX financial_connections_authorizations_pkey ON stripe.financial_connections_authorizations USING btree (id, _account_id);
create table stripe.financial_connections_transactions (
  id text not null,
  object text,
  account text,
  amount bigint,
  currency text,
  description text,
  livemode boolean,
  status text,
  status_transitions jsonb,
  transacted_at bigint,
  transaction_refresh text,
  updated bigint,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX financial_connections_transactions_pkey ON stripe.financial_connections_transactions USING btree (id, _account_id);
create table stripe.forwarding_requests (
  id text not null,
  object text,
  created bigint,
  livemode boolean,
  metadata jsonb,
  payment_method text,
  replacements jsonb,
  request_context jsonb,
  request_details jsonb,
  response_details jsonb,
  url text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX forwarding_requests_pkey ON stripe.forwarding_requests USING btree (id, _account_id);
create function stripe.has_access(owner text, key text) returns boolean;
create table stripe.identity_verification_reports (
  id text not null,
  object text,
  client_reference_id text,
  created bigint,
  document jsonb,
  email jsonb,
  id_number jsonb,
  livemode boolean,
  options jsonb,
  phone jsonb,
  selfie jsonb,
  type text,
  verification_flow text,
  verification_session text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX identity_verification_reports_pkey ON stripe.identity_verification_reports USING btree (id, _account_id);
create table stripe.identity_verification_sessions (
  id text not null,
  object text,
  client_reference_id text,
  created bigint,
  last_error jsonb,
  last_verification_report text,
  livemode boolean,
  metadata jsonb,
  options jsonb,
  provided_details jsonb,
  redaction jsonb,
  related_customer text,
  related_customer_account text,
  related_person jsonb,
  status text,
  type text,
  verification_flow text,
  verified_outputs jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX identity_verification_sessions_pkey ON stripe.identity_verification_sessions USING btree (id, _account_id);
create table stripe.invoice_items (
  id text not null,
  object text,
  amount bigint,
  currency text,
  customer text,
  customer_account text,
  date bigint,
  description text,
  discountable boolean,
  discounts jsonb,
  frozen_fields jsonb,
  invoice text,
  invoicing_rules jsonb,
  livemode boolean,
  metadata jsonb,
  net_amount bigint,
  parent jsonb,
  period jsonb,
  pricing jsonb,
  proration boolean,
  proration_details jsonb,
  quantity bigint,
  quantity_decimal numeric,
  tax_rates jsonb,
  test_clock text,
  price text,
  subscription text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX invoice_items_customer_idx ON stripe.invoice_items USING btree (customer);
CREATE INDEX invoice_items_invoice_idx ON stripe.invoice_items USING btree (invoice);
CREATE INDEX invoice_items_subscription_idx ON stripe.invoice_items USING btree (subscription);
CREATE UNIQUE INDEX invoice_items_pkey ON stripe.invoice_items USING btree (id, _account_id);
create table stripe.invoice_line_items (
  id text not null,
  object text,
  amount bigint,
  currency text,
  description text,
  discount_amounts jsonb,
  discountable boolean,
  discounts jsonb,
  invoice text not null,
  livemode boolean,
  metadata jsonb,
  parent jsonb,
  period jsonb,
  pretax_credit_amounts jsonb,
  pricing jsonb,
  quantity bigint,
  quantity_decimal numeric,
  subscription text,
  subtotal bigint,
  taxes jsonb,
  price text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX invoice_line_items_invoice_idx ON stripe.invoice_line_items USING btree (invoice);
CREATE UNIQUE INDEX invoice_line_items_pkey ON stripe.invoice_line_items USING btree (id, _account_id, invoice);
create table stripe.invoice_payments (
  id text not null,
  object text,
  amount_paid bigint,
  amount_requested bigint,
  created bigint,
  currency text,
  invoice text,
  is_default boolean,
  livemode boolean,
  payment jsonb,
  status text,
  status_transitions jsonb,
  charge text,
  payment_intent text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX invoice_payments_invoice_idx ON stripe.invoice_payments USING btree (invoice);
CREATE INDEX invoice_payments_payment_intent_idx ON stripe.invoice_payments USING btree (payment_intent);
CREATE UNIQUE INDEX invoice_payments_pkey ON stripe.invoice_payments USING btree (id, _account_id);
create table stripe.invoice_rendering_templates (
  id text not null,
  object text,
  created bigint,
  livemode boolean,
  metadata jsonb,
  nickname text,
  status text,
  version bigint,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX invoice_rendering_templates_pkey ON stripe.invoice_rendering_templates USING btree (id, _account_id);
create table stripe.invoices (
  id text not null,
  object text,
  account_country text,
  account_name text,
  account_tax_ids jsonb,
  amount_due bigint,
  amount_overpaid bigint,
  amount_paid bigint,
  amount_paid_off_stripe bigint,
  amount_remaining bigint,
  amount_shipping bigint,
  application text,
  attempt_count bigint,
  attempted boolean,
  auto_advance boolean,
  automatic_tax jsonb,
  automatically_finalizes_at bigint,
  billing_reason text,
  collection_method text,
  created bigint,
  currency text,
  custom_fields jsonb,
  customer text,
  customer_account text,
  customer_address jsonb,
  customer_email text,
  customer_name text,
  customer_phone text,
  customer_shipping jsonb,
  customer_tax_exempt text,
  customer_tax_ids jsonb,
  default_payment_method text,
  default_source text,
  default_tax_rates jsonb,
  description text,
  discounts jsonb,
  due_date bigint,
  effective_at bigint,
  ending_balance bigint,
  footer text,
  from_invoice jsonb,
  hosted_invoice_url text,
  invoice_pdf text,
  issuer jsonb,
  last_finalization_error jsonb,
  latest_revision text,
  lines jsonb,
  livemode boolean,
  metadata jsonb,
  next_payment_attempt bigint,
  number text,
  on_behalf_of text,
  parent jsonb,
  payment_settings jsonb,
  payments jsonb,
  period_end bigint,
  period_start bigint,
  post_payment_credit_notes_amount bigint,
  pre_payment_credit_notes_amount bigint,
  receipt_number text,
  rendering jsonb,
  shipping_cost jsonb,
  shipping_details jsonb,
  starting_balance bigint,
  statement_descriptor text,
  status text,
  status_details jsonb,
  status_transitions jsonb,
  subtotal bigint,
  subtotal_excluding_tax bigint,
  test_clock text,
  threshold_reason jsonb,
  total bigint,
  total_discount_amounts jsonb,
  total_excluding_tax bigint,
  total_pretax_credit_amounts jsonb,
  total_taxes jsonb,
  webhooks_delivered_at bigint,
  application_fee_amount bigint,
  charge text,
  discount jsonb,
  paid boolean,
  payment_intent text,
  subscription text,
  tax bigint,
  total_tax_amounts jsonb,
  transfer_data jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX invoices_created_idx ON stripe.invoices USING btree (created);
CREATE INDEX invoices_customer_idx ON stripe.invoices USING btree (customer);
CREATE INDEX invoices_subscription_idx ON stripe.invoices USING btree (subscription);
CREATE UNIQUE INDEX invoices_pkey ON stripe.invoices USING btree (id, _account_id);
create table stripe.issuing_authorizations (
  id text not null,
  object text,
  amount bigint,
  amount_details jsonb,
  approved boolean,
  authorization_method text,
  balance_transactions jsonb,
  card jsonb,
  card_presence text,
  cardholder text,
  created bigint,
  currency text,
  fleet jsonb,
  fraud_challenges jsonb,
  fuel jsonb,
  livemode boolean,
  merchant_amount bigint,
  merchant_currency text,
  merchant_data jsonb,
  metadata jsonb,
  network_data jsonb,
  pending_request jsonb,
  request_history jsonb,
  status text,
  token text,
  transactions jsonb,
  treasury jsonb,
  verification_data jsonb,
  verified_by_fraud_challenge boolean,
  wallet text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX issuing_authorizations_pkey ON stripe.issuing_authorizations USING btree (id, _account_id);
create table stripe.issuing_cardholders (
  id text not null,
  object text,
  billing jsonb,
  company jsonb,
  created bigint,
  email text,
  individual jsonb,
  livemode boolean,
  metadata jsonb,
  name text,
  phone_number text,
  preferred_locales jsonb,
  requirements jsonb,
  spending_controls jsonb,
  status text,
  type text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX issuing_cardholders_pkey ON stripe.issuing_cardholders USING btree (id, _account_id);
create table stripe.issuing_cards (
  id text not null,
  object text,
  brand text,
  cancellation_reason text,
  cardholder jsonb,
  created bigint,
  currency text,
  exp_month bigint,
  exp_year bigint,
  financial_account text,
  last4 text,
  latest_fraud_warning jsonb,
  lifecycle_controls jsonb,
  livemode boolean,
  metadata jsonb,
  personalization_design text,
  replaced_by text,
  replacement_for text,
  replacement_reason text,
  second_line text,
  shipping jsonb,
  spending_controls jsonb,
  status text,
  type text,
  wallets jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX issuing_cards_pkey ON stripe.issuing_cards USING btree (id, _account_id);
create table stripe.issuing_disputes (
  id text not null,
  object text,
  amount bigint,
  balance_transactions jsonb,
  created bigint,
  currency text,
  evidence jsonb,
  livemode boolean,
  loss_reason text,
  metadata jsonb,
  status text,
  transaction text,
  treasury jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX issuing_disputes_pkey ON stripe.issuing_disputes USING btree (id, _account_id);
create table stripe.issuing_personalization_designs (
  id text not null,
  object text,
  card_logo text,
  carrier_text jsonb,
  created bigint,
  livemode boolean,
  lookup_key text,
  metadata jsonb,
  name text,
  physical_bundle text,
  preferences jsonb,
  rejection_reasons jsonb,
  status text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX issuing_personalization_designs_pkey ON stripe.issuing_personalization_designs USING btree (id, _account_id);
create table stripe.issuing_physical_bundles (
  id text not null,
  object text,
  features jsonb,
  livemode boolean,
  name text,
  status text,
  type text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX issuing_physical_bundles_pkey ON stripe.issuing_physical_bundles USING btree (id, _account_id);
create table stripe.issuing_tokens (
  id text not null,
  object text,
  card text,
  created bigint,
  device_fingerprint text,
  last4 text,
  livemode boolean,
  network text,
  network_data jsonb,
  network_updated_at bigint,
  status text,
  wallet_provider text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX issuing_tokens_pkey ON stripe.issuing_tokens USING btree (id, _account_id);
create table stripe.issuing_transactions (
  id text not null,
  object text,
  amount bigint,
  amount_details jsonb,
  "authorization" text,
  balance_transaction text,
  card text,
  cardholder text,
  created bigint,
  currency text,
  dispute text,
  livemode boolean,
  merchant_amount bigint,
  merchant_currency text,
  merchant_data jsonb,
  metadata jsonb,
  network_data jsonb,
  purchase_details jsonb,
  token text,
  treasury jsonb,
  type text,
  wallet text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX issuing_transactions_pkey ON stripe.issuing_transactions USING btree (id, _account_id);
create function stripe.link_customer(owner text, customer text) returns void;
create table stripe.mandates (
  id text not null,
  object text,
  customer_acceptance jsonb,
  livemode boolean,
  multi_use jsonb,
  on_behalf_of text,
  payment_method text,
  payment_method_details jsonb,
  single_use jsonb,
  status text,
  type text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX mandates_pkey ON stripe.mandates USING btree (id, _account_id);
create table stripe.meters (
  id text not null,
  object text,
  created bigint,
  customer_mapping jsonb,
  default_aggregation jsonb,
  display_name text,
  event_name text,
  event_time_window text,
  livemode boolean,
  status text,
  status_transitions jsonb,
  updated bigint,
  value_settings jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX meters_pkey ON stripe.meters USING btree (id, _account_id);
create view stripe.mrr_by_month (
  _account_id text,
  currency text,
  month date,
  starting numeric,
  new numeric,
  expansion numeric,
  contraction numeric,
  churn numeric,
  reactivation numeric,
  ending numeric,
  subscribers bigint
);
create view stripe.mrr_by_product (
  _account_id text,
  currency text,
  month date,
  product text,
  price text,
  mrr numeric,
  quantity numeric,
  subscribers bigint
);
create view stripe.mrr_cohorts (
  _account_id text,
  currency text,
  cohort date,
  month date,
  age integer,
  customers bigint,
  subscribers bigint,
  mrr numeric,
  customer_retention numeric,
  revenue_retention numeric
);
create view stripe.mrr_lines (
  _account_id text,
  month date,
  customer text,
  subscription text,
  subscription_item text,
  product text,
  price text,
  quantity numeric,
  currency text,
  list_mrr numeric,
  discount numeric,
  tax numeric,
  mrr numeric,
  coupons jsonb,
  problem text,
  invoice text,
  line text
);
create view stripe.mrr_movements (
  _account_id text,
  currency text,
  month date,
  customer text,
  movement text,
  starting numeric,
  change numeric,
  ending numeric
);
create view stripe.mrr_ratios (
  _account_id text,
  currency text,
  month date,
  starting numeric,
  new numeric,
  expansion numeric,
  contraction numeric,
  churn numeric,
  reactivation numeric,
  ending numeric,
  subscribers bigint,
  subscribers_gained bigint,
  subscribers_lost bigint,
  customer_churn numeric,
  revenue_churn numeric,
  net_revenue_retention numeric,
  revenue_per_customer numeric
);
create table stripe.payment_attempt_records (
  id text not null,
  object text,
  amount jsonb,
  amount_authorized jsonb,
  amount_canceled jsonb,
  amount_failed jsonb,
  amount_guaranteed jsonb,
  amount_refunded jsonb,
  amount_requested jsonb,
  application text,
  created bigint,
  customer_details jsonb,
  customer_presence text,
  description text,
  livemode boolean,
  metadata jsonb,
  payment_method_details jsonb,
  payment_record text,
  processor_details jsonb,
  reported_by text,
  shipping_details jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX payment_attempt_records_pkey ON stripe.payment_attempt_records USING btree (id, _account_id);
create table stripe.payment_intent_line_items (
  id text not null,
  object text,
  discount_amount bigint,
  payment_method_options jsonb,
  product_code text,
  product_name text,
  quantity bigint,
  tax jsonb,
  unit_cost bigint,
  unit_of_measure text,
  payment_intent text not null,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX payment_intent_line_items_pkey ON stripe.payment_intent_line_items USING btree (id, _account_id, payment_intent);
create table stripe.payment_intents (
  id text not null,
  object text,
  allowed_payment_method_types jsonb,
  amount bigint,
  amount_capturable bigint,
  amount_details jsonb,
  amount_received bigint,
  application text,
  application_fee_amount bigint,
  automatic_payment_methods text,
  canceled_at bigint,
  cancellation_reason text,
  capture_method text,
  confirmation_method text,
  created bigint,
  currency text,
  customer text,
  customer_account text,
  description text,
  excluded_payment_method_types jsonb,
  hooks jsonb,
  last_payment_error text,
  latest_charge text,
  livemode boolean,
  managed_payments jsonb,
  metadata jsonb,
  next_action text,
  on_behalf_of text,
  payment_details jsonb,
  payment_method text,
  payment_method_configuration_details jsonb,
  payment_method_options jsonb,
  payment_method_types jsonb,
  payment_record text,
  presentment_details jsonb,
  processing text,
  receipt_email text,
  review text,
  setup_future_usage text,
  shipping jsonb,
  source text,
  statement_descriptor text,
  statement_descriptor_suffix text,
  status text,
  transfer_data jsonb,
  transfer_group text,
  client_secret text,
  invoice text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX payment_intents_customer_idx ON stripe.payment_intents USING btree (customer);
CREATE UNIQUE INDEX payment_intents_pkey ON stripe.payment_intents USING btree (id, _account_id);
create table stripe.payment_link_line_items (
  id text not null,
  object text,
  adjustable_quantity jsonb,
  amount_discount bigint,
  amount_subtotal bigint,
  amount_tax bigint,
  amount_total bigint,
  currency text,
  description text,
  discounts jsonb,
  metadata jsonb,
  price text,
  quantity bigint,
  taxes jsonb,
  payment_link text not null,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX payment_link_line_items_payment_link_idx ON stripe.payment_link_line_items USING btree (payment_link);
CREATE UNIQUE INDEX payment_link_line_items_pkey ON stripe.payment_link_line_items USING btree (id, _account_id, payment_link);
create table stripe.payment_links (
  id text not null,
  object text,
  active boolean,
  after_completion jsonb,
  allow_promotion_codes boolean,
  application text,
  application_fee_amount bigint,
  application_fee_percent numeric,
  automatic_tax jsonb,
  billing_address_collection text,
  consent_collection jsonb,
  currency text,
  custom_fields jsonb,
  custom_text jsonb,
  customer_creation text,
  inactive_message text,
  invoice_creation jsonb,
  livemode boolean,
  managed_payments jsonb,
  metadata jsonb,
  name_collection jsonb,
  on_behalf_of text,
  optional_items jsonb,
  payment_intent_data jsonb,
  payment_method_collection text,
  payment_method_options jsonb,
  payment_method_types jsonb,
  phone_number_collection jsonb,
  restrictions jsonb,
  shipping_address_collection jsonb,
  shipping_options jsonb,
  submit_type text,
  subscription_data jsonb,
  tax_id_collection jsonb,
  transfer_data jsonb,
  url text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX payment_links_pkey ON stripe.payment_links USING btree (id, _account_id);
create table stripe.payment_method_configurations (
  id text not null,
  object text,
  acss_debit jsonb,
  active boolean,
  affirm jsonb,
  afterpay_clearpay jsonb,
  alipay jsonb,
  alma jsonb,
  amazon_pay jsonb,
  apple_pay jsonb,
  application text,
  au_becs_debit jsonb,
  bacs_debit jsonb,
  bancontact jsonb,
  billie jsonb,
  bizum jsonb,
  blik jsonb,
  boleto jsonb,
  card jsonb,
  cartes_bancaires jsonb,
  cashapp jsonb,
  crypto jsonb,
  customer_balance jsonb,
  eps jsonb,
  fpx jsonb,
  giropay jsonb,
  google_pay jsonb,
  grabpay jsonb,
  ideal jsonb,
  is_default boolean,
  jcb jsonb,
  kakao_pay jsonb,
  klarna jsonb,
  konbini jsonb,
  kr_card jsonb,
  link jsonb,
  livemode boolean,
  mb_way jsonb,
  mobilepay jsonb,
  multibanco jsonb,
  name text,
  naver_pay jsonb,
  nz_bank_account jsonb,
  oxxo jsonb,
  p24 jsonb,
  parent text,
  pay_by_bank jsonb,
  payco jsonb,
  paynow jsonb,
  paypal jsonb,
  paypay jsonb,
  payto jsonb,
  pix jsonb,
  promptpay jsonb,
  revolut_pay jsonb,
  samsung_pay jsonb,
  satispay jsonb,
  scalapay jsonb,
  sepa_debit jsonb,
  sequra jsonb,
  sofort jsonb,
  sunbit jsonb,
  swish jsonb,
  twint jsonb,
  upi jsonb,
  us_bank_account jsonb,
  wechat_pay jsonb,
  wero jsonb,
  zip jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX payment_method_configurations_pkey ON stripe.payment_method_configurations USING btree (id, _account_id);
create table stripe.payment_method_domains (
  id text not null,
  object text,
  amazon_pay jsonb,
  apple_pay jsonb,
  created bigint,
  domain_name text,
  enabled boolean,
  google_pay jsonb,
  klarna jsonb,
  link jsonb,
  livemode boolean,
  paypal jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX payment_method_domains_pkey ON stripe.payment_method_domains USING btree (id, _account_id);
create table stripe.payment_methods (
  id text not null,
  object text,
  acss_debit jsonb,
  affirm jsonb,
  afterpay_clearpay jsonb,
  alipay jsonb,
  allow_redisplay text,
  alma jsonb,
  amazon_pay jsonb,
  au_becs_debit jsonb,
  bacs_debit jsonb,
  bancontact jsonb,
  billie jsonb,
  billing_details jsonb,
  bizum jsonb,
  blik jsonb,
  boleto jsonb,
  card jsonb,
  card_present jsonb,
  cashapp jsonb,
  created bigint,
  crypto jsonb,
  custom jsonb,
  customer text,
  customer_account text,
  customer_balance jsonb,
  eps jsonb,
  fpx jsonb,
  giropay jsonb,
  grabpay jsonb,
  ideal jsonb,
  interac_present jsonb,
  kakao_pay jsonb,
  klarna jsonb,
  konbini jsonb,
  kr_card jsonb,
  link jsonb,
  livemode boolean,
  mb_way jsonb,
  metadata jsonb,
  mobilepay jsonb,
  multibanco jsonb,
  naver_pay jsonb,
  nz_bank_account jsonb,
  oxxo jsonb,
  p24 jsonb,
  pay_by_bank jsonb,
  payco jsonb,
  paynow jsonb,
  paypal jsonb,
  paypay jsonb,
  payto jsonb,
  pix jsonb,
  promptpay jsonb,
  radar_options jsonb,
  revolut_pay jsonb,
  samsung_pay jsonb,
  satispay jsonb,
  scalapay jsonb,
  sepa_debit jsonb,
  sequra jsonb,
  sofort jsonb,
  sunbit jsonb,
  swish jsonb,
  twint jsonb,
  type text,
  upi jsonb,
  us_bank_account jsonb,
  wechat_pay jsonb,
  wero jsonb,
  zip jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX payment_methods_customer_idx ON stripe.payment_methods USING btree (customer);
CREATE UNIQUE INDEX payment_methods_pkey ON stripe.payment_methods USING btree (id, _account_id);
CREATE TRIGGER _note_detached AFTER UPDATE ON stripe.payment_methods FOR EACH ROW WHEN ((((old._raw_data ->> 'customer'::text) IS NOT NULL) AND ((new._raw_data ->> 'customer'::text) IS NULL))) EXECUTE FUNCTION stripe._note_detached();
create table stripe.payment_records (
  id text not null,
  object text,
  amount jsonb,
  amount_authorized jsonb,
  amount_canceled jsonb,
  amount_failed jsonb,
  amount_guaranteed jsonb,
  amount_refunded jsonb,
  amount_requested jsonb,
  application text,
  created bigint,
  customer_details jsonb,
  customer_presence text,
  description text,
  latest_payment_attempt_record text,
  livemode boolean,
  metadata jsonb,
  payment_method_details jsonb,
  processor_details jsonb,
  reported_by text,
  shipping_details jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX payment_records_pkey ON stripe.payment_records USING btree (id, _account_id);
create table stripe.payouts (
  id text not null,
  object text,
  amount bigint,
  application_fee text,
  application_fee_amount bigint,
  arrival_date bigint,
  automatic boolean,
  balance_transaction text,
  created bigint,
  currency text,
  description text,
  destination text,
  failure_balance_transaction text,
  failure_code text,
  failure_message text,
  livemode boolean,
  metadata jsonb,
  method text,
  original_payout text,
  payout_method text,
  reconciliation_status text,
  reversed_by text,
  source_type text,
  statement_descriptor text,
  status text,
  trace_id jsonb,
  type text,
  amount_reversed bigint,
  bank_account jsonb,
  date bigint,
  recipient text,
  source_transaction text,
  statement_description text,
  transfer_group text,
  updated bigint,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX payouts_pkey ON stripe.payouts USING btree (id, _account_id);
create table stripe.persons (
  id text not null,
  object text,
  account text,
  additional_tos_acceptances jsonb,
  address jsonb,
  address_kana jsonb,
  address_kanji jsonb,
  created bigint,
  dob jsonb,
  email text,
  first_name text,
  first_name_kana text,
  first_name_kanji text,
  full_name_aliases jsonb,
  future_requirements jsonb,
  gender text,
  id_number_provided boolean,
  id_number_secondary_provided boolean,
  last_name text,
  last_name_kana text,
  last_name_kanji text,
  maiden_name text,
  metadata jsonb,
  nationality text,
  phone text,
  political_exposure text,
  registered_address jsonb,
  relationship jsonb,
  requirements jsonb,
  ssn_last_4_provided boolean,
  us_cfpb_data jsonb,
  verification jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX persons_pkey ON stripe.persons USING btree (id, _account_id);
create table stripe.plans (
  id text not null,
  object text,
  active boolean,
  amount bigint,
  amount_decimal numeric,
  billing_scheme text,
  created bigint,
  currency text,
  "interval" text,
  interval_count bigint,
  livemode boolean,
  metadata jsonb,
  meter text,
  nickname text,
  product text,
  tiers jsonb,
  tiers_mode text,
  transform_usage text,
  trial_period_days bigint,
  usage_type text,
  aggregate_usage text,
  name text,
  statement_description text,
  statement_descriptor text,
  updated bigint,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX plans_pkey ON stripe.plans USING btree (id, _account_id);
create table stripe.portal_configurations (
  id text not null,
  object text,
  active boolean,
  application text,
  business_profile jsonb,
  created bigint,
  default_return_url text,
  features jsonb,
  is_default boolean,
  livemode boolean,
  login_page jsonb,
  metadata jsonb,
  name text,
  updated bigint,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX portal_configurations_pkey ON stripe.portal_configurations USING btree (id, _account_id);
create table stripe.portal_sessions (
  id text not null,
  object text,
  after_expiration jsonb,
  configuration text,
  created bigint,
  customer text,
  customer_account text,
  flow jsonb,
  livemode boolean,
  locale text,
  on_behalf_of text,
  return_url text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX portal_sessions_pkey ON stripe.portal_sessions USING btree (id, _account_id);
create table stripe.prices (
  id text not null,
  object text,
  active boolean,
  billing_scheme text,
  created bigint,
  currency text,
  currency_options jsonb,
  custom_unit_amount jsonb,
  livemode boolean,
  lookup_key text,
  metadata jsonb,
  nickname text,
  product text,
  recurring jsonb,
  tax_behavior text,
  tiers jsonb,
  tiers_mode text,
  transform_quantity jsonb,
  type text,
  unit_amount bigint,
  unit_amount_decimal numeric,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX prices_product_idx ON stripe.prices USING btree (product);
CREATE INDEX prices_shop_recurring ON stripe.prices USING btree (_account_id) WHERE (active AND (type = 'recurring'::text));
CREATE UNIQUE INDEX prices_pkey ON stripe.prices USING btree (id, _account_id);
create table stripe.product_features (
  id text not null,
  object text,
  entitlement_feature jsonb,
  livemode boolean,
  product text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX product_features_pkey ON stripe.product_features USING btree (id, _account_id);
create table stripe.products (
  id text not null,
  object text,
  active boolean,
  created bigint,
  default_price text,
  description text,
  images jsonb,
  livemode boolean,
  marketing_features jsonb,
  metadata jsonb,
  name text,
  package_dimensions jsonb,
  shippable boolean,
  statement_descriptor text,
  tax_code text,
  tax_details jsonb,
  type text,
  unit_label text,
  updated bigint,
  url text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX products_shop_category ON stripe.products USING btree (_account_id, stripe._shop_category(metadata), created DESC) WHERE active;
CREATE INDEX products_shop_newest ON stripe.products USING btree (_account_id, created DESC) WHERE active;
CREATE INDEX products_shop_words ON stripe.products USING gin (stripe._shop_words(_raw_data));
CREATE UNIQUE INDEX products_pkey ON stripe.products USING btree (id, _account_id);
create table stripe.promotion_codes (
  id text not null,
  object text,
  active boolean,
  code text,
  created bigint,
  customer text,
  customer_account text,
  expires_at bigint,
  livemode boolean,
  max_redemptions bigint,
  metadata jsonb,
  promotion jsonb,
  restrictions jsonb,
  times_redeemed bigint,
  coupon text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX promotion_codes_customer_idx ON stripe.promotion_codes USING btree (customer);
CREATE UNIQUE INDEX promotion_codes_pkey ON stripe.promotion_codes USING btree (id, _account_id);
create table stripe.quote_line_items (
  id text not null,
  object text,
  adjustable_quantity jsonb,
  amount_discount bigint,
  amount_subtotal bigint,
  amount_tax bigint,
  amount_total bigint,
  currency text,
  description text,
  discounts jsonb,
  metadata jsonb,
  price text,
  quantity bigint,
  taxes jsonb,
  quote text not null,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX quote_line_items_quote_idx ON stripe.quote_line_items USING btree (quote);
CREATE UNIQUE INDEX quote_line_items_pkey ON stripe.quote_line_items USING btree (id, _account_id, quote);
create table stripe.quotes (
  id text not null,
  object text,
  amount_subtotal bigint,
  amount_total bigint,
  application text,
  application_fee_amount bigint,
  application_fee_percent numeric,
  automatic_tax jsonb,
  collection_method text,
  computed jsonb,
  created bigint,
  currency text,
  customer text,
  customer_account text,
  default_tax_rates jsonb,
  description text,
  discounts jsonb,
  expires_at bigint,
  footer text,
  from_quote jsonb,
  header text,
  invoice text,
  invoice_settings jsonb,
  livemode boolean,
  metadata jsonb,
  number text,
  on_behalf_of text,
  status text,
  status_transitions jsonb,
  subscription text,
  subscription_data jsonb,
  subscription_schedule text,
  test_clock text,
  total_details jsonb,
  transfer_data jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX quotes_pkey ON stripe.quotes USING btree (id, _account_id);
create table stripe.radar_value_list_items (
  id text not null,
  object text,
  created bigint,
  created_by text,
  livemode boolean,
  value text,
  value_list text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX radar_value_list_items_pkey ON stripe.radar_value_list_items USING btree (id, _account_id);
create table stripe.radar_value_lists (
  id text not null,
  object text,
  alias text,
  created bigint,
  created_by text,
  item_type text,
  list_items jsonb,
  livemode boolean,
  metadata jsonb,
  name text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX radar_value_lists_pkey ON stripe.radar_value_lists USING btree (id, _account_id);
create table stripe.refunds (
  id text not null,
  object text,
  amount bigint,
  application text,
  balance_transaction text,
  charge text,
  created bigint,
  currency text,
  customer text,
  customer_account text,
  description text,
  destination_details jsonb,
  failure_balance_transaction text,
  failure_reason text,
  instructions_email text,
  metadata jsonb,
  next_action jsonb,
  payment_intent text,
  payment_method text,
  pending_reason text,
  presentment_details jsonb,
  reason text,
  receipt_number text,
  source_transfer_reversal text,
  status text,
  transfer_reversal text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX refunds_charge_idx ON stripe.refunds USING btree (charge);
CREATE UNIQUE INDEX refunds_pkey ON stripe.refunds USING btree (id, _account_id);
create table stripe.report_runs (
  id text not null,
  object text,
  created bigint,
  error text,
  livemode boolean,
  parameters jsonb,
  report_type text,
  result jsonb,
  status text,
  succeeded_at bigint,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX report_runs_pkey ON stripe.report_runs USING btree (id, _account_id);
create table stripe.report_types (
  id text not null,
  object text,
  data_available_end bigint,
  data_available_start bigint,
  default_columns jsonb,
  livemode boolean,
  name text,
  updated bigint,
  version bigint,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX report_types_pkey ON stripe.report_types USING btree (id, _account_id);
create function stripe.request(method text, path text, params jsonb DEFAULT '{}'::jsonb, account text DEFAULT NULL::text) returns bigint;
create view stripe.requests (
  id bigint,
  account_id text,
  method text,
  path text,
  params jsonb,
  state text,
  attempts integer,
  status integer,
  response jsonb,
  error text,
  created_at timestamp with time zone,
  ended_at timestamp with time zone
);
create table stripe.reserve_holds (
  id text not null,
  object text,
  amount bigint,
  amount_releasable bigint,
  created bigint,
  created_by text,
  currency text,
  destination text,
  is_releasable boolean,
  livemode boolean,
  metadata jsonb,
  reason text,
  release_details jsonb,
  release_schedule jsonb,
  reserve_plan text,
  source_charge text,
  source_type text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX reserve_holds_pkey ON stripe.reserve_holds USING btree (id, _account_id);
create table stripe.reserve_plans (
  id text not null,
  object text,
  collection_threshold bigint,
  created bigint,
  created_by text,
  currency text,
  destination text,
  disabled_at bigint,
  fixed_release jsonb,
  livemode boolean,
  manual_release jsonb,
  metadata jsonb,
  percent numeric,
  rolling_release jsonb,
  status text,
  type text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX reserve_plans_pkey ON stripe.reserve_plans USING btree (id, _account_id);
create table stripe.reserve_releases (
  id text not null,
  object text,
  amount bigint,
  created bigint,
  created_by text,
  currency text,
  destination text,
  livemode boolean,
  metadata jsonb,
  reason text,
  released_at bigint,
  reserve_hold text,
  reserve_plan text,
  source_transaction jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX reserve_releases_pkey ON stripe.reserve_releases USING btree (id, _account_id);
create view stripe.revenue_by_month (
  _account_id text,
  currency text,
  month date,
  gross numeric,
  refunds numeric,
  disputes numeric,
  fees numeric,
  net numeric
);
create table stripe.reviews (
  id text not null,
  object text,
  billing_zip text,
  charge text,
  closed_reason text,
  created bigint,
  ip_address text,
  ip_address_location jsonb,
  livemode boolean,
  open boolean,
  opened_reason text,
  payment_intent text,
  reason text,
  session text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX reviews_pkey ON stripe.reviews USING btree (id, _account_id);
create table stripe.scheduled_query_runs (
  id text not null,
  object text,
  created bigint,
  data_load_time bigint,
  error jsonb,
  file jsonb,
  livemode boolean,
  result_available_until bigint,
  sql text,
  status text,
  title text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX scheduled_query_runs_pkey ON stripe.scheduled_query_runs USING btree (id, _account_id);
create function stripe.set_owner_key(key text) returns void;
create function stripe.set_past_due_access(allowed boolean) returns void;
create function stripe.set_teams(members text, team_column text DEFAULT 'team_id'::text, user_column text DEFAULT 'user_id'::text, manages_billing text DEFAULT 'false'::text) returns void;
create table stripe.setup_attempts (
  id text not null,
  object text,
  application text,
  attach_to_self boolean,
  created bigint,
  customer text,
  customer_account text,
  flow_directions jsonb,
  livemode boolean,
  on_behalf_of text,
  payment_method text,
  payment_method_details jsonb,
  setup_error jsonb,
  setup_intent text,
  status text,
  usage text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX setup_attempts_pkey ON stripe.setup_attempts USING btree (id, _account_id);
create table stripe.setup_intents (
  id text not null,
  object text,
  allowed_payment_method_types jsonb,
  application text,
  attach_to_self boolean,
  automatic_payment_methods jsonb,
  cancellation_reason text,
  created bigint,
  customer text,
  customer_account text,
  description text,
  excluded_payment_method_types jsonb,
  flow_directions jsonb,
  last_setup_error jsonb,
  latest_attempt text,
  livemode boolean,
  managed_payments jsonb,
  mandate text,
  metadata jsonb,
  next_action jsonb,
  on_behalf_of text,
  payment_method text,
  payment_method_configuration_details jsonb,
  payment_method_options jsonb,
  payment_method_types jsonb,
  single_use_mandate text,
  status text,
  usage text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX setup_intents_customer_idx ON stripe.setup_intents USING btree (customer);
CREATE UNIQUE INDEX setup_intents_pkey ON stripe.setup_intents USING btree (id, _account_id);
create table stripe.shipping_rates (
  id text not null,
  object text,
  active boolean,
  created bigint,
  delivery_estimate jsonb,
  display_name text,
  fixed_amount jsonb,
  livemode boolean,
  metadata jsonb,
  tax_behavior text,
  tax_code text,
  type text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX shipping_rates_pkey ON stripe.shipping_rates USING btree (id, _account_id);
create table stripe.source_mandate_notifications (
  id text not null,
  object text,
  acss_debit jsonb,
  amount bigint,
  bacs_debit jsonb,
  created bigint,
  livemode boolean,
  reason text,
  sepa_debit jsonb,
  source jsonb,
  status text,
  type text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX source_mandate_notifications_pkey ON stripe.source_mandate_notifications USING btree (id, _account_id);
create table stripe.source_transactions (
  id text not null,
  object text,
  ach_credit_transfer jsonb,
  amount bigint,
  chf_credit_transfer jsonb,
  created bigint,
  currency text,
  gbp_credit_transfer jsonb,
  livemode boolean,
  paper_check jsonb,
  sepa_credit_transfer jsonb,
  source text,
  status text,
  type text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX source_transactions_pkey ON stripe.source_transactions USING btree (id, _account_id);
create table stripe.sources (
  id text not null,
  object text,
  ach_credit_transfer jsonb,
  ach_debit jsonb,
  acss_debit jsonb,
  alipay jsonb,
  allow_redisplay text,
  amount bigint,
  au_becs_debit jsonb,
  bancontact jsonb,
  card jsonb,
  card_present jsonb,
  code_verification jsonb,
  created bigint,
  currency text,
  customer text,
  eps jsonb,
  flow text,
  giropay jsonb,
  ideal jsonb,
  klarna jsonb,
  livemode boolean,
  metadata jsonb,
  multibanco jsonb,
  owner jsonb,
  p24 jsonb,
  receiver jsonb,
  redirect jsonb,
  sepa_credit_transfer jsonb,
  sepa_debit jsonb,
  sofort jsonb,
  source_order jsonb,
  statement_descriptor text,
  status text,
  three_d_secure jsonb,
  type text,
  usage text,
  wechat jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX sources_pkey ON stripe.sources USING btree (id, _account_id);
CREATE TRIGGER _note_detached AFTER UPDATE ON stripe.sources FOR EACH ROW WHEN ((((old._raw_data ->> 'customer'::text) IS NOT NULL) AND ((new._raw_data ->> 'customer'::text) IS NULL))) EXECUTE FUNCTION stripe._note_detached();
create table stripe.subscription_item_change_events_v2_beta (
  event_timestamp timestamp with time zone not null,
  event_type text not null,
  subscription_item_id text not null,
  currency text,
  mrr_change bigint,
  quantity_change bigint,
  subscription_id text,
  customer_id text,
  price_id text,
  product_id text,
  local_event_timestamp text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX subscription_item_change_events_v2_beta_pkey ON stripe.subscription_item_change_events_v2_beta USING btree (_account_id, event_timestamp, event_type, subscription_item_id);
create view stripe.subscription_item_mrr (
  _account_id text,
  subscription text,
  customer text,
  subscription_item text,
  product text,
  price text,
  quantity numeric,
  currency text,
  list_mrr numeric,
  discount numeric,
  tax numeric,
  mrr numeric,
  coupons jsonb,
  problem text
);
create table stripe.subscription_items (
  id text not null,
  object text,
  billed_until bigint,
  billing_thresholds jsonb,
  created bigint,
  current_period_end bigint,
  current_period_start bigint,
  current_trial jsonb,
  discounts jsonb,
  metadata jsonb,
  plan jsonb,
  price text,
  quantity bigint,
  subscription text,
  tax_rates jsonb,
  deleted boolean,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX subscription_items_price_idx ON stripe.subscription_items USING btree (price);
CREATE INDEX subscription_items_subscription_idx ON stripe.subscription_items USING btree (subscription);
CREATE UNIQUE INDEX subscription_items_pkey ON stripe.subscription_items USING btree (id, _account_id);
create view stripe.subscription_mrr (
  _account_id text,
  subscription text,
  customer text,
  currency text,
  mrr numeric
);
create table stripe.subscription_schedules (
  id text not null,
  object text,
  application text,
  billing_mode jsonb,
  canceled_at bigint,
  completed_at bigint,
  created bigint,
  current_phase jsonb,
  customer text,
  customer_account text,
  default_settings jsonb,
  end_behavior text,
  livemode boolean,
  metadata jsonb,
  pause_schedules jsonb,
  phases jsonb,
  released_at bigint,
  released_subscription text,
  status text,
  subscription text,
  test_clock text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX subscription_schedules_customer_idx ON stripe.subscription_schedules USING btree (customer);
CREATE UNIQUE INDEX subscription_schedules_pkey ON stripe.subscription_schedules USING btree (id, _account_id);
create table stripe.subscriptions (
  id text not null,
  object text,
  application text,
  application_fee_percent numeric,
  automatic_tax jsonb,
  billing_cycle_anchor bigint,
  billing_cycle_anchor_config jsonb,
  billing_mode jsonb,
  billing_schedules jsonb,
  billing_thresholds jsonb,
  cancel_at bigint,
  cancel_at_period_end boolean,
  canceled_at bigint,
  cancellation_details jsonb,
  collection_details jsonb,
  collection_method text,
  created bigint,
  currency text,
  customer text,
  customer_account text,
  days_until_due bigint,
  default_payment_method text,
  default_source text,
  default_tax_rates jsonb,
  description text,
  discounts jsonb,
  ended_at bigint,
  invoice_settings jsonb,
  items jsonb,
  latest_invoice text,
  livemode boolean,
  managed_payments jsonb,
  metadata jsonb,
  next_pending_invoice_item_invoice bigint,
  on_behalf_of text,
  pause_collection jsonb,
  payment_settings jsonb,
  pending_invoice_item_interval jsonb,
  pending_setup_intent text,
  pending_update jsonb,
  presentment_details jsonb,
  schedule text,
  start_date bigint,
  status text,
  status_details jsonb,
  test_clock text,
  transfer_data jsonb,
  trial_end bigint,
  trial_settings jsonb,
  trial_start bigint,
  current_period_end bigint,
  current_period_start bigint,
  discount jsonb,
  plan text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX subscriptions_customer_idx ON stripe.subscriptions USING btree (customer);
CREATE UNIQUE INDEX subscriptions_pkey ON stripe.subscriptions USING btree (id, _account_id);
create view stripe.sync_runs (
  account_id text,
  started_at timestamp with time zone,
  closed_at timestamp with time zone,
  triggered_by text,
  max_concurrent integer,
  total_processed bigint,
  total_objects bigint,
  complete_count bigint,
  error_count bigint,
  running_count bigint,
  pending_count bigint,
  error_message text,
  status text
);
create table stripe.tax_codes (
  id text not null,
  object text,
  description text,
  name text,
  requirements jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX tax_codes_pkey ON stripe.tax_codes USING btree (id, _account_id);
create table stripe.tax_ids (
  id text not null,
  object text,
  country text,
  created bigint,
  customer text,
  customer_account text,
  livemode boolean,
  owner jsonb,
  type text,
  value text,
  verification jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX tax_ids_customer_idx ON stripe.tax_ids USING btree (customer);
CREATE UNIQUE INDEX tax_ids_pkey ON stripe.tax_ids USING btree (id, _account_id);
create table stripe.tax_rates (
  id text not null,
  object text,
  active boolean,
  country text,
  created bigint,
  description text,
  display_name text,
  effective_percentage numeric,
  flat_amount jsonb,
  inclusive boolean,
  jurisdiction text,
  jurisdiction_level text,
  livemode boolean,
  metadata jsonb,
  percentage numeric,
  rate_type text,
  state text,
  tax_type text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX tax_rates_pkey ON stripe.tax_rates USING btree (id, _account_id);
create table stripe.tax_registrations (
  id text not null,
  object text,
  active_from bigint,
  country text,
  country_options jsonb,
  created bigint,
  expires_at bigint,
  livemode boolean,
  status text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX tax_registrations_pkey ON stripe.tax_registrations USING btree (id, _account_id);
create table stripe.tax_settings (
  id text not null,
  object text,
  defaults jsonb,
  head_office jsonb,
  livemode boolean,
  status text,
  status_details jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX tax_settings_pkey ON stripe.tax_settings USING btree (id, _account_id);
create table stripe.terminal_configurations (
  id text not null,
  object text,
  bbpos_wisepad3 jsonb,
  bbpos_wisepos_e jsonb,
  cellular jsonb,
  is_account_default boolean,
  livemode boolean,
  name text,
  offline jsonb,
  reader_security jsonb,
  reboot_window jsonb,
  stripe_s700 jsonb,
  stripe_s710 jsonb,
  stripe_t600 jsonb,
  tipping jsonb,
  verifone_m425 jsonb,
  verifone_p400 jsonb,
  verifone_p630 jsonb,
  verifone_ux700 jsonb,
  verifone_v660p jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX terminal_configurations_pkey ON stripe.terminal_configurations USING btree (id, _account_id);
create table stripe.terminal_deploy_plans (
  id text not null,
  object text,
  activated_rollout_stages jsonb,
  created bigint,
  current_rollout_stage jsonb,
  description text,
  device_asset_versions_to_install jsonb,
  device_assets_to_uninstall jsonb,
  device_deploy_group text,
  install_deploy_statuses jsonb,
  livemode boolean,
  mandatory_update_configuration jsonb,
  name text,
  preferred_device_assets jsonb,
  rollout_percentages jsonb,
  status text,
  total_device_count bigint,
  uninstall_deploy_statuses jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX terminal_deploy_plans_pkey ON stripe.terminal_deploy_plans USING btree (id, _account_id);
create table stripe.terminal_device_asset_versions (
  id text not null,
  object text,
  android_apk jsonb,
  compatible_device_types jsonb,
  created bigint,
  device_asset text,
  file text,
  livemode boolean,
  status text,
  type text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX terminal_device_asset_versions_pkey ON stripe.terminal_device_asset_versions USING btree (id, _account_id);
create table stripe.terminal_device_assets (
  id text not null,
  object text,
  android_apk jsonb,
  created bigint,
  livemode boolean,
  name text,
  status text,
  type text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX terminal_device_assets_pkey ON stripe.terminal_device_assets USING btree (id, _account_id);
create table stripe.terminal_device_deploy_groups (
  id text not null,
  object text,
  compatible_device_types jsonb,
  connected_devices_last_24_hours_count bigint,
  created bigint,
  current_device_asset_versions jsonb,
  is_default boolean,
  livemode boolean,
  name text,
  preferred_device_assets jsonb,
  total_device_count bigint,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX terminal_device_deploy_groups_pkey ON stripe.terminal_device_deploy_groups USING btree (id, _account_id);
create table stripe.terminal_locations (
  id text not null,
  object text,
  address jsonb,
  address_kana jsonb,
  address_kanji jsonb,
  configuration_overrides text,
  device_deploy_group_details jsonb,
  device_deploy_groups jsonb,
  display_name text,
  display_name_kana text,
  display_name_kanji text,
  livemode boolean,
  metadata jsonb,
  phone text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX terminal_locations_pkey ON stripe.terminal_locations USING btree (id, _account_id);
create table stripe.terminal_readers (
  id text not null,
  object text,
  action jsonb,
  deployment_details jsonb,
  device_deploy_group text,
  device_sw_version text,
  device_type text,
  ip_address text,
  label text,
  last_reported_at bigint,
  last_seen_at bigint,
  livemode boolean,
  location text,
  metadata jsonb,
  serial_number text,
  software jsonb,
  status text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX terminal_readers_pkey ON stripe.terminal_readers USING btree (id, _account_id);
create table stripe.test_clocks (
  id text not null,
  object text,
  created bigint,
  deletes_after bigint,
  frozen_time bigint,
  livemode boolean,
  name text,
  status text,
  status_details jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX test_clocks_pkey ON stripe.test_clocks USING btree (id, _account_id);
create table stripe.three_d_secure_authentications (
  id text not null,
  object text,
  acquirer_details jsonb,
  amount bigint,
  challenge_url text,
  channel jsonb,
  created bigint,
  currency text,
  directory_server text,
  fingerprinting_url text,
  flow_preference jsonb,
  future_usage jsonb,
  livemode boolean,
  message_category text,
  metadata jsonb,
  outcome text,
  outcome_details jsonb,
  payment_method text,
  reason text,
  shipping_address jsonb,
  status text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX three_d_secure_authentications_pkey ON stripe.three_d_secure_authentications USING btree (id, _account_id);
create table stripe.topups (
  id text not null,
  object text,
  amount bigint,
  balance_transaction text,
  created bigint,
  currency text,
  description text,
  expected_availability_date bigint,
  failure_code text,
  failure_message text,
  initiated_by text,
  livemode boolean,
  metadata jsonb,
  payment_method text,
  payment_method_options jsonb,
  source jsonb,
  statement_descriptor text,
  status text,
  transfer_group text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX topups_pkey ON stripe.topups USING btree (id, _account_id);
create table stripe.transfer_reversals (
  id text not null,
  object text,
  amount bigint,
  balance_transaction text,
  created bigint,
  currency text,
  destination_payment_refund text,
  metadata jsonb,
  source_refund text,
  transfer text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE INDEX transfer_reversals_transfer_idx ON stripe.transfer_reversals USING btree (transfer);
CREATE UNIQUE INDEX transfer_reversals_pkey ON stripe.transfer_reversals USING btree (id, _account_id);
create table stripe.transfers (
  id text not null,
  object text,
  amount bigint,
  amount_reversed bigint,
  balance_transaction text,
  created bigint,
  currency text,
  description text,
  destination text,
  destination_payment text,
  livemode boolean,
  metadata jsonb,
  reversals jsonb,
  reversed boolean,
  source_transaction text,
  source_type text,
  transfer_group text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX transfers_pkey ON stripe.transfers USING btree (id, _account_id);
create table stripe.treasury_credit_reversals (
  id text not null,
  object text,
  amount bigint,
  created bigint,
  currency text,
  financial_account text,
  hosted_regulatory_receipt_url text,
  livemode boolean,
  metadata jsonb,
  network text,
  received_credit text,
  status text,
  status_transitions jsonb,
  transaction text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX treasury_credit_reversals_pkey ON stripe.treasury_credit_reversals USING btree (id, _account_id);
create table stripe.treasury_debit_reversals (
  id text not null,
  object text,
  amount bigint,
  created bigint,
  currency text,
  financial_account text,
  hosted_regulatory_receipt_url text,
  linked_flows jsonb,
  livemode boolean,
  metadata jsonb,
  network text,
  received_debit text,
  status text,
  status_transitions jsonb,
  transaction text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX treasury_debit_reversals_pkey ON stripe.treasury_debit_reversals USING btree (id, _account_id);
create table stripe.treasury_financial_accounts (
  id text not null,
  object text,
  active_features jsonb,
  balance jsonb,
  country text,
  created bigint,
  features jsonb,
  financial_addresses jsonb,
  is_default boolean,
  livemode boolean,
  metadata jsonb,
  nickname text,
  pending_features jsonb,
  platform_restrictions jsonb,
  restricted_features jsonb,
  status text,
  status_details jsonb,
  supported_currencies jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX treasury_financial_accounts_pkey ON stripe.treasury_financial_accounts USING btree (id, _account_id);
create table stripe.treasury_inbound_transfers (
  id text not null,
  object text,
  amount bigint,
  cancelable boolean,
  created bigint,
  currency text,
  description text,
  failure_details jsonb,
  financial_account text,
  hosted_regulatory_receipt_url text,
  linked_flows jsonb,
  livemode boolean,
  metadata jsonb,
  origin_payment_method text,
  origin_payment_method_details jsonb,
  returned boolean,
  statement_descriptor text,
  status text,
  status_transitions jsonb,
  transaction text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX treasury_inbound_transfers_pkey ON stripe.treasury_inbound_transfers USING btree (id, _account_id);
create table stripe.treasury_outbound_payments (
  id text not null,
  object text,
  amount bigint,
  cancelable boolean,
  created bigint,
  currency text,
  customer text,
  description text,
  destination_payment_method text,
  destination_payment_method_details jsonb,
  end_user_details jsonb,
  expected_arrival_date bigint,
  financial_account text,
  hosted_regulatory_receipt_url text,
  livemode boolean,
  metadata jsonb,
  returned_details jsonb,
  statement_descriptor text,
  status text,
  status_transitions jsonb,
  tracking_details jsonb,
  transaction text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX treasury_outbound_payments_pkey ON stripe.treasury_outbound_payments USING btree (id, _account_id);
create table stripe.treasury_outbound_transfers (
  id text not null,
  object text,
  amount bigint,
  cancelable boolean,
  created bigint,
  currency text,
  description text,
  destination_payment_method text,
  destination_payment_method_details jsonb,
  expected_arrival_date bigint,
  financial_account text,
  hosted_regulatory_receipt_url text,
  livemode boolean,
  metadata jsonb,
  returned_details jsonb,
  statement_descriptor text,
  status text,
  status_transitions jsonb,
  tracking_details jsonb,
  transaction text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX treasury_outbound_transfers_pkey ON stripe.treasury_outbound_transfers USING btree (id, _account_id);
create table stripe.treasury_received_credits (
  id text not null,
  object text,
  amount bigint,
  created bigint,
  currency text,
  description text,
  failure_code text,
  financial_account text,
  hosted_regulatory_receipt_url text,
  initiating_payment_method_details jsonb,
  linked_flows jsonb,
  livemode boolean,
  network text,
  reversal_details jsonb,
  status text,
  transaction text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX treasury_received_credits_pkey ON stripe.treasury_received_credits USING btree (id, _account_id);
create table stripe.treasury_received_debits (
  id text not null,
  object text,
  amount bigint,
  created bigint,
  currency text,
  description text,
  failure_code text,
  financial_account text,
  hosted_regulatory_receipt_url text,
  initiating_payment_method_details jsonb,
  linked_flows jsonb,
  livemode boolean,
  network text,
  reversal_details jsonb,
  status text,
  transaction text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX treasury_received_debits_pkey ON stripe.treasury_received_debits USING btree (id, _account_id);
create table stripe.treasury_transaction_entries (
  id text not null,
  object text,
  balance_impact jsonb,
  created bigint,
  currency text,
  effective_at bigint,
  financial_account text,
  flow text,
  flow_details jsonb,
  flow_type text,
  livemode boolean,
  transaction text,
  type text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX treasury_transaction_entries_pkey ON stripe.treasury_transaction_entries USING btree (id, _account_id);
create table stripe.treasury_transactions (
  id text not null,
  object text,
  amount bigint,
  balance_impact jsonb,
  created bigint,
  currency text,
  description text,
  entries jsonb,
  financial_account text,
  flow text,
  flow_details jsonb,
  flow_type text,
  livemode boolean,
  status text,
  status_transitions jsonb,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX treasury_transactions_pkey ON stripe.treasury_transactions USING btree (id, _account_id);
create view stripe.trial_conversion (
  _account_id text,
  currency text,
  month date,
  trials bigint,
  converted bigint,
  conversion numeric
);
create table stripe.trial_offers (
  id text not null,
  object text,
  active boolean,
  duration jsonb,
  end_behavior jsonb,
  livemode boolean,
  nickname text,
  price text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX trial_offers_pkey ON stripe.trial_offers USING btree (id, _account_id);
create table stripe.upcoming_invoices (
  id text not null,
  object text,
  account_country text,
  account_name text,
  account_tax_ids jsonb,
  amount_due bigint,
  amount_overpaid bigint,
  amount_paid bigint,
  amount_paid_off_stripe bigint,
  amount_remaining bigint,
  amount_shipping bigint,
  application text,
  attempt_count bigint,
  attempted boolean,
  auto_advance boolean,
  automatic_tax jsonb,
  automatically_finalizes_at bigint,
  billing_reason text,
  collection_method text,
  created bigint,
  currency text,
  custom_fields jsonb,
  customer text,
  customer_account text,
  customer_address jsonb,
  customer_email text,
  customer_name text,
  customer_phone text,
  customer_shipping jsonb,
  customer_tax_exempt text,
  customer_tax_ids jsonb,
  default_payment_method text,
  default_source text,
  default_tax_rates jsonb,
  description text,
  discounts jsonb,
  due_date bigint,
  effective_at bigint,
  ending_balance bigint,
  footer text,
  from_invoice jsonb,
  hosted_invoice_url text,
  invoice_pdf text,
  issuer jsonb,
  last_finalization_error jsonb,
  latest_revision text,
  lines jsonb,
  livemode boolean,
  metadata jsonb,
  next_payment_attempt bigint,
  number text,
  on_behalf_of text,
  parent jsonb,
  payment_settings jsonb,
  payments jsonb,
  period_end bigint,
  period_start bigint,
  post_payment_credit_notes_amount bigint,
  pre_payment_credit_notes_amount bigint,
  receipt_number text,
  rendering jsonb,
  shipping_cost jsonb,
  shipping_details jsonb,
  starting_balance bigint,
  statement_descriptor text,
  status text,
  status_details jsonb,
  status_transitions jsonb,
  subtotal bigint,
  subtotal_excluding_tax bigint,
  test_clock text,
  threshold_reason jsonb,
  total bigint,
  total_discount_amounts jsonb,
  total_excluding_tax bigint,
  total_pretax_credit_amounts jsonb,
  total_taxes jsonb,
  webhooks_delivered_at bigint,
  subscription text,
  _raw_data jsonb not null,
  _account_id text not null,
  _last_synced_at timestamp with time zone not null default now(),
  _updated_at timestamp with time zone not null default now()
); -- row level security
CREATE UNIQUE INDEX upcoming_invoices_pkey ON stripe.upcoming_invoices USING btree (id, _account_id);
