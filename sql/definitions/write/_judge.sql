-- Decides on one observation that did not win outright. `known` is the object's record, which the caller has locked.
--
-- Each span says only that its state was true at some moment within it. Where two spans overlap and their states differ,
-- either may be the newer, and nothing that we hold can tell which. That is a tie. We show the likelier state, mark the
-- record as ambiguous (its `doubt` column), and read the object once both spans have passed. That read is wholly later
-- than both, and so settles it, unless a further change ties with it and the same happens again.
create or replace function :schema._judge(
  seen :schema._observation, known :schema._records, differs boolean, only_in_detail boolean, pass :schema._passes
) returns :schema._verdict
language plpgsql stable set search_path = '' as $$
declare
  -- A hint says that something has changed, but not what.
  is_hint constant boolean := seen.data is null and not seen.deleted;
  is_later constant boolean := coalesce(seen.earliest > known.latest, known.latest is null);
  is_earlier constant boolean := coalesce(seen.latest < known.earliest, false);
  -- Bringing the details that the row was waiting for is no disagreement.
  disagrees constant boolean := differs and not (only_in_detail and known.partial);
  is_tie constant boolean := disagrees and not is_later and not is_earlier;
  is_likelier constant boolean := seen.likeliest >= coalesce(known.likeliest, seen.likeliest);
  wins constant boolean := not is_hint and not is_earlier and (not is_tie or is_likelier);

  is_ambiguous constant boolean := pass.repair and case
    when is_hint then known.doubt or not is_earlier
    else not is_later and (known.doubt or is_tie)
  end;
  is_incomplete constant boolean := seen.partial and not is_earlier;
  -- A pass must get to the bottom of a tie that it lost, or it would miss a change that had no event.
  lost_tie constant boolean := pass.id is not null and is_tie and not wins;
  -- The pass, if any, that is not done with the object until it has been read again.
  waiting_pass constant bigint := case when is_incomplete or lost_tie then pass.id end;

  updated :schema._records := known;
  verdict :schema._verdict;
begin
  if pass.repair then
    -- The newest state seen is at least as new as any other, whichever of them it is.
    updated.earliest := greatest(known.earliest, seen.earliest);
    updated.latest := greatest(known.latest, seen.latest);
    updated.likeliest := greatest(known.likeliest, seen.likeliest);
    updated.doubt := is_ambiguous;
    if wins then updated.partial := seen.partial; end if;
  end if;
  -- A deletion that was only reported leaves its row for any other pass to find.
  if waiting_pass is null and (pass.repair or not seen.deleted) then
    updated.seen_by_pass := greatest(known.seen_by_pass, pass.id);
  end if;

  verdict.key := seen.key;
  verdict.record := updated;
  verdict.wins := wins;
  -- A pass that only reports would find the same difference again in the read that follows.
  verdict.counts := wins and (pass.repair or not (seen.partial or known.seen_by_pass is not distinct from pass.id));
  if is_ambiguous or is_incomplete or lost_tie then
    verdict.read := jsonb_build_object(
      'account', known.account_id, 'kind', 'read', 'key', concat(known.object, '/', seen.key, '@' || waiting_pass),
      'pass', waiting_pass, 'priority', case when waiting_pass is null then 0 else 10 end,
      'args', jsonb_build_object('table', known.object, 'id', seen.id, 'parent', seen.parent),
      -- A read that leaves a second after the span has passed is wholly later than it.
      'delay', case when is_ambiguous or lost_tie then (greatest(known.latest, seen.latest) - seen.clock) / 1000.0 + 1 end
    );
  end if;
  return verdict;
end $$;
