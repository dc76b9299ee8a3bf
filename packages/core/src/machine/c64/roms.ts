import { MachineError } from '../machine-error.ts'

export interface Roms {
  readonly kernal: Uint8Array
  readonly basic: Uint8Array
  readonly chargen: Uint8Array
  /** Only hot65's own firmware has these: the addresses in it that a program may call. */
  readonly entryPoints?: readonly number[]
}

export const romSizes = { basic: 0x2000, kernal: 0x2000, chargen: 0x1000 } as const

export function checkRoms(roms: Roms): void {
  for (const [name, size] of Object.entries(romSizes)) {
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
