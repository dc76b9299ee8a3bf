/** What a bundler's build says and writes about a link. */
import { relative } from 'node:path'
import { type Build, debugFile, installation, labelFile, mapFile } from '@hot65/core'
import type { ReportFormat } from '@hot65/core/node'
import { slashed } from '@hot65/core/served-files'

type Link = NonNullable<Build['link']>

const reportWriters: Record<ReportFormat, (link: Link) => string> = {
  lbl: labelFile,
  map: (link) => mapFile(link),
  dbg: debugFile,
}

export const isReport = (format: string): format is ReportFormat => Object.hasOwn(reportWriters, format)

/** A report with the build's `paths` named from `root`, and hot65's own from its package, so that builds repeat. */
export function writeReport(format: ReportFormat, link: Link, root: string, paths: readonly string[]): Uint8Array {
  const escaped = paths.toSorted((a, b) => b.length - a.length).map((it) => it.replace(/[^\w/]/g, '\\$&'))
  const shown = (path: string) =>
    slashed(relative(path.startsWith(`${installation.home}/`) ? installation.home : root, path))
  return Buffer.from(reportWriters[format](link).replace(new RegExp(`(?<![\\w.])(?:${escaped.join('|')})`, 'g'), shown))
}

const hex = (address: number) => `$${address.toString(16).toUpperCase().padStart(4, '0')}`
const count = (bytes: number) => bytes.toLocaleString('en').padStart(6)

/** A table of the memory areas that hold anything. */
export function memoryUse(title: string, { layout }: Link): string {
  const areas = layout.areas.filter(({ used }) => used > 0)
  const width = Math.max(...areas.map(({ name }) => name.length))
  const rows = areas.map(({ name, start, size, used }) => {
    const share = `${Math.floor((100 * used) / size)}%`.padStart(4)
    const range = `${hex(start)}-${hex(start + size - 1)}`
    return `  ${name.padEnd(width)}  ${range}  ${count(used)} of ${count(size)} bytes  ${share}  ${count(size - used)} free`
  })
  return [title, ...rows].join('\n')
}
