-- What sets one line apart from others that bill the same thing. Times are Unix seconds.
create type :schema._mrr_line as (since bigint, until bigint, invoiced_at bigint, invoice text, line text);
