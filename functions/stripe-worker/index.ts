import { ownEnvironment } from '../shared/environment.ts'
import { createWorker } from './app.ts'

declare const EdgeRuntime: { waitUntil(work: Promise<unknown>): void }

const app = createWorker((work) => EdgeRuntime.waitUntil(work))

Deno.serve((request) => app.fetch(request, ownEnvironment(Deno.env.toObject())))
