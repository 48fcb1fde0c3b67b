-- What follows is one transaction.
drop function :schema._judge(text, text, :schema._observation[], :schema._change[], :schema._passes);
