/** The parts of an atom that depend on its section alone. */
import { jmp, jsr } from '../isa/opcodes.ts'
import type { Relocation, Section } from '../object/object-file.ts'
import { hashOf } from '../source/hash.ts'
import type { Fixup, ImageAtom } from './image.ts'

export function textOf(bytes: Uint8Array): string {
  let text = ''
  const end = bytes.findLastIndex(Boolean) + 1
  for (let at = 0; at < end; at += 0x1000)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, Math.min(end, at + 0x1000)))
  return text
}

/** Gives the use of each of a section's relocations. */
export function usesIn({ atom, instructions, bytes }: Section): (relocation: Relocation) => Fixup['use'] {
  const starts = new Set(instructions?.filter((_, index) => index % 2 === 0))
  return ({ offset, size, signed }) => {
    if (signed) return 'branch'
    if (size !== 2) return 'address'
    if (atom) return atom.kind === 'function' ? 'operand' : 'address'
    const isOperand = instructions ? starts.has(offset - 1) : bytes[offset - 1] === jsr || bytes[offset - 1] === jmp
    return isOperand ? 'operand' : 'address'
  }
}

/** Spacing and the comment have no part in a line's hash. */
function linesOf({ instructionSources }: Section): number[] | undefined {
  const line = /[^;\n\r]*/y
  return instructionSources?.starts.map((start, index) => {
    line.lastIndex = start
    const [text = ''] = line.exec(instructionSources.files[index].text) ?? []
    return hashOf(text.replace(/\s+/g, ''))
  })
}

type Details = Pick<ImageAtom, 'marks' | 'instructions' | 'lines' | 'records' | 'type' | 'layout' | 'local'>

export function detailsOf(section: Section): Details {
  const { atom, labels, instructions, records } = section
  if (!atom) {
    const marks = labels.map(({ name, offset }) => ({ name, offset }))
    return { marks, instructions, lines: linesOf(section), records }
  }
  if (atom.kind === 'function') return { marks: atom.safePoints }
  if (atom.kind === 'scratch') return { marks: [] }
  const { type, layout, local } = atom
  return { marks: [], type, layout, local: local && { ...local, initial: local.initial && [...local.initial] } }
}
