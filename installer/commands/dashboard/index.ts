import { once } from 'node:events'
import { defineCommand } from '../../cli/command.ts'
import { untilStopped } from '../../cli/open.ts'
import { serve } from '../../cli/serve.ts'
import { integer, withDefault } from '../../cli/settings.ts'
import { openSource, sourceSettings } from '../../supabase/source.ts'
import { createDashboard } from './app.tsx'

export const dashboard = defineCommand({
  usage: 'dashboard',
  description: 'Serve a page on this machine that shows health, failures and revenue',
  settings: {
    ...sourceSettings,
    port: withDefault(
      { flag: '--port <number>', description: 'Port to listen on', schema: integer(0, 65_535) },
      '4343',
    ),
  },
  async run(values, { env, report }) {
    const source = await openSource(values, env)
    // It has no login, so it listens on loopback and nowhere else.
    const server = await serve(createDashboard(source).fetch, values.port, '127.0.0.1')
    const url = `http://127.0.0.1:${server.port}`
    await untilStopped((signal) => {
      report({ url }, `The dashboard is at ${url}/`)
      return once(signal, 'abort')
    })
    await server.close()
    await source.db.close()
  },
})
