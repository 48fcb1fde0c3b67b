/** A copy of one of the page's templates. Each slot takes text, a list of nodes, or a function that is given its element. */
export function fill(name, slots = {}) {
  const copy = document.getElementById(name).content.cloneNode(true)
  for (const element of copy.querySelectorAll('[data-slot]')) {
    const value = slots[element.dataset.slot]
    if (typeof value === 'function') value(element)
    else element.replaceChildren(...[value].flat())
  }
  return copy
}

/** A slot for a button, which cannot be pressed again while its action runs. */
export function onClick(action, label) {
  return (button) => {
    if (label) button.textContent = label
    button.addEventListener('click', async () => {
      button.disabled = true
      await attempt(action)
      button.disabled = false
    })
  }
}

/** Runs an action, and shows its error if it fails. */
export async function attempt(action) {
  const problem = document.getElementById('problem')
  problem.textContent = ''
  try {
    await action()
  } catch (error) {
    problem.textContent = error.message
    problem.scrollIntoView({ block: 'nearest' })
  }
}
