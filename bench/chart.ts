const ROW = 34
const LABELS = 270
const BARS = 400

interface Bar {
  label: string
  seconds: number
}

/** A bar for each backfill's time. */
export function chart(ours: Bar[], peers: Bar[]): string {
  const bars = [...ours, ...peers]
  const longest = Math.max(...bars.map(({ seconds }) => seconds))
  const rows = bars.map(({ label, seconds }, index) => {
    const [y, width] = [44 + index * ROW, Math.round((BARS * seconds) / longest)]
    return `  <text x="${LABELS - 10}" y="${y + 16}" text-anchor="end">${label}</text>
  <rect x="${LABELS}" y="${y}" width="${width}" height="22" rx="3" fill="${index < ours.length ? '#2563eb' : '#94a3b8'}"/>
  <text x="${LABELS + width + 8}" y="${y + 16}">${seconds.toFixed(1)} s</text>`
  })
  const [width, height] = [LABELS + BARS + 80, 52 + bars.length * ROW]
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="system-ui, sans-serif" font-size="14" fill="#1e293b" role="img">
  <title>Backfill time of each engine</title>
  <rect width="${width}" height="${height}" rx="6" fill="#fff"/>
  <text x="16" y="26" font-weight="600">Backfill of 20,000 objects (shorter is better)</text>
${rows.join('\n')}
</svg>
`
}
