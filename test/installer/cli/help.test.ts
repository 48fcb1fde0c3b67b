import { expect, test } from 'vitest'
import { runCli } from '../../support/cli.ts'

const helpOf = async (path) => (await runCli([...path, '--help'], {})).stdout
const examplesIn = (help) => [...help.matchAll(/^ +(?:\$ )?stripe-mirror (.*)/gm)].map(([, example]) => example)

test('--help groups the commands by task, and gives each an example', async () => {
  const help = await helpOf([])
  expect(help).toMatch(/\nInstall into Supabase:\n {2}supabase install .*\nKeep it healthy:\n {2}status /s)
  expect(help).not.toContain('Commands:')
  const entries = [...help.matchAll(/^ {2}([a-z]+(?: [a-z]+)?) {2}/gm)].map(([, name]) => name)
  expect(examplesIn(help).map((example, index) => example.slice(0, entries[index].length))).toEqual(entries)
})

test.each(['supabase', 'alerts', 'events', 'forward'])('each command of %s has an example', async (parent) => {
  const help = await helpOf([parent])
  const names = [
    ...help
      .split('Commands:')[1]
      .split('\n\n')[0]
      .matchAll(/^ {2}(?!help)(\w+)/gm),
  ].map(([, name]) => name)
  expect(new Set(examplesIn(help).map((example) => example.split(' ')[1]))).toEqual(new Set(names))
})

test('the examples fit a terminal of 80 columns', async () => {
  expect((await helpOf([])).split('\n').filter((line) => line.includes('$ ') && line.length > 80)).toEqual([])
})

test("every example's flags are its command's own", async () => {
  const commands = [...(await helpOf([])).matchAll(/^ {2}([a-z]+(?: [a-z]+)?) {2}/gm)].map(([, name]) => name)
  for (const command of [...commands, 'alerts add', 'events list', 'events replay', 'forward add']) {
    const [options, examples] = (await helpOf(command.split(' '))).split('\nExample')
    if (options.includes('Commands:')) continue
    for (const flag of examples.match(/--[\w-]+/g) ?? [])
      expect(options, command).toMatch(new RegExp(`^ +${flag} `, 'm'))
  }
}, 120_000)
