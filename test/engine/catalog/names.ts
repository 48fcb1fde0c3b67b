/** Reads rows of `stem a b` as `stem.a` and `stem.b`. An indented line goes on with the row above. */
export const namesIn = (table) =>
  table
    .trim()
    .split(/\n(?=\S)/)
    .map((row) => row.split(/\s+/))
    .flatMap(([stem, ...endings]) => endings.map((ending) => `${stem}.${ending}`))
