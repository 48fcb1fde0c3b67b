import { REVENUE } from './revenue/styles.ts'

const BASE = `
:root {
  color-scheme: light dark;
  --page: #f7f7f9; --card: #fff; --well: #f0f0f4; --line: #e5e5eb; --ink: #191a23; --muted: #626473;
  --accent: #5b5bd6; --soft: #b9baf0; --amber: #eda420;
  --good: #12784a; --warning: #8a5700; --error: #c0272e;
  --shadow: 0 1px 2px #191a230a;
  --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'Liberation Mono', monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f1015; --card: #17181f; --well: #22232d; --line: #282a35; --ink: #ededf3; --muted: #9b9dae;
    --accent: #8c8df5; --soft: #4b4c8c; --amber: #f0b441;
    --good: #55d19a; --warning: #f0b441; --error: #ff8f92;
    --shadow: none;
  }
}
* { box-sizing: border-box; margin: 0; padding: 0; min-width: 0 }
body {
  background: var(--page); color: var(--ink); overflow-wrap: anywhere; font-variant-numeric: tabular-nums;
  font: .875rem/1.5 Inter, -apple-system, BlinkMacSystemFont, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif;
  -webkit-font-smoothing: antialiased;
}
ul { list-style: none }
b, h1, h2 { font-weight: 600 }
code { font: .9em var(--mono) }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px }
button {
  flex: none; padding: .3rem .85rem; border: 1px solid var(--line); border-radius: .45rem; box-shadow: var(--shadow);
  background: var(--card); color: inherit; font: inherit; font-weight: 500; cursor: pointer;
}
button:hover { background: var(--well) }
progress { appearance: none; display: block; width: 100%; height: .3rem; border: 0; border-radius: 1rem; overflow: hidden; background: var(--well) }
progress::-webkit-progress-bar { background: none }
progress::-webkit-progress-value { background: var(--accent); border-radius: 1rem }
progress::-moz-progress-bar { background: var(--accent); border-radius: 1rem }
.muted { color: var(--muted) }
.good, .healthy { --tone: var(--good); --wash: #22b573 }
.busy, .backfilling { --tone: var(--accent) }
.warning, .degraded { --tone: var(--warning); --wash: var(--amber) }
.error, .failing { --tone: var(--error) }
.tag {
  flex: none; padding: .05rem .55rem; border-radius: 1rem; font-size: .75rem; font-weight: 500; white-space: nowrap;
  color: var(--tone, var(--muted)); background: color-mix(in srgb, var(--wash, var(--tone, var(--muted))) 13%, transparent);
}
.tag::first-letter { text-transform: uppercase }
.dot::before { content: ''; display: inline-block; width: .45rem; height: .45rem; margin: 0 .55rem .08rem 0; border-radius: 50%; background: var(--wash, var(--tone, var(--muted))) }
`

const LAYOUT = `
#live { max-width: 72rem; margin: 0 auto; padding: 0 clamp(1rem, 4vw, 2rem) 4rem }
.stale #live { opacity: .45; filter: grayscale(1) }
header { display: flex; flex-wrap: wrap; align-items: center; gap: .35rem .9rem; padding: 1.25rem 0; border-bottom: 1px solid var(--line) }
.brand, .account { display: flex; align-items: center; gap: .55rem }
.brand { font-size: .95rem; font-weight: 600; letter-spacing: -.01em }
.brand svg { width: 1.15rem; fill: var(--accent) }
.place { flex: 1 1 auto; color: var(--muted) }
.account { color: var(--muted) }
main, .split, .split > div { display: grid; gap: 1rem; align-content: start }
.split { grid-template-columns: 2fr 1fr; align-items: start }
.card { border: 1px solid var(--line); border-radius: .75rem; background: var(--card); box-shadow: var(--shadow) }
.heading { display: flex; flex-wrap: wrap; align-items: center; gap: .25rem .75rem; min-height: 3.5rem; padding: .7rem 1.25rem }
.heading h2 { font-size: .95rem }
.heading p { flex: 1 1 auto }
.heading progress { width: 8rem }
#notice {
  position: fixed; inset: auto 1rem 1.5rem; width: fit-content; margin: auto; padding: .6rem 1.1rem;
  border-radius: .6rem; background: var(--ink); color: var(--page);
}
#notice:empty { padding: 0 }
`

const PARTS = `
.verdict { display: flex; align-items: center; gap: 1.1rem; padding: 2.25rem 0 1.25rem }
.verdict svg {
  flex: none; width: 3.25rem; padding: .55rem; border-radius: 50%; background: color-mix(in srgb, var(--wash, var(--tone)) 17%, transparent);
  fill: none; stroke: var(--tone); stroke-width: 2; stroke-linecap: round; stroke-linejoin: round;
}
.verdict h1 { font-size: 1.75rem; line-height: 1.2; letter-spacing: -.025em }
.verdict p { font-size: 1rem; color: var(--muted) }
.problems li { display: grid; grid-template-columns: 4.5rem 1fr; gap: .75rem; place-items: baseline start; padding: .9rem 1.25rem }
.problems li + li { border-top: 1px solid var(--line) }
.problems p:first-child { font-weight: 500 }
.problems code { display: inline-block; padding: .1rem .3rem; border-radius: .3rem; background: var(--well); color: var(--ink) }
.vitals { display: grid; grid-template-columns: repeat(4, 1fr); gap: 1px; overflow: hidden; background: var(--line); color: var(--muted); font-size: .8125rem }
.vitals > div { padding: 1.1rem 1.25rem; background: var(--card) }
.vitals dd::first-letter { text-transform: uppercase }
.vitals progress { margin-top: .65rem }
.figure { margin: .1rem 0; color: var(--ink); font-size: 1.5rem; font-weight: 600; letter-spacing: -.02em }
.figure small { color: var(--muted); font-size: .875rem; font-weight: 400; letter-spacing: 0 }
.failures li { display: flex; align-items: center; justify-content: space-between; gap: 1rem; padding: .85rem 1.25rem; border-top: 1px solid var(--line) }
.failures b { margin-right: .35rem }
.failures code { color: var(--muted) }
.failures .muted, td p { font-size: .8125rem }
.reason { color: var(--error) }
table { width: 100%; border-collapse: collapse }
th, td { padding: .5rem 1.25rem; border-top: 1px solid var(--line); text-align: left; vertical-align: baseline; font-weight: 400 }
thead th { color: var(--muted); font-size: .75rem; font-weight: 500 }
tbody th, td .dot { white-space: nowrap }
td progress { max-width: 12rem; margin: .3rem 0 .2rem 1rem }
td p { margin-left: 1rem }
.empty { padding: .85rem 1.25rem; border-top: 1px solid var(--line); font-size: .8125rem }
.number { text-align: right; white-space: nowrap }
.facts div { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 .75rem; padding: .5rem 1.25rem; border-top: 1px solid var(--line) }
.facts dd { color: var(--muted) }
`

const CHART = `
nav { display: flex; padding: 2px; border-radius: .5rem; background: var(--well) }
nav a { padding: .2rem .75rem; border-radius: .4rem; color: var(--muted); font-size: .8125rem; font-weight: 500; text-decoration: none }
nav a:hover { color: var(--ink) }
nav a[aria-current] { background: var(--card); color: var(--ink); box-shadow: var(--shadow) }
.legend { display: flex; flex-wrap: wrap; gap: 0 1.1rem; padding: 0 1.25rem; color: var(--muted); font-size: .75rem }
.legend li::before { content: ''; display: inline-block; width: .55rem; height: .55rem; margin-right: .4rem; border-radius: 2px; background: var(--series) }
.legend .median::before { border-radius: 50% }
.byWebhook { --series: var(--accent) }
.polled, .worst { --series: var(--soft) }
.missed { --series: var(--amber) }
.median { --series: var(--ink) }
.plot { padding: 1.1rem 1.5rem 1.5rem 4.25rem }
.plot svg { display: block; width: 100%; height: 8.5rem; overflow: visible }
.lags { padding-bottom: 2.5rem }
.lags svg { height: 4.5rem }
.plot text { fill: var(--muted); font-size: .6875rem }
.plot rect, .plot circle { fill: var(--series) }
.plot line { stroke: var(--series); stroke-width: 1.25; stroke-linecap: round }
.plot line.worst { stroke-width: 3 }
.plot line.grid { stroke: var(--line); stroke-width: 1; shape-rendering: crispEdges }
.plot .hover { fill: var(--ink); opacity: 0 }
.plot .hover:hover { opacity: .06 }
`

const NARROW = `
@media (max-width: 60rem) {
  .split { grid-template-columns: 1fr }
  .vitals { grid-template-columns: 1fr 1fr }
}
@media (max-width: 36rem) {
  .wide { display: none }
  .failures li { flex-direction: column; align-items: start; gap: .5rem }
  .problems li { grid-template-columns: 1fr; gap: .35rem }
  tbody th, td .dot { white-space: normal }
  table { table-layout: fixed; font-size: .8125rem }
  thead .number { width: 22% }
  tr > :nth-child(2) { padding-inline: 0 }
  tr > :first-child { padding-right: .25rem }
  .plot circle { r: 1.25px }
  .plot line.worst { stroke-width: 1.5 }
}
`

export const STYLES = BASE + LAYOUT + PARTS + CHART + NARROW + REVENUE
