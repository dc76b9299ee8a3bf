/** How sizes are put to the user. */
import type { ObjectFile, Section } from '../object/object-file.ts'
import type { Note } from '../source/diagnostics.ts'

const partsNamed = 3

export function byteCount(count: number): string {
  return count === 1 ? '1 byte' : `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} bytes`
}

/** A compiled function or variable is one part. Assembly is cut at its outermost labels. */
function partsOf(object: ObjectFile, { atom, bytes, labels, segment }: Section): { name: string; size: number }[] {
  if (atom) return [{ name: atom.title, size: bytes.length }]
  const outermost = labels.filter(({ name }) => !/[@:#?]/.test(name)).sort((a, b) => a.offset - b.offset)
  const starts = [{ name: `${segment} of ${object.name}`, offset: 0 }, ...outermost]
  return starts.map(({ name, offset }, index) => ({ name, size: (starts[index + 1]?.offset ?? bytes.length) - offset }))
}

export function largestParts(sections: readonly { object: ObjectFile; section: Section }[]): Note[] {
  const parts = sections.flatMap(({ object, section }) => partsOf(object, section)).filter(({ size }) => size > 0)
  const largest = parts.sort((a, b) => b.size - a.size).slice(0, partsNamed)
  const names = largest.map(({ name, size }) => `${name} (${byteCount(size)})`)
  const last = names.pop()
  if (!last) return []
  return [
    {
      message: names.length > 0 ? `the largest parts are ${names.join(', ')} and ${last}` : `the only part is ${last}`,
    },
  ]
}
