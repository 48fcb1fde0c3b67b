/** A browser without JavaScript, as far as HTTP can tell: it keeps cookies, follows redirects and posts forms. */
export class Buyer {
  readonly cookies = new Map<string, string>()

  constructor(readonly shopUrl: string) {}

  get(path: string) {
    return this.request(path)
  }

  post(path: string, form: Record<string, string | number> = {}, headers = {}) {
    const body = new URLSearchParams(Object.entries(form).map(([name, value]) => [name, String(value)]))
    const origin = new URL(this.shopUrl).origin
    return this.request(path, { method: 'POST', body, headers: { origin, ...headers } })
  }

  add(price: string, quantity = 1) {
    return this.post('/cart/add', { price, quantity })
  }

  /** Checks out, presses a button on Stripe's page, and answers the page that Stripe returns to. */
  async pay(action: 'pay' | 'later' = 'pay') {
    return this.post((await this.post('/checkout')).url, { action })
  }

  async request(path: string, init: RequestInit = {}) {
    const url = path.startsWith('/') ? this.shopUrl + path : path
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ')
    const response = await fetch(url, { ...init, headers: { cookie, ...init.headers }, redirect: 'manual' })
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line)
      if (value) this.cookies.set(name, value)
      else this.cookies.delete(name)
    }
    const html = await response.text()
    const location = response.headers.get('location')
    if (location) return this.request(new URL(location, url).href)
    const text = html
      .replace(/<head>.*<\/head>/s, '')
      .replace(/<[^>]+>/g, ' ')
      .replace(/\s+/g, ' ')
    return { url, status: response.status, headers: response.headers, html, text, id: url.split('/').at(-1) }
  }
}
