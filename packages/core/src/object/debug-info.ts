/** An object's lines, scopes and symbols, for a debugger. They name each other by index. */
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

export interface DebugInfo {
  readonly files: readonly { readonly path: string; readonly size: number; readonly time: number }[]
  readonly lines: readonly DebugLine[]
  readonly scopes: readonly DebugScope[]
  readonly symbols: readonly DebugSymbol[]
}

/** What can be said of an object from its labels alone. */
export function labelsAsDebugInfo({ name, sections }: ObjectFile): DebugInfo {
  const symbols = sections.flatMap(({ labels, addressSize }, section) =>
    labels.map(({ name, offset, address }): DebugSymbol => {
      const value: Expression =
        address === undefined ? { kind: 'section', section, offset } : { kind: 'number', value: address }
      return { name, addressSize, kind: 'label', scope: 0, value, defined: [], used: [] }
    }),
  )
  return {
    files: [{ path: name, size: 0, time: 0 }],
    lines: [],
    scopes: [{ name: '', kind: 'file', ranges: [] }],
    symbols,
  }
}
