import { type Alert, addAlert, listAlerts, type NewAlert, removeAlert } from '../status/alerts.ts'
import { testAlerts } from '../status/notify.ts'
import type { Session } from './session.ts'
import { BackfillShortcuts } from './shortcuts.ts'
import { atLeast, check, checkText, flag, text } from './validate.ts'

const NEW_ALERT = { url: text, afterSeconds: atLeast(0, 'whole'), heartbeat: flag }

/** The methods of `StripeSync` that manage alerts. `catchUp` and every worker check them. */
export abstract class AlertMethods extends BackfillShortcuts {
  readonly #session: Session

  constructor(session: Session) {
    super(session)
    this.#session = session
  }

  /**
   * Tells a URL when health has been bad for `afterSeconds`, and again when it is healthy. Messages are signed with the
   * secret, as Stripe signs its events. Adding the same URL again only changes its settings.
   *
   * @example
   * await sync.addAlert({ url: process.env.SLACK_WEBHOOK_URL, afterSeconds: 600 })
   */
  addAlert(alert: NewAlert): Promise<{ id: string; secret: string }> {
    return this.#session.call(({ db, accountId }) => {
      const { url, ...rest } = check(NEW_ALERT, alert)
      return addAlert(db, accountId, { url: checkText('url', url), ...rest })
    })
  }

  /** The alerts and heartbeats, without the secret part of their URLs. */
  listAlerts(): Promise<Alert[]> {
    return this.#session.call(({ db, accountId }) => listAlerts(db, accountId))
  }

  removeAlert(id: string): Promise<void> {
    return this.#session.call(async ({ db, accountId }) => void (await removeAlert(db, accountId, checkText('id', id))))
  }

  /** Sends a test message now. `error` is null if the URL accepted it. */
  testAlert(id: string): Promise<{ error: string | null }> {
    return this.#session.call(async ({ db, accountId }) => {
      const [result] = await testAlerts(db, accountId, checkText('id', id))
      return { error: result?.error ?? null }
    })
  }
}
