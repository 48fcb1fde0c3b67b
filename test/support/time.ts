// Time passes by moving Stripe's clock forward and the tasks' times back, which spares the tests from waiting.
import { setTimeout } from 'node:timers/promises'

/** Leases run out with it, unless they are spared. */
export async function passTime({ stripe, sql }, seconds, { spareLeases = false } = {}) {
  stripe.clock.advance(seconds)
  await sql`
    update stripe._tasks set run_at = run_at - passed, again_at = again_at - passed, created_at = created_at - passed
    from make_interval(secs => ${seconds}) passed
    where id in (
      select id from stripe._tasks where owner_id = ${stripe.accountId} and (lease is null or not ${spareLeases})
      for update skip locked
    )`
}

/** Runs an action, and skips each wait for a re-read or a retry. */
export async function hurried({ stripe, sql }, action) {
  let isDone = false
  const done = action().finally(() => {
    isDone = true
  })
  while (!isDone) {
    await Promise.race([done, setTimeout(150)])
    const [{ wait }] = await sql`
      select ceil(extract(epoch from min(run_at) - now()))::int as wait from stripe._tasks
      where owner_id = ${stripe.accountId} and lease is null and run_at < now() + interval '10 s'`
    if (wait > 0 && !isDone) await passTime({ stripe, sql }, wait, { spareLeases: true })
  }
  return done
}
