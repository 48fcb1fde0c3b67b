/** The tables of the schema, ours and Stripe's alike, in which any column of any row holds this text. */
export async function tablesHolding(sql, text: string): Promise<string[]> {
  const tables = await sql`select tablename from pg_tables where schemaname = 'stripe' order by 1`
  const searches = tables.map(
    ({ tablename }) =>
      `select '${tablename}' as name where exists (select from stripe.${tablename} t where strpos(to_jsonb(t.*)::text, $1) > 0)`,
  )
  return (await sql.unsafe(searches.join(' union all '), [text])).map(({ name }) => name)
}
