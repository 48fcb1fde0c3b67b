create or replace view :schema.requests as
select id, account_id, method, path, params, state, attempts, status, response, error, created_at, ended_at
from :schema._request_queue;
