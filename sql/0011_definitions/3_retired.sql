-- What follows is one transaction.
drop function :schema._judge(text, text, :schema._observation[], :schema._change[], :schema._passes);
drop function :schema._stored_rows(text, text, text, text, :schema._observation[]);
