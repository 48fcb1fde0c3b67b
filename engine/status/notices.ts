// What is worth knowing, and has no bearing on whether the data can be trusted.
import type { Facts, Problem } from './types.ts'
import { number, plural, some } from './words.ts'

export function* notices({ alerts, reads, account, forwarding, requests, schema }: Facts): Iterable<Problem> {
  if (forwarding.failing.length > 0) {
    const message = `Events cannot be forwarded to ${some(forwarding.failing)}. The mirror itself is not affected.`
    yield { code: 'forwarding_failing', severity: 'notice', message, fix: '`stripe-mirror forward list` says why.' }
  }
  if (forwarding.unattended.length > 0) {
    const message = `Events are waiting for the handlers ${some(forwarding.unattended)}.`
    yield { code: 'forwarding_failing', severity: 'notice', message, fix: 'Start the program that registers them.' }
  }
  if (alerts.failing.length > 0) {
    const message = `The last message of ${some(alerts.failing)} was not accepted.`
    yield { code: 'alerts_failing', severity: 'notice', message, fix: '`stripe-mirror alerts list` says why.' }
  }
  if (requests.failed > 0) {
    yield {
      code: 'requests_failed',
      severity: 'notice',
      message: `${plural(requests.failed, 'queued request')} to Stripe failed in the last day, and will not be sent again.`,
      fix: `\`select * from ${schema.name}.requests where state = 'failed'\` says why.`,
    }
  }
  const used = Math.max(reads.used, reads.usedByConnected)
  if (used >= reads.budget) {
    yield {
      code: 'read_budget_spent',
      severity: 'notice',
      message: `Unattended work has used ${number(used)} reads in 30 days, of a budget of ${number(reads.budget)}. Full passes are slowed down.`,
      fix: 'Webhooks and catch-up go on as usual. `stripe-mirror verify --repair` makes a full pass now.',
    }
  }
  if (account.others.length > 0) {
    yield {
      code: 'other_accounts',
      severity: 'notice',
      message: `The schema also mirrors ${some(account.others)}, which this report does not judge.`,
      fix: 'Name an account with `--stripe-account-id`.',
    }
  }
}
