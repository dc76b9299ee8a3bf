import type { Immediate, IrGlobal } from '../ir/ir.ts'
import { between, type Range } from '../source/ranges.ts'
import type { Cleared } from './zero-page-variables.ts'

/** What optimisation aims at where it cannot have both. */
export type Goal = 'speed' | 'size'

/** What the compiler knows of the computer. */
export interface PlatformFacts {
  /** Where chips' registers are. */
  readonly io: readonly Range[]
  /** The ROM that a C program runs with. What it writes there, it does not read back. */
  readonly rom: readonly Range[]
  /** Where a write to a register changes what is read. */
  readonly bankWindows: readonly Range[]
  /** RAM that programs name by number and share with an interrupt handler. */
  readonly sharedRam: readonly Range[]
  /** The words through which the processor or the firmware enters the program. */
  readonly vectors: readonly number[]
  /** By their C names, the functions that return only when the user or the clock lets them, besides the standard ones. */
  readonly blockingCalls: readonly string[]
  /** Those during which the system runs the program's event handlers. */
  readonly eventCalls: readonly string[]
}

export interface VariableFacts {
  /** Absent where it is defined outside the C being compiled. */
  readonly size?: number
  /** Its definition, where the program never writes it. */
  readonly constant?: Pick<IrGlobal, 'bytes' | 'relocations'>
  /** A pointer of unknown origin may point into it, or an interrupt may read it. */
  readonly exposed: boolean
  /** An interrupt or foreign code may write it at any time. */
  readonly shared: boolean
  readonly zeroPage: boolean
}

export interface FunctionFacts {
  /** It can be called from outside or through a pointer, so it keeps cc65's convention. */
  readonly visible: boolean
  readonly addressTaken: boolean
  /** It may be entered from an interrupt, so it leaves what it shares as it found it. */
  readonly interrupt: boolean
  /** Only code that may be an interrupt handler reaches it. */
  readonly interruptOnly: boolean
  /** A second activation may start while one is in a call: by calling itself, or by a way that we cannot follow. */
  readonly reentry: 'none' | 'self' | 'other'
  /** `longjmp` may abandon one activation and go on to return to another. */
  readonly unwinds: boolean
  /** The entry points that reach it. Functions with the same ones can overlay their frames. */
  readonly context: string
  /** An interrupt may start a second activation at any instruction. */
  readonly interruptible: boolean
  /** No caller above it expects the register bank to be kept. */
  readonly ownsRegisterBank: boolean
  /** It may stay on the stack for a long time. */
  readonly waits: boolean
  /** It waits, and its frame can be moved to another build. */
  readonly hasSafePoints: boolean
  /** It may look at a chip, a shared variable or foreign code. */
  readonly observes: boolean
  /** The variables that it must set to zero when it starts. */
  readonly clears: readonly Cleared[]
  readonly calledOnce: boolean
  /** The arguments that are the same at every call. */
  readonly constantArguments: readonly (Immediate | undefined)[]
  /** The arguments that are less than 256 at every call. */
  readonly byteArguments: readonly boolean[]
  /** The arguments that, at some call, are a number in the range where chips are. */
  readonly chipArguments: readonly boolean[]
}

/**
 * All that the compilation of one function may know about the rest of the program. Its result is good for as long
 * as the answers that it asked for stay the same.
 */
export interface Facts {
  readonly platform: PlatformFacts
  variable(symbol: string): VariableFacts
  /** Nothing for a function that is defined outside the C being compiled. */
  function(name: string): FunctionFacts | undefined
  /** Whether a function that is defined outside is the library's, as against the program's own assembly. */
  isLibrary(name: string): boolean
  /** Whether `caller` may be entered again during its call to `callee`, which is absent for a call by pointer. */
  reenters(caller: string, callee: string | undefined): boolean
  /** Whether any C that runs during a call of `callee` names `symbol`. */
  reaches(callee: string, symbol: string): boolean
}

/** For passes that run before the program has been analysed. */
export const noFacts: Facts = {
  platform: {
    io: [between(0, 0xffff)],
    rom: [],
    bankWindows: [],
    sharedRam: [],
    vectors: [],
    blockingCalls: [],
    eventCalls: [],
  },
  variable: () => ({ exposed: true, shared: false, zeroPage: false }),
  function: () => undefined,
  isLibrary: () => false,
  reenters: () => true,
  reaches: () => true,
}
