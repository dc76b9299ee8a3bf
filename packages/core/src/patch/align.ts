/** Works out which bytes of edited assembly are which bytes of the old. Labels that both have cut it into runs. */
import { byteAt, type ImageAtom } from './image.ts'

export interface Alignment {
  /** For each old offset, the new one, or -1. */
  readonly offsets: Int32Array
  /** The old offsets of bytes that were not edited: what the program has written there is kept. */
  readonly unedited: Uint8Array
  /** The old offsets that lie in a run whose instructions are all where they were. */
  readonly steady: Uint8Array
  /** The new offset of each label, by its old one. */
  readonly labels: ReadonlyMap<number, number>
}

/** An instruction, or what lies between instructions. */
interface Token {
  readonly start: number
  readonly end: number
  readonly isInstruction: boolean
}

function runsOf(atom: ImageAtom, starts: readonly number[]): Map<number, Token[]> {
  const cuts = [...new Set([0, ...starts, atom.size])].sort((a, b) => a - b)
  const { instructions = [] } = atom
  const runs = new Map<number, Token[]>()
  let next = 0
  for (const [index, first] of cuts.entries()) {
    const tokens: Token[] = []
    for (let start = first, limit = cuts[index + 1] ?? first; start < limit; ) {
      while (instructions[next] < start) next += 2
      const isInstruction = instructions[next] === start
      const end = Math.min(limit, instructions[isInstruction ? next + 1 : next] ?? limit)
      tokens.push({ start, end, isInstruction })
      start = end
    }
    runs.set(first, tokens)
  }
  return runs
}

export function align(before: ImageAtom, after: ImageAtom): Alignment {
  // Unnamed labels are only numbered, and an edit renumbers them.
  const newOffsets = new Map(after.marks.filter(({ name }) => !name.includes('#')).map((it) => [it.name, it.offset]))
  const labels = new Map<number, number>([[0, 0]])
  for (const { name, offset } of before.marks) if (newOffsets.has(name)) labels.set(offset, newOffsets.get(name) ?? 0)
  const [oldRuns, newRuns] = [runsOf(before, [...labels.keys()]), runsOf(after, [...labels.values()])]
  const offsets = new Int32Array(before.size).fill(-1)
  const [unedited, steady] = [new Uint8Array(before.size), new Uint8Array(before.size)]

  const sizeOf = ({ start, end }: Token) => end - start
  /** Data counts as unedited when it has only grown or shrunk at its end. */
  const isSame = (a: Token, b: Token) => {
    if (a.isInstruction !== b.isInstruction) return false
    for (let at = 0; at < Math.min(sizeOf(a), sizeOf(b)); at++)
      if (byteAt(before, a.start + at) !== byteAt(after, b.start + at)) return false
    return true
  }
  const isAlike = (a: Token, b: Token) =>
    a.isInstruction === b.isInstruction && (!a.isInstruction || sizeOf(a) === sizeOf(b))
  const pair = (a: Token, b: Token) => {
    const size = Math.min(sizeOf(a), sizeOf(b))
    for (let at = 0; at < size; at++) offsets[a.start + at] = b.start + at
    unedited.fill(+isSame(a, b), a.start, a.start + size)
  }

  for (const [from, to] of labels) {
    const [old, fresh] = [oldRuns.get(from) ?? [], newRuns.get(to) ?? []]
    if (old.length === fresh.length && old.every((token, index) => isAlike(token, fresh[index]))) {
      for (const [index, token] of old.entries()) {
        pair(token, fresh[index])
        // Data that is run, such as a tune, cannot be edited under the processor's feet.
        if (token.isInstruction || isSame(token, fresh[index])) steady.fill(1, token.start, token.end)
      }
      continue
    }
    // Each old token takes the next new one that is the same, or else the next that has its opcode.
    let next = 0
    for (const [index, token] of old.entries()) {
      const stop = Math.min(fresh.length, next + Math.max(0, fresh.length - next - (old.length - index)) + 1)
      const candidates = fresh.slice(next, stop)
      const sameOpcode = (it: Token) => isAlike(token, it) && byteAt(before, token.start) === byteAt(after, it.start)
      const match = candidates.find((it) => isSame(token, it)) ?? candidates.find(sameOpcode)
      if (!match) continue
      pair(token, match)
      next = fresh.indexOf(match, next) + 1
    }
  }
  return { offsets, unedited, steady, labels }
}
