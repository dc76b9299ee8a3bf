// Each folder of `edits` has a program before and after an edit. `expected.tsv` gives the outcomes that are allowed.
import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { Live } from './live.ts'

const folder = new URL('./edits/', import.meta.url)
const rows = readFileSync(new URL('expected.tsv', folder), 'utf8').trim().split('\n').slice(1)

function sourcesIn(path) {
  const names = readdirSync(new URL(path, folder)).sort().reverse()
  return Object.fromEntries(names.map((name) => [name, readFileSync(new URL(`${path}/${name}`, folder), 'utf8')]))
}

test.for(rows.map((row) => row.split('\t')))('%s is %s', ([name, outcomes, screen]) => {
  const sources = sourcesIn(`${name}/before`)
  const live = new Live(sources, { frames: 25, cfg: sources['game.cfg'] && 'game.cfg' })
  const { kind, reason } = live.update(...Object.entries(sourcesIn(`${name}/after`)))
  expect(outcomes.split('|'), reason).toContain(kind)
  live.run(70 - live.machine.frame)
  expect(live.machine.screenText()).toMatch(new RegExp(screen))
})
