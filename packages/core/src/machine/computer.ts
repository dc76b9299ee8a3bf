/** What the player, the patcher and the debugger ask of any emulated computer. `C64` documents each member. */
import type { C64 } from '../platforms/c64/c64.ts'
import type { Logged } from './input-log.ts'

/** Firmware that holds on to the program's code and tables, as the patcher must know it. */
export interface OperatingSystem {
  /** The addresses of the words in which it may now hold an address of the program's. */
  readonly pointers: readonly number[]
  /** Called just before a patch is written. What it gives is called just after. */
  beforePatch(): () => void
}

export type Computer = Pick<
  C64,
  | ('width' | 'height' | 'cyclesPerFrame' | 'framesPerSecond' | 'frame' | 'cycle' | 'raster' | 'rasterLines')
  | ('cpu' | 'ram' | 'cartridge' | 'touchedPages' | 'disk' | 'stopped' | 'peek' | 'poke')
  | ('screenText' | 'drawTo' | 'setAudioOutput' | 'input')
  | ('runFrame' | 'runUntil' | 'snapshot' | 'restore')
> & {
  /** A computer may log kinds of input that only it takes, so a log is good only for one of its own kind. */
  readonly inputLog: readonly Logged<unknown>[]
  replay(log: readonly Logged<unknown>[]): void
  readonly operatingSystem?: OperatingSystem
  /** `Cx16` documents these two. */
  bankedRam?(bank: number): Uint8Array
  setFile?(name: string, bytes: Uint8Array | undefined): void
}
