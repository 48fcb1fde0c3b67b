-- How many of a task's runs in a row have ended with their lease running out.
alter table :schema._tasks add column if not exists crashes integer not null default 0;

-- step
-- An event that was stamped ahead of its time has put its object's record into the future, where no real state can follow.
update :schema._records set earliest = least(earliest, present), latest = present, likeliest = least(likeliest, present)
from (select extract(epoch from now())::bigint * 1000 as present) clock
where latest > present + 15 * 60 * 1000;
