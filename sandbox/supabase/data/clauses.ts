// PostgREST's query string, as SQL.
import { refuse, unsupported } from './errors.ts'

const OPERATORS: Record<string, string> = { eq: '=', neq: '<>', gt: '>', gte: '>=', lt: '<', lte: '<=', cs: '@>' }
const NOT_FILTERS = ['select', 'order', 'limit', 'offset', 'columns', 'apikey']

export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`
}

/** A literal takes the type of whatever it is compared with, as PostgREST's parameters do. */
export function literal(text: string): string {
  return `'${text.replaceAll("'", "''")}'`
}

export function selectList(query: URLSearchParams): string {
  return (query.get('select') ?? '*')
    .split(',')
    .map((item) => {
      if (item === '*') return item
      const [, alias, column] = /^(?:(\w+):)?(\w+)$/.exec(item) ?? []
      return column ? `${identifier(column)} as ${identifier(alias ?? column)}` : unsupported(`select=${item}`)
    })
    .join(', ')
}

export function whereClause(query: URLSearchParams): string {
  const filters = [...query].filter(([name]) => !NOT_FILTERS.includes(name))
  return filters.length > 0 ? `where ${filters.map(([name, filter]) => condition(name, filter)).join(' and ')}` : ''
}

function condition(name: string, filter: string): string {
  if (filter.startsWith('not.')) return `not (${condition(name, filter.slice(4))})`
  const [, operator = '', value = ''] = /^(\w+)\.(.*)$/s.exec(filter) ?? []
  const column = /^\w+$/.test(name) ? identifier(name) : unsupported(`a filter on ${name}`)
  if (Object.hasOwn(OPERATORS, operator)) return `${column} ${OPERATORS[operator]} ${literal(value)}`
  if (operator === 'like' || operator === 'ilike') return `${column} ${operator} ${literal(value.replaceAll('*', '%'))}`
  if (operator === 'is' && /^(null|true|false)$/.test(value)) return `${column} is ${value}`
  if (operator === 'in' && /^\(.*\)$/s.test(value)) return `${column} = any(${literal(`{${value.slice(1, -1)}}`)})`
  return unsupported(`${name}=${filter}`)
}

export function orderClause(query: URLSearchParams): string {
  const terms = query
    .get('order')
    ?.split(',')
    .map((term) => {
      const [, column, direction = '', nulls] = /^(\w+)(?:\.(asc|desc))?(?:\.nulls(first|last))?$/.exec(term) ?? []
      return column
        ? `${identifier(column)} ${direction} ${nulls ? `nulls ${nulls}` : ''}`
        : unsupported(`order=${term}`)
    })
  return terms ? `order by ${terms.join(', ')}` : ''
}

export function range(query: URLSearchParams, maxRows: number): { limit: number; offset: number } {
  const limit = Math.min(Number(query.get('limit') ?? maxRows), maxRows)
  const offset = Number(query.get('offset') ?? 0)
  if (![limit, offset].every((number) => Number.isInteger(number) && number >= 0)) {
    refuse(416, 'PGRST103', 'Requested range not satisfiable')
  }
  return { limit, offset }
}
