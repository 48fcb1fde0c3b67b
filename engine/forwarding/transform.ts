// A transformation is a SQL function of the user's, from an event to the body that a destination gets.
import { MirrorError } from '../base/errors.ts'
import { type Database, isRefusal } from '../postgres/database.ts'

interface Candidate {
  name: string
  takesEvent: boolean
  returnsJson: boolean
  mayRun: boolean
}

// A name without a schema is looked for in `public`, whatever this connection's search path is.
const CANDIDATES = `
select format('%I.%I', nspname, proname) as name,
  prokind = 'f' and oidvectortypes(proargtypes) = 'jsonb' as "takesEvent",
  prorettype in ('json'::regtype, 'jsonb'::regtype) and not proretset as "returnsJson",
  has_function_privilege(p.oid, 'execute') and has_schema_privilege(n.oid, 'usage') as "mayRun"
from pg_proc p join pg_namespace n on n.oid = pronamespace
where parse_ident($1) in (array[nspname, proname]::text[], case nspname when 'public' then array[proname]::text[] end)
order by "takesEvent" desc`

/** Answers the function's full name. */
export async function checkTransform(db: Database, given: string): Promise<string> {
  const [found] = await db.query<Candidate>(CANDIDATES, [String(given)]).catch((error) => {
    throw isRefusal(error) ? invalid("must be a function's name, such as public.to_slack.") : error
  })
  if (!found) throw invalid(`${given} does not exist. Create it first, and name its schema unless that is public.`)
  if (!found.takesEvent) throw invalid(`${found.name} must be a function of one jsonb argument, the event.`)
  if (!found.returnsJson) throw invalid(`${found.name} must return one jsonb or json value, the body.`)
  if (!found.mayRun) throw invalid(`${found.name} may not be run by the mirror's role. Grant it execute.`)
  return found.name
}

function invalid(problem: string): MirrorError {
  return new MirrorError('invalid_option', `The transformation ${problem}`)
}
