/**
 * The constants of cc65's object format. A file is a magic number, a version, flags, and the offset and size of each
 * part. Names are indexes into the strings, and source positions are indexes into the lines.
 */
import type { BinaryOperator, UnaryOperator } from './object-file.ts'

export const objectMagic = 0x616e7a55
export const objectVersion = 0x11
export const hasDebugInfo = 1

export const parts = [
  ...(['options', 'files', 'sections', 'imports', 'exports', 'debugSymbols'] as const),
  ...(['lines', 'strings', 'assertions', 'scopes', 'spans'] as const),
] as const

export type Part = (typeof parts)[number]

/** An expression's fragment has its size in the low three bits. */
export const Fragment = { literal: 0x00, expression: 0x08, signedExpression: 0x10, gap: 0x20, sizeMask: 7 } as const

export const SymbolFlag = {
  tableCountMask: 7,
  hasSize: 0x08,
  expression: 0x10,
  label: 0x20,
  cheap: 0x40,
  exported: 0x80,
  imported: 0x100,
} as const

/** A C symbol's flags have its storage in the two bits above `storageShift`. */
export const CSymbolFlag = { variable: 1, storageShift: 3, hasSymbol: 0x80 } as const

/** An expression is written root first. A unary node has `none` for its right operand. */
export const Node = { none: 0, swap: 0x43, bank: 0x45, number: 0x81, import: 0x82, section: 0x83 } as const

/** Their codes count from 1. */
export const binaryCodes: readonly BinaryOperator[] = [
  ...(['+', '-', '*', '/', 'mod', '|', '^', '&', '<<', '>>', '=', '<>', '<', '>', '<=', '>='] as const),
  ...(['and', 'or', 'xor', 'max', 'min'] as const),
]

export const unaryCodes: Record<UnaryOperator, number> = {
  negate: 0x41,
  not: 0x42,
  logicalNot: 0x44,
  byte0: 0x48,
  byte1: 0x49,
  byte2: 0x4a,
  byte3: 0x4b,
  word0: 0x4c,
  word1: 0x4d,
}

/** Nodes that only cut a value to an address size, with the mask that does the same. */
export const maskCodes: ReadonlyMap<number, number> = new Map([
  [0x4e, 0xffffff],
  [0x4f, 0xffffffff],
  [0x50, 0xffff],
])

/** A table entry is one byte: the type, above five bits of priority less one. */
export const priorityBits = 5

export const ScopeFlag = { hasSize: 1, hasLabel: 2 } as const

/** A line's type has its kind in the low byte, and its depth in macros above that. */
export const lineDepthShift = 8
