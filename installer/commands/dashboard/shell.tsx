// What both pages have: the head, the header, and the list of problems.
import { raw } from 'hono/html'
import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import type { Problem } from '../../../engine/status/index.ts'
import { STYLES } from './styles.ts'

const PAGES = { Health: '/', Revenue: '/revenue' }

export function Head({ title, color, children }: { title: string; color: string; children?: Child }): JSX.Element {
  const icon = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><circle cx="8" cy="8" r="6" fill="#${color}"/></svg>`
  return (
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{title} · stripe-mirror</title>
      <link rel="icon" href={`data:image/svg+xml,${encodeURIComponent(icon)}`} />
      <style>{raw(STYLES)}</style>
      {children}
    </head>
  )
}

interface HeaderProps {
  page: keyof typeof PAGES
  place: string
  account?: { id: string; livemode: boolean }
}

export function Header({ page, place, account }: HeaderProps): JSX.Element {
  return (
    <header>
      <span class="brand">
        <svg viewBox="0 0 20 20" aria-hidden="true">
          <path d="M8.5 2v16L1 14V6z" />
          <path d="M11.5 2v16l7.5-4V6z" opacity=".4" />
        </svg>
        stripe-mirror
      </span>
      <nav aria-label="Pages">
        {Object.entries(PAGES).map(([name, href]) => (
          <a id={`page-${name}`} href={href} aria-current={name === page ? 'page' : undefined}>
            {name}
          </a>
        ))}
      </nav>
      <span class="place">{place}</span>
      {account && (
        <span class="account">
          <code>{account.id}</code>
          <span class={account.livemode ? 'tag' : 'tag warning'}>{account.livemode ? 'Live mode' : 'Test mode'}</span>
        </span>
      )}
    </header>
  )
}

export function Problems({ problems }: { problems: Omit<Problem, 'code'>[] }): JSX.Element {
  return (
    <ul class="card problems" aria-label="Problems">
      {problems.map(({ severity, message, fix }) => (
        <li>
          <span class={`tag ${severity}`}>{severity}</span>
          <div>
            <p>{withCode(message)}</p>
            <p class="muted">{withCode(fix)}</p>
          </div>
        </li>
      ))}
    </ul>
  )
}

/** Messages put commands between backticks. */
function withCode(text: string): (string | JSX.Element)[] {
  return text.split('`').map((part, index) => (index % 2 ? <code>{part}</code> : part))
}
