import { expect, test, vi } from 'vitest'
import { showProgress } from '../../../installer/cli/progress.ts'

function watch(terminal = {}) {
  const screen = { text: '', seconds: 0 }
  const write = (text) => {
    screen.text += text
  }
  return { screen, display: showProgress({ write, hasColors: () => false, ...terminal }, () => screen.seconds * 1000) }
}

const reading = (object, status, processed, rest = {}) => ({ object, status, processed, remaining: 0, ...rest })

test('outside a terminal, prints plain lines: each end once, and the rest every few seconds', () => {
  const { screen, display } = watch()
  for (; screen.seconds <= 6; screen.seconds++) {
    display.update([
      reading('charges', 'running', 1000 * screen.seconds, { remaining: 120_000 }),
      reading('coupons', 'complete', 3),
      reading('payouts', 'pending', 0),
    ])
  }
  display.finish([
    reading('charges', 'complete', 7000),
    reading('coupons', 'complete', 3),
    reading('payouts', 'error', 0, { error: 'Stripe is\ndown' }),
  ])

  expect(screen.text.split('\n')).toEqual([
    '  coupons: 3, done',
    '  charges: 5,000, 1,000/s, about 2 min left',
    '  charges: 7,000, done',
    '  payouts: 0, failed: Stripe is down',
    '  7,003 objects read in 7 s',
    '',
  ])
})

test('in a short terminal, draws only as many lines as it can erase', () => {
  vi.stubEnv('TERM', 'xterm')
  const { screen, display } = watch({ isTTY: true, rows: 8 })
  const objects = Array.from({ length: 30 }, (_, index) => reading(`t${index}`, index < 20 ? 'complete' : 'running', 1))
  display.update(objects)
  expect(screen.text.match(/\n/g)).toHaveLength(6)
  expect(screen.text).toContain('30 objects, 20 of 30 done')

  screen.text = ''
  display.update(objects)
  expect(screen.text.startsWith('\x1b[6A')).toBe(true)
})
