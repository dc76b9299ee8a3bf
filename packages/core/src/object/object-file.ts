/** The object model: what the assembler and the back end make, and the linker takes. */
import type { SourceFile, Span } from '../source/source-file.ts'
import type { DataType, RecordData } from './data-type.ts'
import type { DebugInfo } from './debug-info.ts'
import type { Outline } from './outline.ts'

export type AddressSize = 'zeroPage' | 'absolute' | 'far' | 'long'

export type UnaryOperator = 'negate' | 'not' | 'logicalNot' | 'byte0' | 'byte1' | 'byte2' | 'byte3' | 'word0' | 'word1'

export type BinaryOperator =
  | ('+' | '-' | '*' | '/' | 'mod' | '&' | '|' | '^' | '<<' | '>>' | 'min' | 'max')
  | ('=' | '<>' | '<' | '>' | '<=' | '>=' | 'and' | 'or' | 'xor')

/**
 * What the source counted from, as in `table-1` or `*+1`: a label of the section by its index, or, if negative, the
 * complement of an offset. It is not kept in files.
 */
export type Anchor = number

/** A value that only the linker can work out. */
export type Expression =
  | { readonly kind: 'number'; readonly value: number }
  /** The run address of a section of the same object, by index, plus an offset. */
  | { readonly kind: 'section'; readonly section: number; readonly offset: number; readonly anchor?: Anchor }
  | { readonly kind: 'import'; readonly name: string }
  /** The `bank` attribute of the memory area in which the operand's section runs. */
  | { readonly kind: 'bank'; readonly operand: Expression }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly kind: 'binary'
      readonly operator: BinaryOperator
      readonly left: Expression
      readonly right: Expression
    }

/** Bytes of a section that the linker fills in, low byte first, and checks for range. */
export interface Relocation {
  readonly offset: number
  readonly size: 1 | 2 | 3 | 4
  readonly signed: boolean
  readonly value: Expression
  readonly span?: Span
}

export interface Label {
  /** Unique in its object. A scoped label is `scope::name`, a cheap one `owner@name`. */
  readonly name: string
  readonly offset: number
  /** Its value, where `.org` fixed that whatever the linker does. */
  readonly address?: number
}

/** What a variable was, when it stands in for a local that lives across a safe point. */
export interface LocalOrigin {
  /** Its function. */
  readonly owner: string
  /** Its initialiser, where that is a constant. */
  readonly initial?: Uint8Array
  /** The safe points after which its value may be read. */
  readonly neededAt: readonly string[]
}

/**
 * A loop head or a return address at which no register, flag or scratch byte holds anything, but for a call's result.
 * A frame there can go on at the matching point of another build.
 */
export interface SafePoint extends Label {
  /** Equal for points that could match: `loop`, or a call with its callee and the width of its result. */
  readonly kind: string
  /** Which of the function's IR instructions it was made for, before any was optimised. */
  readonly site: number
}

/** What the hot patcher needs to know of a section that the compiler made. */
export type Atom =
  | {
      readonly kind: 'function'
      readonly name: string
      /** The name as the user wrote it. */
      readonly title: string
      readonly safePoints: readonly SafePoint[]
    }
  | {
      readonly kind: 'variable' | 'constant'
      readonly name: string
      readonly title: string
      readonly type: DataType
      /** `type` in short. */
      readonly layout: string
      /** Its name in C, where it has one: `score`, or `draw.count` for a function's own. */
      readonly sourceName?: string
      readonly local?: LocalOrigin
    }
  /** Overlaid frames, which hold nothing at a safe point. */
  | { readonly kind: 'scratch'; readonly name: string; readonly title: string }

/** One run of bytes in a segment. The compiler makes one for each function and variable. */
export interface Section {
  readonly segment: string
  readonly addressSize: AddressSize
  readonly alignment: number
  /** Reserved space reads as zeros here. */
  readonly bytes: Uint8Array
  /** Ranges that were reserved with no value: they take the fill value of their memory area. */
  readonly gaps: readonly { readonly offset: number; readonly size: number }[]
  readonly relocations: readonly Relocation[]
  readonly labels: readonly Label[]
  /** Each instruction that the assembler put here, as its offset and then its end. */
  readonly instructions?: readonly number[]
  /** Where each of those was written, or the macro called that made it. Spans would take too much memory. */
  readonly instructionSources?: { readonly files: readonly SourceFile[]; readonly starts: readonly number[] }
  /** The address of its first byte, as its first `.org` implies. */
  readonly origin?: number
  /** The bytes that hold addresses which `.org` has made constant, as the relocations that they would have been. */
  readonly fixedAddresses?: readonly Relocation[]
  /** Where `.tag` has put a struct. */
  readonly records?: readonly { readonly offset: number; readonly type: RecordData }[]
  readonly atom?: Atom
  readonly span?: Span
}

export interface Import {
  readonly name: string
  readonly addressSize: AddressSize
  /** Where it is used. */
  readonly spans: readonly Span[]
}

export interface Export {
  readonly name: string
  readonly addressSize: AddressSize
  readonly value: Expression
  /** Where `.org` has made the value constant, what it would have been. It is not kept in files. */
  readonly place?: Expression
  /** Membership of the linker's CONDES tables: 0 constructors, 1 destructors, 2 interruptors. */
  readonly tables?: readonly { readonly type: number; readonly priority: number }[]
  readonly span?: Span
}

export interface Assertion {
  readonly condition: Expression
  readonly severity: 'error' | 'warning'
  readonly message: string
  readonly span?: Span
}

export interface ObjectFile {
  readonly name: string
  readonly sections: readonly Section[]
  readonly imports: readonly Import[]
  readonly exports: readonly Export[]
  readonly assertions: readonly Assertion[]
  readonly debug?: DebugInfo
  /** The paths that `.include` has read. They are not kept in files. */
  readonly included?: readonly string[]
  /** Of each source that it was made from. They are not kept in files. */
  readonly outlines?: readonly Outline[]
}

/** A member joins a link only when it exports a name that is still unresolved. */
export interface Library {
  readonly name: string
  readonly members: readonly ObjectFile[]
}
