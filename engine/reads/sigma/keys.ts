// A Sigma table is read in the order of its key, which is a time and then some text.
import type { SigmaQuery } from '../../catalog/types.ts'
import type { Row } from './query.ts'

/** The time in ISO form, and then the rest. */
export type Key = string[]

const TIME = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))? ?(?:UTC|(Z|[+-]\d\d:?\d\d))?$/

/** Answers nothing if a part is missing. A time without a zone is UTC. */
export function keyOf(row: Row, { time, key }: SigmaQuery): Key | undefined {
  const [, day, clock = '00:00', zone = 'Z'] = TIME.exec(row[time.column] ?? '') ?? []
  const moment = new Date(`${day}T${clock}${zone}`)
  const rest = key.map((column) => row[column] ?? '')
  return !day || Number.isNaN(moment.getTime()) || rest.includes('') ? undefined : [moment.toISOString(), ...rest]
}

/** The rows that follow a key, in Sigma's dialect. */
export function pageQuery(table: string, { time, key, rowsAtOnce }: SigmaQuery, after: Key | undefined): string {
  const columns = [time.column, ...key].map((column) => `"${column}"`)
  const values = (after ?? []).map((value, index) => (index === 0 ? timeLiteral(value, time.type) : textLiteral(value)))
  const ways = values.map((value, index) => {
    const equal = values.slice(0, index).map((earlier, at) => `${columns[at]} = ${earlier}`)
    return `(${[...equal, `${columns[index]} > ${value}`].join(' and ')})`
  })
  const where = after ? ` where ${ways.join(' or ')}` : ''
  return `select * from ${table}${where} order by ${columns.join(', ')} limit ${rowsAtOnce}`
}

function timeLiteral(iso: string, type: SigmaQuery['time']['type']): string {
  return `${type} '${type === 'date' ? iso.slice(0, 10) : iso.slice(0, -1).replace('T', ' ')}'`
}

function textLiteral(text: string): string {
  return `'${text.replaceAll("'", "''")}'`
}
