import { join } from 'node:path'
import { readEnvFile } from '../../../installer/cli/env-file.ts'
import { test } from '../../support/commands.ts'

const EXPECTED = { STRIPE_API_KEY: 'sk_test_1', DATABASE_URL: 'postgresql://me:pä$$@db/app?sslmode=require' }
const { STRIPE_API_KEY: KEY, DATABASE_URL: URL } = EXPECTED
const PLAIN = `STRIPE_API_KEY=${KEY}\nDATABASE_URL=${URL}\n`
const utf16 = (text) => Buffer.from(text, 'utf16le')

test.for([
  ['a byte-order mark', `\ufeff${PLAIN}`],
  ['UTF-16', utf16(`\ufeff${PLAIN}`)],
  ['UTF-16 without a mark', utf16(PLAIN)],
  ['big-endian UTF-16', utf16(`\ufeff${PLAIN}`).swap16()],
  [
    'a line that PowerShell appended',
    Buffer.concat([Buffer.from(`DATABASE_URL=${URL}\n`), utf16(`STRIPE_API_KEY=${KEY}\r\n`)]),
  ],
  ['CRLF', PLAIN.replaceAll('\n', '\r\n')],
  ['quotes, export and comments', `# Keys\nexport STRIPE_API_KEY="${KEY}" # test\nexport DATABASE_URL='${URL}'`],
  ['stray spaces', `  STRIPE_API_KEY = ${KEY}\u00a0\n\nDATABASE_URL\t=\t${URL}  `],
])('an env file may have %s', ([, content], { folder, expect }) => {
  expect(readEnvFile(join(folder({ '.env': content }), '.env'))).toEqual(EXPECTED)
})
