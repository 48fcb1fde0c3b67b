import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { readMigrations } from '../../../scripts/generate/migrations.ts'

function folderOf(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'migrations-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  return folder
}

test('a migration is a file, or a folder of files in the order of their names', () => {
  const folder = folderOf({
    '0001_first/2_b.sql': 'b',
    '0001_first/1_a.sql': 'a',
    '0001_first/notes.txt': 'not SQL',
    '0002_second.generated.sql': '-- breaking',
    'schema.generated.sql': 'no migration',
  })
  expect(readMigrations(folder)).toEqual([
    { version: 1, name: 'first', breaking: false, sql: 'a\nb' },
    { version: 2, name: 'second', breaking: true, sql: '-- breaking' },
  ])
})

test('two migrations of one number are refused', () => {
  const folder = folderOf({ '0001_first/1_a.sql': 'a', '0001_second.sql': 'b' })
  expect(() => readMigrations(folder)).toThrow('Two migrations have the number 1. Give 0001_second.sql')
})
