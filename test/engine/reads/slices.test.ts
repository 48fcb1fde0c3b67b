import fc from 'fast-check'
import { expect, test } from 'vitest'
import { slice } from '../../../engine/reads/slices.ts'

test('slices cover what a list has left exactly once, whatever its density', () => {
  const time = fc.integer({ min: 0, max: 2_000_000_000 })
  const pageSeconds = fc.oneof(fc.nat(3), fc.nat(100_000_000))
  const property = fc.property(
    time,
    time,
    pageSeconds,
    fc.boolean(),
    fc.option(fc.integer({ min: -5, max: 30 }), { nil: undefined }),
    (a, b, seconds, isOpen, room) => {
      const [gte, oldest] = [isOpen ? undefined : Math.min(a, b), Math.max(a, b)]

      const ranges = slice({ gte }, [oldest + seconds, oldest], room).map(({ range }) => range)

      expect(ranges.length).toBeLessThanOrEqual(room === undefined ? 1 : 7)
      expect(ranges.map(({ lte }) => lte)).toEqual([oldest, ...ranges.slice(0, -1).map((range) => range.gte - 1)])
      expect(ranges.at(-1).gte).toBe(gte)
      expect(ranges.every((range) => (range.gte ?? 0) <= range.lte)).toBe(true)
    },
  )
  fc.assert(property, { seed: 6, numRuns: 500 })
})
