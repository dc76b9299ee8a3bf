import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => `${row[column]}`.length)))
  console.log(`\n${title}`)
  for (const row of rows)
    console.log(row.map((cell, at) => `${cell}`[at === 0 ? 'padEnd' : 'padStart'](widths[at])).join('  '))
}

/** Prints a figure beside its target, and returns whether it meets it. */
export function judge(what, value, relation, target) {
  const met = relation === '<=' ? value <= target : value >= target
  console.log(`${met ? 'met   ' : 'MISSED'} ${what}: ${value.toFixed(2)} (target ${relation} ${target})`)
  return met
}

/** A folder that holds `sources`, and is removed when the process ends. */
export function scratchFolder(sources = {}, parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, 'hot65-bench-'))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  for (const [name, text] of Object.entries(sources)) writeFileSync(join(folder, name), text)
  return folder
}

export function millisecondsOf(work) {
  const start = performance.now()
  work()
  return performance.now() - start
}
