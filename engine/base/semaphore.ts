export interface Semaphore {
  /** Waits for a place, and answers the function that gives it up. */
  acquire(): Promise<() => void>
  run<T>(action: () => Promise<T>): Promise<T>
}

/** Has `width` places, and gives them out in the order in which they were asked for. */
export function semaphore(width: number): Semaphore {
  const waiting: (() => void)[] = []
  let free = width

  function release(): void {
    const next = waiting.shift()
    if (next) next()
    else free++
  }

  async function acquire(): Promise<() => void> {
    if (free > 0) free--
    else await new Promise<void>((resolve) => waiting.push(resolve))
    return release
  }

  return { acquire, run: (action) => acquire().then(() => action().finally(release)) }
}
