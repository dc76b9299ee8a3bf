import { MachineError } from '../machine-error.ts'

export interface Roms {
  readonly kernal: Uint8Array
  readonly basic: Uint8Array
  readonly chargen: Uint8Array
  /** Only hot65's own firmware has these: the addresses in it that a program may call. */
  readonly entryPoints?: readonly number[]
}

export const romSizes = { basic: 0x2000, kernal: 0x2000, chargen: 0x1000 } as const

export function checkRoms(roms: Roms, sizes: Record<keyof typeof romSizes, number> = romSizes): void {
  for (const [name, size] of Object.entries(sizes)) {
    const length = roms[name as keyof typeof romSizes]?.length ?? 0
    if (length !== size) throw new MachineError(`the ${name} ROM has ${length} bytes, but must have ${size}`)
  }
}

/** The KERNAL's and BASIC's documented variables, which are the same in any set of ROMs. */
export const Variable = {
  sysAddress: 0x14,
  basicEnd: 0x2d,
  status: 0x90,
  loadEnd: 0xae,
  device: 0xba,
  keyCount: 0xc6,
  keyBuffer: 0x277,
  basicLoopVector: 0x302,
} as const

export const keyBufferSize = 10

/** Where a computer's ROMs are, and what starting a program needs to know of them. */
export interface RomLayout {
  readonly name: string
  readonly basicStart: number
  /** The KERNAL runs from here to the end of memory. */
  readonly kernalStart: number
  /** The part of the BASIC ROM in which hot65's firmware has code, from its first address to past its last. */
  readonly basicCode: readonly [number, number]
  /** Where that firmware, fresh from reset, is about to call the address in `sysAddress`. */
  readonly launchPoint: number
  /** Whether a 1541 that is told to talk while it talks garbles its next byte, as it does for the C128's KERNAL. */
  readonly garblesSecondTalk?: boolean
  readonly variables: Record<keyof typeof Variable, number>
}

export const c64System: RomLayout = {
  name: 'C64',
  basicStart: 0x0801,
  kernalStart: 0xe000,
  basicCode: [0xa000, 0xc000],
  launchPoint: 0xa010,
  variables: Variable,
}
