import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { describeError } from '../../../engine/base/errors.ts'

export interface Tunnel {
  url: string
  close(): Promise<void>
}

interface Ngrok {
  forward(options: { addr: string; authtoken: string }): Promise<{ url(): string; close(): Promise<void> }>
}

const PACKAGE = '@ngrok/ngrok'

export async function openTunnel(address: string, token: string): Promise<Tunnel> {
  const listener = await loadNgrok()
    .forward({ addr: address, authtoken: token })
    .catch((error) => {
      // ngrok quotes the token that it refuses.
      throw new Error(`The ngrok tunnel did not open: ${describeError(error).replaceAll(token, '***')}`)
    })
  return { url: listener.url(), close: () => listener.close() }
}

/** The package is large and few need it, so it is the user's to install: in their project, or beside this one. */
export function loadNgrok(): Ngrok {
  for (const from of [resolve('package.json'), import.meta.url]) {
    try {
      return createRequire(from)(PACKAGE)
    } catch (error) {
      if (!String(error).includes(`'${PACKAGE}'`)) throw error
    }
  }
  throw new Error(
    `An ngrok token was given, but ${PACKAGE} is not installed. Run \`npm install ${PACKAGE}\`, or add --poll.`,
  )
}
