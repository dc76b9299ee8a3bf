/**
 * The SSA intermediate form. Values are bit patterns of 1, 2 or 4 bytes; signedness is in the operation.
 * A front end keeps every local in a slot and need make no phi: `promoteSlots` does that.
 */
import type { Mode } from '../isa/opcodes.ts'
import type { DataType } from '../object/data-type.ts'
import type { LocalOrigin } from '../object/object-file.ts'
import type { Outline } from '../object/outline.ts'
import type { Span } from '../source/source-file.ts'
import type { Trace } from './origins.ts'
import type { SourceVariable } from './source-names.ts'

export type Width = 1 | 2 | 4

/** Memory that belongs to one activation of a function. */
export interface Slot {
  /** Unique in its function and stable across edits: the variable's name, then `name.2` for a namesake. */
  readonly name: string
  readonly size: number
  /** Absent for a temporary that the user did not name. */
  readonly type?: DataType
}

/** Values that stand in no block. They are immutable; compare them with `sameValue`. */
export type Immediate =
  /** `value` is unsigned and fits the width. */
  | { readonly op: 'const'; readonly width: Width; readonly value: number }
  | { readonly op: 'global'; readonly width: 2; readonly symbol: string; readonly offset: number }
  | { readonly op: 'slot'; readonly width: 2; readonly slot: Slot; readonly offset: number }

export type BinaryOp = 'add' | 'sub' | 'mul' | 'udiv' | 'sdiv' | 'urem' | 'srem' | 'and' | 'or' | 'xor' | ShiftOp
export type ShiftOp = 'shl' | 'lshr' | 'ashr'
export type CastOp = 'zext' | 'sext' | 'trunc'
/** Greater-than is less-than with its operands swapped. */
export type CompareOp = 'eq' | 'ne' | 'ult' | 'ule' | 'slt' | 'sle'

export interface Signature {
  readonly parameters: readonly Width[]
  readonly result: Width | 0
  /** How a one-byte result is widened into X at a cc65 boundary. */
  readonly signedResult: boolean
  /**
   * cc65's conventions. `fastcall` passes the last argument in A/X/sreg and the rest on the software stack;
   * `cdecl` passes all on it; `variadic` does too, with their size in Y.
   */
  readonly convention: 'fastcall' | 'cdecl' | 'variadic'
}

/** An operand of inline assembly: a base plus an offset, or one byte of that. */
export interface AssemblyOperand {
  /** A label of the function's inline assembly, or a linker symbol; neither for a plain number. */
  readonly label?: string
  readonly symbol?: string
  readonly offset: number
  /** `bank` is the number that the cfg gives the memory in which the symbol lies. */
  readonly part: 'whole' | 'low' | 'high' | 'bank'
}

/** The last two are the 65C02's. */
export type LineMode = Mode | 'zeroPageIndirect' | 'absoluteIndirectX'

export type AssemblyLine =
  | { readonly kind: 'label'; readonly name: string }
  | {
      readonly kind: 'instruction'
      readonly mnemonic: string
      readonly mode: LineMode
      readonly operand?: AssemblyOperand
    }

export type Operation =
  /** Two operands of the result's width; but a shift's count is one byte, and less than the width in bits. */
  | { op: BinaryOp }
  /** Two operands of one width. The result is one byte, 0 or 1. */
  | { op: CompareOp }
  | { op: CastOp }
  /** In the entry block. */
  | { op: 'parameter'; index: number }
  /** One operand for each predecessor, in their order. */
  | { op: 'phi' }
  /** Operand: the address. A `shared` load may see an interrupt's write, so it is never merged or repeated. */
  | { op: 'load'; volatile: boolean; shared?: boolean; offset?: number }
  /**
   * Operands: the address, the value. `formAddresses` gives a load or store an `offset`, and may add a last operand,
   * a one-byte index. Both are added to the address; for a pointer, they and the width stay within 256.
   */
  | { op: 'store'; volatile: boolean; offset?: number }
  /** Operands: the destination, the source. They are the same or do not overlap. */
  | { op: 'copy'; size: number }
  /** Operands: the destination, a byte. */
  | { op: 'fill'; size: number }
  /** Operands: the callee, then the arguments, which may outnumber a variadic signature's parameters. */
  | { op: 'call'; signature: Signature; safePoint?: string }
  /** In a variadic function, the address just above its first unnamed argument. Later ones lie below that. */
  | { op: 'arguments' }
  /**
   * May read and write any register, any scratch byte of cc65's zero page and any memory. An operand, if it has one,
   * is put in A, X and sreg before it, and a result is taken from there.
   */
  | { op: 'assembly'; lines: readonly AssemblyLine[] }
  /** The address of `size` bytes on the software stack, which are freed on return. Made by the back end. */
  | { op: 'frame'; size: number }
  /** The place where a running frame can move to another build. All memory is current here. */
  | { op: 'safePoint'; name: string }
  /** Goes to its block's one successor. */
  | { op: 'jump' }
  /** Operand of any width: goes to the first successor unless it is zero, then to the second. */
  | { op: 'branch' }
  /** Goes to successor `i + 1` when the operand is `cases[i]`, else to the first. */
  | { op: 'switch'; cases: number[] }
  /** Operand: the result, if the function has one. */
  | { op: 'return' }
  | { op: 'unreachable' }

export type Instruction = Operation & {
  /** Unique in its function, and less than the function's `nextId`. */
  readonly id: number
  /** Of the result; 0 where there is none. */
  width: Width | 0
  operands: Value[]
  block: Block
  span?: Span
}

export type Value = Immediate | Instruction

export interface Block {
  readonly id: number
  /** Phis first, and one terminator last. */
  instructions: Instruction[]
  /** Both lists have an entry for each edge, so a block may appear twice. */
  successors: Block[]
  predecessors: Block[]
}

/**
 * Names are the linker's: `_main`. An internal one starts with its unit, so that units merge with no renaming and
 * atoms keep their names across edits: `src/game.c:_score`, `src/game.c:_draw.count`, `src/game.c:string.<hash>`.
 */
interface Definition {
  readonly name: string
  /** The name as the user wrote it. */
  readonly title: string
  exported: boolean
  readonly segment: string
  readonly span?: Span
}

export interface IrFunction extends Definition {
  signature: Signature
  /** The entry comes first and has no predecessor. */
  blocks: Block[]
  slots: Slot[]
  nextId: number
  readonly inline?: 'always' | 'never' | 'hint'
  /** From its name to its closing brace. */
  readonly extent?: Span
  /** Overrides the build's setting. */
  readonly optimise?: 'none' | 'speed' | 'size'
  /** How many bytes of the register bank exist, if not all six. */
  readonly registerSpace?: number
  /** It saves the registers and ends in `rti`; or, where firmware has saved them, it ends in a jump to `exit`. */
  readonly interrupt?: { readonly exit?: number }
  /** It is a stub that hands this function to a wrapper, which calls it before it returns. */
  readonly wraps?: string
  /** Which of its parameters as written, and whether its result, are a `long long` that travels by address. */
  readonly longLongs?: { readonly parameters: readonly boolean[]; readonly result: boolean }
  /** Present while it is compiled for a debugger. */
  readonly trace?: Trace
}

export interface DataRelocation {
  readonly offset: number
  readonly symbol: string
  readonly addend: number
  readonly part: 'whole' | 'low' | 'high'
}

export interface IrGlobal extends Definition {
  readonly size: number
  readonly alignment: number
  /** Absent for a variable with no initialiser, which starts as zeros. */
  readonly bytes?: Uint8Array
  readonly relocations: readonly DataRelocation[]
  /** The program never writes it, and it is not volatile. */
  readonly constant: boolean
  /** It may be smaller than `size`, where a flexible array is initialised. */
  readonly type: DataType
  /** Its name in C, where it has one: `score`, or `draw.count` for a function's own. */
  readonly sourceName?: string
  readonly zeroPage: boolean
  readonly local?: LocalOrigin
}

/** A symbol that is used here and may be defined elsewhere. */
export interface IrExternal {
  readonly name: string
  readonly zeroPage: boolean
  /** A function that a system header declares. It calls the program only through pointers that it is given. */
  readonly system: boolean
  /** Its first use. */
  readonly span?: Span
}

export interface IrModule {
  readonly name: string
  functions: Map<string, IrFunction>
  globals: Map<string, IrGlobal>
  externals: Map<string, IrExternal>
  /** Symbols that pull a library member in although nothing refers to them, such as `__STARTUP__`. */
  forcedImports: Set<string>
  /** For a debugger: what each global, by its name, and each slot stands for. */
  readonly variables?: Map<string | Slot, () => SourceVariable>
  readonly outline?: Outline
}
