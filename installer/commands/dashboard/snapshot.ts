import { HOUR, MINUTE } from '../../../engine/base/time.ts'
import { type Activity, readActivity } from '../../../engine/status/activity.ts'
import { readStatus, type Status, type Verdict } from '../../../engine/status/index.ts'
import { unreadable } from '../../../engine/status/problems.ts'
import type { Source } from '../../supabase/source.ts'

/** The spans that the chart offers, each as a number of bars and the seconds of one. */
export const RANGES = {
  hour: { label: 'Hour', bars: 60, seconds: MINUTE },
  day: { label: 'Day', bars: 48, seconds: 30 * MINUTE },
  week: { label: 'Week', bars: 56, seconds: 3 * HOUR },
}

export type Range = keyof typeof RANGES

export type Snapshot = { status: Status; activity: Activity } | { status: Verdict; activity?: undefined }

export interface Snapshots {
  get(range: Range): Promise<Snapshot>
  forget(): void
}

/** All open tabs share a reading, so that they cost no more queries than one. */
export function shareSnapshots({ db, accountId, refreshSeconds }: Source): Snapshots {
  const recent = new Map<Range, Promise<Snapshot>>()

  async function read({ bars, seconds }: (typeof RANGES)[Range]): Promise<Snapshot> {
    try {
      return { status: await readStatus(db, accountId), activity: await readActivity(db, seconds, bars) }
    } catch (error) {
      return { status: { health: 'failing', problems: [unreadable(error)] } }
    }
  }

  return {
    get(range) {
      const known = recent.get(range)
      if (known) return known
      const reading = read(RANGES[range])
      recent.set(range, reading)
      reading.then(() => setTimeout(() => recent.delete(range), refreshSeconds * 900).unref())
      return reading
    },
    forget: () => recent.clear(),
  }
}
