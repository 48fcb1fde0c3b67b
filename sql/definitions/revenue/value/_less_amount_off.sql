-- An invoice's lines share the amount in proportion. Where items have different intervals, those billed most often are
-- on every invoice and the others on some, so each kind of invoice is worked out and weighted by how often it comes.
create or replace function :schema._less_amount_off(amounts numeric[], frequencies numeric[], sharing integer[], amount_off numeric)
returns numeric[] language plpgsql immutable parallel safe set search_path = '' as $$
declare
  remaining numeric[] := amounts;
  counted numeric := 0;
  frequency numeric;
  subtotal numeric;
  item integer;
begin
  loop
    frequency := null;
    subtotal := 0;
    foreach item in array sharing loop
      continue when frequencies[item] <= counted;
      frequency := least(frequency, frequencies[item]);
      subtotal := subtotal + amounts[item];
    end loop;
    exit when subtotal = 0;

    foreach item in array sharing loop
      continue when frequencies[item] <= counted;
      remaining[item] := remaining[item]
        - (frequency - counted) / frequencies[item] * amounts[item] * least(amount_off, subtotal) / subtotal;
    end loop;
    counted := frequency;
  end loop;
  return remaining;
end $$;

comment on function :schema._less_amount_off is
  'Takes an amount off each invoice once, shared by the items at the places in `sharing`. None goes below zero.';
