/** The typed syntax tree. Conversions, array decay and the scaling of pointer arithmetic are explicit in it. */
import type { FloatRoutine } from '../ir/float.ts'
import type { AssemblyLine, BinaryOp, CompareOp, IrFunction } from '../ir/ir.ts'
import type { arrayRoutines, IntegerRoutine } from '../ir/routines.ts'
import type { Span } from '../source/source-file.ts'
import type { ArrayType, BitRange, Enumeration, FunctionType, Member, Type } from './types.ts'

/** An object or a function. All declarations of one share it. */
export interface Entity {
  readonly kind: 'entity'
  readonly name: string
  /** The linker's name for one that is external, if not `name` after an underscore. */
  symbol?: string
  type: Type
  span: Span
  /** `internal` is also for a function's own statics. */
  storage: 'automatic' | 'internal' | 'external'
  /** The function in which one without linkage is declared. */
  readonly owner?: Entity
  /** For a local, the token after its block. */
  scopeEnd?: Span
  /** Set once this unit defines it. */
  segment?: string
  initialiser?: Initialiser
  body?: FunctionBody
  inline?: IrFunction['inline']
  /** Every declaration so far says `inline` and none `extern`, so each unit has its own copy. */
  inlineOnly?: boolean
  /** An automatic variable that cc65 would make static, and that inline assembly may therefore name. */
  staticLocal?: boolean
  /** Declared `register`, so that inline assembly may use it as zero page. */
  register?: boolean
  zeroPage?: boolean
  system?: boolean
  alignment?: number
  /** The segment that an attribute asks for. */
  section?: string
  /** It is used, or nothing is to be said if it is not. */
  used?: boolean
  addressTaken?: boolean
  /** The library writes a string of unknown length into it. */
  holdsString?: boolean
  neverReturns?: boolean
  interrupt?: IrFunction['interrupt']
  wrapper?: Wrapper
  /** The type of the variable-length array that the name stands for. The variable itself is a pointer to it. */
  readonly array?: ArrayType
}

/** What `#pragma wrapped-call` puts between a function and its callers. */
export interface Wrapper {
  readonly entity: Entity
  readonly identifier: number | 'bank'
}

/** What `__A__`, `__AX__` and `__EAX__` stand for outside inline assembly. */
export interface Registers {
  readonly entity: Entity
  /** Of the widest that the function names; 0 if it names none. */
  width: number
  /** As under cc65, a statement leaves its value in them for assembly that follows it. */
  readonly holdValues?: boolean
}

export interface FunctionBody {
  readonly type: FunctionType
  readonly parameters: readonly Entity[]
  readonly statement: Statement
  /** Labels whose address is taken. A label's address is its position here plus 1. */
  readonly addressedLabels: readonly Label[]
  /** Present if it has inline assembly or names a register. */
  readonly registers?: Registers
  /** Present if it calls `alloca`: an empty array that is made on entry, and released on return. */
  readonly firstArray?: Entity
  readonly extent: Span
  readonly checksStack: boolean
  readonly registerSpace: number | undefined
  readonly optimise: IrFunction['optimise']
}

/** A scalar or a whole struct, at its place in an object. */
export interface InitialPart {
  readonly offset: number
  readonly bits?: BitRange
  readonly value: Expression
}

/** Later parts overwrite earlier ones, and what none covers is zero. */
export interface Initialiser {
  readonly parts: readonly InitialPart[]
  /** Larger than the type where a flexible array is initialised. */
  readonly size: number
}

/** Code that no jump may enter: the scope of a type or an array with a variable length, or a statement expression. */
export interface Region {
  readonly outer: Region | undefined
  /** As a message calls it. */
  readonly title: string
  /** It is released on the way out. */
  readonly array?: Entity
  readonly span: Span
}

export interface Label {
  readonly name: string
  /** Its definition, or its first use until then. */
  span: Span
  defined?: boolean
  region?: Region
  /** The target of a jump in C, and not only of one in inline assembly. */
  jumpedTo?: boolean
  used?: boolean
}

export interface CaseRange {
  readonly low: bigint
  readonly high: bigint
  readonly label: Label
}

export interface InlineAssembly {
  /** An operand's `symbol` is as written: a label, a linker name, or `label@` and a C label, or a key of `entities`. */
  readonly lines: readonly AssemblyLine[]
  readonly entities: ReadonlyMap<string, Entity>
  /** Where it looks for locals on the software stack: those that cc65 would have there, in the order of pushing. */
  readonly stacked?: readonly Entity[]
  /** The `register` variables that it names, by their offset in the register bank. */
  readonly banked: ReadonlyMap<Entity, number>
  /** The warning `asm-input` is on where it stands. */
  readonly checksInputs?: boolean
}

type ExpressionForm =
  /**
   * Negative only if the type is signed. An `int` that has overflowed keeps its exact value. It may be a pointer.
   * A `long long` has `exact` too, since `value` may be rounded. `inC99` is what C99 makes of a constant that it
   * computes in 64 bits and cc65 in 32, such as `-3000000000`. It is used wherever more than 32 bits are wanted.
   */
  | {
      kind: 'number'
      value: number
      exact?: bigint
      inC99?: bigint
      enumerator?: { readonly name: string; readonly of: Enumeration }
    }
  | { kind: 'float'; bits: number }
  | { kind: 'floatRoutine'; name: FloatRoutine; left: Expression; right: Expression }
  /** With no `segment`, it goes where read-only data does at the end of the unit. */
  | { kind: 'string'; bytes: readonly number[]; writable: boolean; segment?: string }
  | { kind: 'entity'; entity: Entity }
  /** A compound literal inside a function. */
  | { kind: 'compound'; entity: Entity; initialiser: Initialiser }
  /** `subscripts` says what stands before the brackets, if it is written with them. */
  | { kind: 'dereference'; operand: Expression; subscripts?: 'array' | 'pointer' }
  | { kind: 'member'; operand: Expression; member: Member }
  | { kind: 'address'; operand: Expression }
  | { kind: 'convert'; operand: Expression }
  | { kind: 'not'; operand: Expression }
  /** A float operand stands for its bits. `rightFirst` is for `index + pointer`, whose pointer is `left`. */
  | { kind: 'binary'; op: BinaryOp; left: Expression; right: Expression; rightFirst?: boolean }
  | { kind: 'compare'; op: CompareOp; swapped: boolean; left: Expression; right: Expression }
  | { kind: 'and' | 'or' | 'comma'; left: Expression; right: Expression }
  | { kind: 'conditional'; test: Expression; whenTrue: Expression; whenFalse: Expression }
  /** Without `targetFirst`, the target's address is found after the value. */
  | { kind: 'assign'; target: Expression; value: Expression; targetFirst?: boolean }
  /**
   * `+=`, `++` and their kin. `value` computes the result from two `updating` nodes. The target's address is found
   * before the operand, and with `readsFirst` its old value is too.
   */
  | {
      kind: 'update'
      target: Expression
      operand: Expression
      value: Expression
      yieldsOld: boolean
      readsFirst: boolean
    }
  | { kind: 'updating'; which: 'old' | 'operand' }
  /** Without `calleeFirst`, the callee is found after the values. */
  | {
      kind: 'call'
      callee: Expression
      calleeType: FunctionType
      values: readonly Expression[]
      wrapper?: Wrapper
      calleeFirst?: boolean
    }
  /** A routine of the runtime, with one argument. */
  | { kind: 'routine'; name: IntegerRoutine | typeof arrayRoutines.allocate; operand: Expression }
  /** What a statement expression does. Its value is left in a variable. */
  | { kind: 'statements'; body: Statement }
  /** Where `va_start` begins. */
  | { kind: 'arguments' }
  | { kind: 'assembly'; assembly: InlineAssembly }

export type Expression = Readonly<ExpressionForm & { type: Type; span: Span }>

export const withoutConversions = (it: Expression): Expression =>
  it.kind === 'convert' ? withoutConversions(it.operand) : it

type StatementForm =
  | { kind: 'block'; statements: readonly Statement[] }
  | { kind: 'expression'; expression: Expression }
  | { kind: 'initialise'; entity: Entity; initialiser: Initialiser }
  | { kind: 'if'; test: Expression; whenTrue: Statement; whenFalse?: Statement }
  | {
      kind: 'loop'
      testsFirst: boolean
      test?: Expression
      step?: Expression
      body: Statement
      next: Label
      exit: Label
    }
  | {
      kind: 'switch'
      value: Expression
      cases: ReadonlyMap<number, Label>
      /** `case 1 ... 9`, and every case of a `long long`. */
      ranges?: readonly CaseRange[]
      otherwise: Label
      body: Statement
      exit: Label
    }
  /** Also `case` and `default`. It stands before the statement that it names. */
  | { kind: 'label'; label: Label }
  /** Also `break` and `continue`. */
  | { kind: 'goto'; label: Label; region?: Region; continues?: boolean }
  | { kind: 'computedGoto'; address: Expression }
  | { kind: 'return'; value?: Expression; region?: Region }
  /** The end of the scope of a variable-length array, and of all that are declared after it. */
  | { kind: 'release'; array: Entity }
  | { kind: 'unreachable' }

export type Statement = Readonly<StatementForm & { span: Span }>

export interface Unit {
  /** What has static storage and is defined here, in the order of the source. */
  readonly definitions: readonly Entity[]
  /** Everything with linkage, by its name in C. */
  readonly linked: ReadonlyMap<string, Entity>
  readonly stringSegment: string
  readonly zeroPageSegments: ReadonlySet<string>
}
