/** An object's lines, scopes and symbols, for a debugger. They name each other by index. */
import type { SourceFile } from '../source/source-file.ts'
import { LineTable } from './line-table.ts'
import type { AddressSize, Expression, ObjectFile } from './object-file.ts'

/** Bytes of one of the object's sections. */
export interface DebugRange {
  readonly section: number
  readonly offset: number
  readonly size: number
}

/** In the order of their codes in cc65's files. An external line is one of the C that the assembly came from. */
export const lineKinds = ['assembly', 'external', 'macro', 'parameter'] as const
export const scopeKinds = ['global', 'file', 'scope', 'struct', 'enum'] as const

export interface DebugLine {
  readonly file: number
  readonly line: number
  readonly kind: (typeof lineKinds)[number]
  /** How many macros were being expanded. */
  readonly depth: number
  readonly ranges: readonly DebugRange[]
}

export interface DebugScope {
  readonly name: string
  readonly kind: (typeof scopeKinds)[number]
  readonly parent?: number
  readonly size?: number
  /** The symbol of a `.proc`. */
  readonly label?: number
  readonly ranges: readonly DebugRange[]
}

export interface DebugSymbol {
  readonly name: string
  readonly addressSize: AddressSize
  readonly kind: 'label' | 'equate' | 'import'
  readonly scope: number
  /** The symbol that a cheap label belongs to. */
  readonly owner?: number
  readonly value: Expression
  readonly size?: number
  /** Lines. */
  readonly defined: readonly number[]
  readonly used: readonly number[]
}

/** In the order of their codes. */
export const cStorages = ['auto', 'register', 'static', 'extern'] as const
/** cc65 gives every C symbol this type. */
export const noCType = '00'

/** A function or a variable of C. A function's scope is its own. */
export interface CSymbol {
  readonly name: string
  readonly isFunction: boolean
  readonly storage: (typeof cStorages)[number]
  readonly scope: number
  /** The assembler's symbol for it. */
  readonly symbol?: number
  /** In the stack frame, or in the register bank. */
  readonly offset?: number
  /** In hex. */
  readonly type: string
}

export interface DebugInfo {
  readonly files: readonly { readonly path: string; readonly size: number; readonly time: number }[]
  readonly lines: readonly DebugLine[]
  readonly scopes: readonly DebugScope[]
  readonly symbols: readonly DebugSymbol[]
  readonly cSymbols?: readonly CSymbol[]
}

/** What can be said of an object from its labels, and from the places of its instructions if it still has those. */
export function labelsAsDebugInfo({ name, sections }: ObjectFile): DebugInfo {
  const table = new LineTable()
  for (const [section, { instructions = [], instructionSources }] of sections.entries()) {
    for (const [index, start] of instructionSources?.starts.entries() ?? []) {
      const span = { file: instructionSources?.files[index] as SourceFile, start, end: start }
      const offset = instructions[2 * index]
      table.cover(table.at(span, 'assembly'), { section, offset, size: instructions[2 * index + 1] - offset })
    }
  }
  if (table.files.length === 0) table.file(name)
  const symbols = sections.flatMap(({ labels, addressSize }, section) =>
    labels.map(({ name, offset, address }): DebugSymbol => {
      const value: Expression =
        address === undefined ? { kind: 'section', section, offset } : { kind: 'number', value: address }
      return { name, addressSize, kind: 'label', scope: 0, value, defined: [], used: [] }
    }),
  )
  const ranges = sections.flatMap(({ bytes: { length: size } }, section) => (size ? { section, offset: 0, size } : []))
  return { files: table.files, lines: table.lines, scopes: [{ name: '', kind: 'file', ranges }], symbols }
}
