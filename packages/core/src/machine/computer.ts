/** What the player, the patcher, the debugger and the test API ask of an emulated computer. */
import type { Cells } from './cells.ts'
import type { Cpu } from './cpu/cpu.ts'
import type { Logged } from './input-log.ts'

/** The registers, which may be changed between runs, and `callStack()`. */
export type Registers = Pick<Cpu, 'a' | 'x' | 'y' | 's' | 'pc' | 'status' | 'stackTags' | 'callStack'>

/** What the hot patcher asks of a computer besides. */
export interface Insides {
  readonly cpu: Cpu
  readonly cells: Cells
  /** A new computer like this one as it was made, at the start of the same program. */
  afresh(): Computer
}

/** Why the CPU has stopped for good. */
export interface Stop {
  readonly address: number
  readonly message: string
}

/** Good for any machine of the same kind that was made with the same program and options. */
export interface Snapshot {
  readonly state: unknown
}

/** Where sound goes: mono, from -1 to 1, in short blocks. The block is reused, so `write` must copy what it keeps. */
export interface AudioOutput {
  readonly sampleRate: number
  write(block: Float32Array): void
}

/** Firmware that holds on to the program's code and tables, as the patcher must know it. */
export interface OperatingSystem {
  /** The addresses of the words in which it may now hold an address of the program's. */
  readonly pointers: readonly number[]
  /** Called just before a patch is written. What it gives is called just after. */
  beforePatch(): () => void
}

/** The events that keys, gamepads and typed text become. A computer gets only those that its `System` has a use for. */
export type CommonInput =
  | { readonly type: 'key'; readonly key: string; readonly down: boolean }
  /** `state` is a sum of the bits in `Pads.switches`. */
  | { readonly type: 'joystick'; readonly port: number; readonly state: number }
  | { readonly type: 'text'; readonly text: string }

/** A CPU and its memory: the least that runs a program. */
export interface Processor {
  readonly cpu: Registers
  /** The 64 KB that a program's variables are in, whatever is banked over them. */
  readonly ram: Uint8Array
  /** Cycles since the program's start. */
  readonly cycle: number
  /** Set once the CPU has stopped for good. Any other chips run on. */
  readonly stopped: Stop | undefined
  /** What the CPU would read, without a read's side effects. */
  peek(address: number): number
  /** Writes as the CPU would. */
  poke(address: number, value: number): void
  /** Asks `predicate` before each instruction. True if it stopped the run; false after `maxCycles`. */
  runUntil(predicate: () => boolean, maxCycles: number): boolean
}

/**
 * Once made, it stands at the start of its program. It is deterministic: the same input at the same cycles gives the
 * same state. `Input` is the events that it takes, which are plain data. Code that serves any computer leaves it open.
 */
export interface Computer<Input = unknown> extends Processor {
  /** Of the picture, in pixels. They may change as the program runs. */
  readonly width: number
  readonly height: number
  readonly rasterLines: number
  readonly cyclesPerFrame: number
  readonly framesPerSecond: number
  /** Frames finished since the program's start. */
  readonly frame: number
  /** Where the beam is as the next instruction starts. Both count from 0. */
  readonly raster: { readonly line: number; readonly cycle: number }

  /** Runs to the end of the present frame. */
  runFrame(): void
  /** Fills `rgba` with `width` × `height` pixels. */
  drawTo(rgba: Uint8Array | Uint8ClampedArray): void
  /** The text on the screen, a line for each row. Empty if there is none. */
  screenText(): string
  /** With no output, no time is spent on sound. */
  setAudioOutput(output: AudioOutput | undefined): void

  /** All input comes through here, and is logged. */
  input(input: Input): void
  /** Every input since the program's start. It is good only for a computer of the same kind. */
  readonly inputLog: readonly Logged<Input>[]
  /** Feeds each input at its cycle as the machine runs, in place of any earlier replay. */
  replay(log: readonly Logged<Input>[]): void
  snapshot(): Snapshot
  restore(snapshot: Snapshot): void

  /** The image in its drive, if it has one, with what the program has written. Assign to it to change disks. */
  disk?: Uint8Array
  /** With a memory card: puts a file on it, or with no bytes takes the file off. */
  setFile?(name: string, bytes: Uint8Array | undefined): void

  /** For each page of RAM, `Touch` bits for who has read or written it since the program's start. */
  readonly touchedPages: Uint8Array
  /** The cartridge's selected bank, and a way to change its ROM. */
  readonly cartridge: { readonly bank: number; write(bank: number, address: number, bytes: ArrayLike<number>): void }
  /** With RAM in banks: a bank's bytes, good until the machine runs on or is saved. */
  bankedRam?(bank: number): Uint8Array
  readonly operatingSystem?: OperatingSystem
  /** Absent where the program cannot be patched. */
  readonly insides?: Insides
}
