// The manual names all that a user can type or meet, and its links hold.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'

const read = (path) => readFileSync(path, 'utf8')
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => read(`${folder}/${name}`))
const namesIn = (text, pattern) => [...new Set([...text.matchAll(pattern)].map(([, name]) => name))]

function expectNamed(page, names) {
  expect(names.length).toBeGreaterThan(10)
  expect(names.filter((name) => !new RegExp(`${name}(?![\\w-])`).test(page))).toEqual([])
}

test('every flag is in the manual', () => {
  const flags = namesIn(filesIn('installer', '.ts').join(), /(?:flag: |toggle\(|remembered\(|time\()\s*'(--[\w-]+)/g)
  expectNamed(filesIn('docs', '.md').join(), flags)
})

test('every error code is in the reference of the library', () => {
  expectNamed(read('docs/library.md'), namesIn(read('engine/base/errors.ts'), /^ {2}\| '(\w+)'$/gm))
})

test('every problem is in the reference of status', () => {
  expectNamed(read('docs/status.md'), namesIn(read('engine/status/types.ts'), /^ {2}\| '(\w+)'$/gm))
})

test('every link leads to a page and a heading that exist', () => {
  const pages = ['README.md', 'CONTRIBUTING.md', ...readdirSync('docs').map((name) => `docs/${name}`)]
  const anchorsOf = (page) =>
    namesIn(read(page), /^#+ (.*)/gm).map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = pages
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) =>
      namesIn(read(page), /\]\((?!https?:)([^)\s]+)\)/g).flatMap((link) => {
        const [path, anchor] = link.split('#')
        const target = path ? join(dirname(page), path) : page
        return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : [`${page}: ${link}`]
      }),
    )
  expect(broken).toEqual([])
})
