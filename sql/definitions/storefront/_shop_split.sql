-- Words without case, punctuation or common accents. They are not stemmed, since a shop may be in any language.
create or replace function :schema._shop_split(phrase text) returns tsvector
language sql immutable parallel safe set search_path = ''
return strip(to_tsvector('simple', regexp_replace(
  translate(lower(left(phrase, 5000)), 'àáâãäåçèéêëìíîïñòóôõöøùúûüýÿ', 'aaaaaaceeeeiiiinoooooouuuuyy'),
  '[!-/:-@[-`{-~]', ' ', 'g'
)));
