// The page works without this. It keeps the figures fresh, and retries an event without leaving the place.
export const SCRIPT = `
const notice = document.getElementById('notice')
const address = new URL(location)
address.searchParams.delete('retried')
let latest = 0
let pausedUntil = 0

async function show(request) {
  const turn = ++latest
  const response = await request
  const text = await response.text()
  if (!response.ok) throw new Error(text)
  if (turn !== latest) return
  const fresh = new DOMParser().parseFromString(text, 'text/html')
  const focused = document.activeElement.id
  document.title = fresh.title
  document.querySelector('link[rel=icon]').href = fresh.querySelector('link[rel=icon]').href
  document.getElementById('live').replaceWith(fresh.getElementById('live'))
  document.getElementById(focused)?.focus({ preventScroll: true })
  notice.textContent = fresh.getElementById('notice').textContent
  document.body.classList.remove('stale')
}

addEventListener('submit', async (event) => {
  event.preventDefault()
  const body = new URLSearchParams(new FormData(event.target, event.submitter))
  // A refresh would wipe the answer before it has been read.
  pausedUntil = Infinity
  await show(fetch(event.target.action, { method: 'POST', body })).catch((error) => {
    notice.textContent = 'The retry was not queued. ' + error.message
  })
  pausedUntil = Date.now() + 2000
})

for (;;) {
  await new Promise((resolve) => setTimeout(resolve, document.body.dataset.refresh * 1000))
  // Replacing the page would take away text that is being copied.
  if (document.hidden || Date.now() < pausedUntil || !getSelection().isCollapsed) continue
  await show(fetch(address)).catch(() => {
    document.body.classList.add('stale')
    notice.textContent = 'The dashboard has stopped, so these figures are old. Run stripe-mirror dashboard again.'
  })
}
`
