import { ownEnvironment } from '../shared/environment.ts'
import { handleRequest } from './edge.ts'

Deno.serve((request) => handleRequest(request, ownEnvironment(Deno.env.toObject())))
