export const REVENUE = `
.new, .gross { --series: light-dark(#4f4fd0, #8c8df5) }
.expansion { --series: light-dark(#a3a4ee, #5657a8) }
.reactivation { --series: light-dark(#22a878, #55d19a) }
.contraction, .refunds { --series: var(--amber) }
.churn, .disputes { --series: light-dark(#dc3d43, #f2696d) }
.fees { --series: light-dark(#9b9dae, #6d6f82) }
.headline { display: flex; flex-wrap: wrap; align-items: end; justify-content: space-between; gap: .75rem; padding: 1.75rem 0 .5rem }
.headline h1 { color: var(--muted); font-size: .875rem; font-weight: 500 }
.headline p { display: flex; flex-wrap: wrap; align-items: center; gap: 0 .85rem }
.headline b { font-size: 2.5rem; line-height: 1.2; letter-spacing: -.03em }
.headline .tag { font-size: .8125rem }
.headline nav { flex-wrap: wrap }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 1rem }
.pair > .card { display: flex; flex-direction: column }
.pair .months { flex: 1 0 15rem; display: grid }
.months { padding: 1.1rem 1.75rem 2.4rem 3.75rem }
.plot.months > svg { height: 10rem }
.pair .plot.months > svg { height: 100% }
.months .area { fill: var(--accent); opacity: .12 }
.months polyline { fill: none; stroke: var(--accent); stroke-width: 2; stroke-linejoin: round; vector-effect: non-scaling-stroke }
.plot.months .point { r: 4px; fill: var(--accent); stroke: var(--card); stroke-width: 2 }
.plot line.grid.zero { stroke: var(--muted); opacity: .5 }
.plot .hover.chosen { opacity: .07 }
.totals { padding-bottom: .85rem }
.series::before { content: ''; display: inline-block; width: .55rem; height: .55rem; margin-right: .45rem; border-radius: 2px; background: var(--series) }
.scrolls { overflow: auto; border-radius: 0 0 .75rem .75rem }
#month .scrolls { max-height: 21rem }
#month, #cohorts { scroll-margin-top: 1rem }
table.movers, table.cohorts { table-layout: auto }
.movers td.series { white-space: nowrap }
.shares dd:last-child { flex-basis: 100%; margin: .35rem 0 .25rem }
.ledger div:last-child, .ledger div:last-child dd { color: var(--ink); font-weight: 600 }
.ledger div { padding-block: .68rem }
table.cohorts { width: calc(100% - 1.25rem); margin-bottom: 1.1rem; border-collapse: separate; border-spacing: 2px; font-size: .8125rem }
.cohorts tr > * { padding: .3rem .5rem; border: 0; border-radius: .25rem; text-align: center; white-space: nowrap }
.cohorts tr > :first-child { width: 7rem; padding-left: 1.125rem; text-align: left; white-space: nowrap }
${[4, 10, 17, 25, 34, 44].map((share, shade) => `.shade${shade} { background: color-mix(in srgb, var(--accent) ${share}%, transparent) }`).join('\n')}
@media (max-width: 60rem) {
  .pair { grid-template-columns: 1fr }
}
`
