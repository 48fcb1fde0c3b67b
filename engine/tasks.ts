// Which code runs each kind of task.

import { checkEndpoints } from './events/endpoints.ts'
import { recordEvent, retryEvent } from './events/retry.ts'
import { deliver } from './forwarding/deliver.ts'
import { prune } from './prune.ts'
import type { TaskKind } from './queue/task.ts'
import { upgrade } from './reads/additions.ts'
import { catchUp } from './reads/catch-up.ts'
import { discover, enroll } from './reads/connect.ts'
import { pausingAtDiskLimit } from './reads/disk-limit.ts'
import { fill } from './reads/fill.ts'
import { followUp } from './reads/follow-up.ts'
import { list } from './reads/list.ts'
import { probe } from './reads/probe.ts'
import { read } from './reads/read.ts'
import { refresh } from './reads/refresh.ts'
import { sigma } from './reads/sigma/task.ts'
import { sweep } from './reads/sweep.ts'
import { upkeep } from './reads/upkeep.ts'
import { reconcile } from './writes/reconcile.ts'
import { request } from './writes/request.ts'

type Kinds = Record<string, TaskKind>

/** What a delivery can leave to be done. A program that runs no worker does these itself. */
export const AFTER_EVENT: Kinds = {
  read,
  event: retryEvent,
  record_event: recordEvent,
  follow_up: followUp,
  shared_read: list,
  prune,
}

/** What a pass is made of. */
export const IN_PASS: Kinds = {
  list: pausingAtDiskLimit(list),
  read,
  references: followUp,
  probe,
  sweep,
  discover,
  enroll,
  sigma: pausingAtDiskLimit(sigma),
  fill,
}

export const ALL_KINDS: Kinds = {
  ...AFTER_EVENT,
  ...IN_PASS,
  catch_up: catchUp,
  refresh,
  upgrade,
  upkeep,
  endpoints: checkEndpoints,
  deliver,
  request,
  reconcile,
  // Version 0.1 queued it under this name.
  mend: reconcile,
}
