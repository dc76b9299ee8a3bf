/** A machine with no picture, sound or input, whose program is a process of the host. */
import type { Processor } from './computer.ts'

/** The files that a program sees, by descriptor. Each call gives -1 on failure. */
export interface SimHost {
  /** `flags` are those of cc65's `fcntl.h`; `mode` has bit 0 for reading and bit 1 for writing. */
  open(path: string, flags: number, mode: number): number
  close(descriptor: number): number
  read(descriptor: number, into: Uint8Array): number
  write(descriptor: number, bytes: Uint8Array): number
  /** `whence` is 0 for the position, 1 for the end and 2 for the start. Gives the new position. */
  seek?(descriptor: number, offset: number, whence: number): number
  remove?(path: string): number
  /** Told of each paravirtual call. */
  trace?(call: string): void
}

export type SimOutcome =
  | { readonly kind: 'exit'; readonly status: number }
  | { readonly kind: 'timeout' }
  | { readonly kind: 'error'; readonly message: string }

export interface Simulation extends Processor {
  /** Of the file's format. */
  readonly version: number
  readonly loadAddress: number
  /** Just past the program's last byte. */
  readonly endAddress: number
  readonly resetAddress: number
  /** Runs until the program ends, or until `maxCycles` have run in all. */
  run(maxCycles?: number): SimOutcome
}

/** What such a machine has in place of a `System`. */
export interface Simulator {
  /** Whether the file is one of its programs. */
  claims(file: Uint8Array): boolean
  /** `args` starts with the program's name. Throws a `MachineError` if the file cannot be started. */
  spawn(file: Uint8Array, host: SimHost, args: readonly string[]): Simulation
}
