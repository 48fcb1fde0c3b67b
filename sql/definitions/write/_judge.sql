-- Decides on the observations that did not win outright.
create or replace function :schema._judge(
  account text, object_table text, observations :schema._observation[], changes :schema._change[], pass :schema._passes
) returns :schema._verdict[]
language plpgsql set search_path = '' set enable_seqscan = off as $$
begin
  return array(
    select row(
      o.key, wins,
      -- A pass that only reports would find the same difference again in the read that follows.
      wins and (pass.repair or not (o.partial or r.seen_by_pass is not distinct from pass.id)),
      case when pass.repair then row(
        r.account_id, r.object, r.key,
        -- The newest state seen is at least as new as any other, whichever of them it is.
        greatest(r.earliest, o.earliest), greatest(r.latest, o.latest), greatest(r.likeliest, o.likeliest),
        seen, case when wins then o.partial else r.partial end, in_doubt
      ):: :schema._records else row(
        r.account_id, r.object, r.key, r.earliest, r.latest, r.likeliest, seen, r.partial, r.doubt
      ):: :schema._records end,
      case when in_doubt or incomplete or lost_tie then jsonb_build_object(
        'account', account, 'kind', 'read', 'key', concat(object_table, '/', o.key, '@' || for_pass), 'pass', for_pass,
        'args', jsonb_build_object('table', object_table, 'id', o.id, 'parent', o.parent),
        'priority', case when for_pass is null then 0 else 10 end,
        -- A read that leaves a second after the span has passed is wholly later than it.
        'delay', case when in_doubt or lost_tie then (greatest(r.latest, o.latest) - o.clock) / 1000.0 + 1 end
      ) end
    ):: :schema._verdict
    from unnest(observations) o
    cross join lateral (
      select * from :schema._records where (account_id, object, key) = (account, object_table, o.key collate "C") offset 0
    ) r
    left join (select key, bool_and(detail is true) as only_detail from unnest(changes) group by key) differs
      on differs.key = o.key
    -- `offset 0` has each step worked out once, rather than copied into all that use it.
    cross join lateral (select
      o.data is null and not o.deleted as hint,
      coalesce(o.earliest > r.latest, r.latest is null) as later,
      coalesce(o.latest < r.earliest, false) as earlier,
      -- Bringing the details that the row was waiting for is no disagreement.
      differs.key is not null and not (differs.only_detail and r.partial) as disagrees
      offset 0
    ) placed
    cross join lateral (select
      not later and not earlier and disagrees as tie,
      not hint and not earlier and (later or not disagrees or o.likeliest >= coalesce(r.likeliest, o.likeliest)) as wins
      offset 0
    ) compared
    cross join lateral (select
      pass.repair and case when hint then r.doubt or not earlier else not later and (r.doubt or tie) end as in_doubt,
      o.partial and not earlier as incomplete,
      -- A pass must get to the bottom of a tie that it lost, or it would miss a change that had no event.
      pass.id is not null and tie and not wins as lost_tie
      offset 0
    ) unsure
    cross join lateral (select
      case when incomplete or lost_tie then pass.id end as for_pass,
      -- A deletion that was only reported leaves its row for any other pass to find.
      greatest(r.seen_by_pass, case when not (incomplete or lost_tie or o.deleted and not pass.repair) then pass.id end) as seen
    ) passed
  );
end $$;
