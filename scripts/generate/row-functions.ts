// A statement that names its table at run time is planned at every call, which costs more than running it for one row.
// So the three that an event needs are spelled out for every table, and each is planned once.
import type { Table } from './tables.ts'

const NOTICE = '-- Written by `npm run generate` from the catalog. scripts/generate/row-functions.ts says why.'

/** The text of each function, by its name. */
export function rowFunctions(tables: Table[]): Record<string, string> {
  return {
    _select_rows: forEachTable(tables, selectRows, {
      purpose: 'The rows of the objects with these ids, or the children of those objects.',
      signature: '_select_rows(object text, account text, ids text[]) returns table (id text, parent text, data jsonb)',
      // A plan that is kept must use the index, even if it was made while the table was nearly empty.
      settings: `rows 10 set search_path = '' set enable_seqscan = off`,
    }),
    _insert_rows: forEachTable(tables, insertRows, {
      purpose: 'Hand-made events can show one child under two parents. It belongs to the one that showed it last.',
      signature: '_insert_rows(object text, account text, changes :schema._change[]) returns void',
      settings: USERS_PATH,
    }),
    _update_row: forEachTable(tables, updateRow, {
      purpose: 'Gives one stored row its new state.',
      signature: '_update_row(object text, account text, c :schema._change) returns void',
      settings: USERS_PATH,
    }),
  }
}

/** The user's triggers run inside a write, and expect the search path that they were written for. */
const USERS_PATH = 'set search_path = "$user", public, extensions'

/** The column that a row is found by besides its id, if any. */
function parentOf({ type, child }: Table): string | undefined {
  return child ? child.parent : type.scoped ? type.parent : undefined
}

function selectRows(table: Table): string {
  const parent = parentOf(table)
  const columns = `t.id, ${parent ? `t.${parent}` : 'null'}, t._raw_data`
  return `return query select ${columns} from :schema.${table.name} t where t.${table.child ? parent : 'id'} = any(ids) and t._account_id = account;`
}

function insertRows({ name, child }: Table): string {
  const insert = `insert into :schema.${name} (_raw_data, _account_id, _last_synced_at)`
  if (!child || child.scoped) return `${insert} select c.data, account, c.observed from unnest(changes) c;`
  return `${insert} select distinct on (c.id) c.data, account, c.observed from unnest(changes) c on conflict (id, _account_id) do update set _raw_data = excluded._raw_data, _last_synced_at = excluded._last_synced_at, _updated_at = now();`
}

function updateRow(table: Table): string {
  const parent = parentOf(table)
  return `update :schema.${table.name} t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account${parent ? ` and t.${parent} = c.parent` : ''};`
}

/** Branches by first letter, then by name, because a `case` tries its branches one by one. */
function forEachTable(
  tables: Table[],
  statement: (table: Table) => string,
  { purpose, signature, settings }: Record<'purpose' | 'signature' | 'settings', string>,
): string {
  const letters = [...new Set(tables.map(({ name }) => name.charAt(0)))]
  const branches = letters.map((letter) => {
    const lines = tables
      .filter(({ name }) => name.startsWith(letter))
      .map((t) => `      when '${t.name}' then ${statement(t)}`)
    return `    when '${letter}' then case object\n${lines.join('\n')}\n    end case;`
  })
  // Variables come before columns, since the user may add a column of any name.
  return `${NOTICE}
-- ${purpose}
create or replace function :schema.${signature}
language plpgsql ${settings} as $$
#variable_conflict use_variable
begin
  case left(object, 1)
${branches.join('\n')}
  end case;
end $$;
`
}
