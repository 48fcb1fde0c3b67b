import { ownEnvironment } from '../shared/environment.ts'
import { app } from './app.ts'

Deno.serve((request) => app.fetch(request, ownEnvironment(Deno.env.toObject())))
