/** The manual holds together. */
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'
import { entries, packages, root } from '../scripts/packages.js'

const manual = readdirSync(`${root}docs`)
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
const pages = ['README.md', ...manual, ...packages.map(({ folder }) => `${folder}/README.md`)]

const textOf = (page) => readFileSync(root + page, 'utf8')
const proseOf = (page) => textOf(page).replace(/^ *```[\s\S]*?^ *```/gm, '')

/** The anchors that GitHub gives the page's headings. */
function anchorsOf(page) {
  const headings = [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading.toLowerCase())
  return headings.map((heading) => heading.replace(/[^\p{L}\d _-]/gu, '').replaceAll(' ', '-'))
}

/** The links that stay in the repository, with paths from its root. */
function linksOf(page) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '')
  return [...prose.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    path: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }))
}

test.each(pages)('every link in %s leads to a file, and to a heading in it', (page) => {
  const resolves = ({ path, anchor }) => existsSync(root + path) && (!anchor || anchorsOf(path).includes(anchor))
  expect(linksOf(page).filter((link) => !resolves(link))).toEqual([])
})

test.each(['README.md', 'docs/README.md'])('the index in %s lists every page', (index) => {
  const listed = new Set(['docs/README.md', ...linksOf(index).map(({ path }) => path)])
  expect(manual.filter((page) => !listed.has(page))).toEqual([])
})

test.each(['README.md', ...manual])("the examples in %s import what the README's install gives", (page) => {
  const given = entries.map(({ subpath }) => (subpath === 'index' ? 'hot65' : `hot65/${subpath}`))
  const imported = [...textOf(page).matchAll(/(?:from |import |types=)['"]([^'"\n]+)['"]/g)].map(([, name]) => name)
  const ours = imported.filter((name) => /^(@?hot65|vite-plugin-6502|unplugin-o65)\b/.test(name))
  expect(ours.filter((name) => !given.includes(name))).toEqual([])
})
