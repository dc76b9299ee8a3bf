/** What `vite build` says and writes about a link. */
import { type Build, debugFile, labelFile, mapFile } from '@hot65/core'

type Link = NonNullable<Build['link']>

/** By extension: VICE's labels, and ld65's map and debug files. */
export const reportWriters = { lbl: labelFile, map: (link: Link) => mapFile(link), dbg: debugFile }

export type ReportFormat = keyof typeof reportWriters

export const isReport = (format: string): format is ReportFormat => Object.hasOwn(reportWriters, format)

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
