/** Where a running program may be holding addresses. */
import { evaluate, type ImageAtom } from './image.ts'
import { addressesIn, linkedBytes, type Machine, type Running, wordAt } from './running.ts'

export const vectorsOf = ({ image }: Running, { operatingSystem }: Machine) => [
  ...image.vectors,
  ...(operatingSystem?.pointers ?? []),
]

/** The offsets of an atom's pointers: by their C type, or in assembly, the two-byte variables of zero page. */
export function pointerOffsets({ kind, layout = '', size, zeroPage, marks }: ImageAtom): number[] {
  if (kind === 'assembly' && zeroPage) {
    const starts = [...new Set([...marks.map(({ offset }) => offset), size])].sort((a, b) => a - b)
    return starts.filter((offset, index) => starts[index + 1] === offset + 2)
  }
  const inElement = layout.startsWith('pointer') ? [0] : /\{(.+?)\}/.exec(layout)?.[1].split(',').map(Number)
  if (kind !== 'variable' || !inElement) return []
  const count = [...layout.matchAll(/\[(\d+)\]/g)].reduce((product, [, length]) => product * Number(length), 1)
  return Array.from({ length: count }, (_, index) => inElement.map((offset) => (index * size) / count + offset)).flat()
}

export interface HeldAddresses {
  /** Held in pointers and vectors, which a patch can correct. */
  readonly known: readonly number[]
  /** Words that may be addresses: in the heap, in an `unsigned`, or written by assembly. */
  readonly possible: readonly number[]
}

export function heldAddresses(running: Running, machine: Machine, resident: readonly boolean[]): HeldAddresses {
  const { ram } = machine
  const known = vectorsOf(running, machine).map((vector) => wordAt(ram, vector))
  const possible: number[] = []
  const { atoms, heap } = running.image
  for (const [index, atom] of atoms.entries()) {
    if (!resident[index]) continue
    const { address } = running.homes[index]
    const pointers = pointerOffsets(atom)
    for (const offset of pointers) known.push(wordAt(ram, address + offset))
    if (atom.kind === 'variable' && atom.layout === 'u16') possible.push(wordAt(ram, address))
    // Assembly with no labels is the library's, which keeps no address of the program's data between calls.
    if (atom.kind !== 'assembly' || atom.marks.length === 0 || atom.zeroPage || atom.instructions?.length) continue
    const linked = linkedBytes(atom, running)
    for (const { offset } of atom.marks) {
      const word = wordAt(ram, address + offset)
      if (offset + 2 <= atom.size && word !== wordAt(linked, offset)) possible.push(word)
    }
  }
  const heapEnd = heap ? wordAt(ram, evaluate(heap.next, addressesIn(running))) : 0
  for (let address = running.first.free.memory[0]; address + 2 <= heapEnd; address++)
    possible.push(wordAt(ram, address))
  return { known, possible }
}
