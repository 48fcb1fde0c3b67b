-- Matches where every word of the phrase begins some word. A phrase with no words matches nothing.
create or replace function :schema._shop_search(phrase text) returns tsquery
language sql immutable parallel safe set search_path = ''
return (select string_agg(quote_literal(lexeme) || ':*', ' & ') from unnest(:schema._shop_split(phrase)))::tsquery;
