/** The computers that `hot65 run` has, by target. Each is loaded only when it is asked for. */
import { isForC128 } from '../formats/c128-program.ts'
import { isCvt } from '../formats/cvt.ts'
import { isDiskFormat } from '../formats/disk-geometry.ts'
import { geosFormatOf } from '../formats/geos-disk.ts'
import { programFile } from '../formats/program-file.ts'
import type { Roms } from '../machine/commodore/roms.ts'
import type { Computer } from '../machine/computer.ts'
import type { C128Options } from '../platforms/c128/c128.ts'
import type { Cx16Options } from '../platforms/cx16/cx16.ts'

export interface RunFile {
  /** In lower case, without its dot. */
  readonly extension: string
  readonly bytes: Uint8Array
}

export interface Hardware {
  readonly standard: 'pal' | 'ntsc'
  readonly reu: number | undefined
  /** Only for a C128. */
  readonly c128?: Omit<C128Options, 'roms' | 'program'>
  /** Only for an X16. */
  readonly cx16?: Pick<Cx16Options, 'files' | 'banks'>
  /** Reads a file of the folder that `--roms` names. Absent without that flag. */
  readonly readRom: ((name: string) => Uint8Array) | undefined
}

interface RunnableMachine {
  /** Whether a file is plainly this machine's, so that it needs no `-t`. */
  claims?(file: RunFile): boolean
  /** Throws a `MachineError` or a `FormatError` if the program cannot be started. */
  start(file: RunFile, hardware: Hardware): Promise<Computer>
}

async function c64Roms({ readRom }: Hardware): Promise<Roms> {
  if (!readRom) return (await import('@hot65/core/firmware/c64')).firmware
  return { kernal: readRom('kernal'), basic: readRom('basic'), chargen: readRom('chargen') }
}

export const machines: Readonly<Record<string, RunnableMachine>> = {
  c64: {
    async start({ extension, bytes }, hardware) {
      const { C64 } = await import('../platforms/c64/c64.ts')
      return new C64({ ...hardware, roms: await c64Roms(hardware), program: programFile(extension, bytes) })
    },
  },
  c128: {
    claims: ({ extension, bytes }) => isForC128({ format: isDiskFormat(extension) ? extension : 'prg', bytes }),
    async start({ extension, bytes }, hardware) {
      const { C128 } = await import('../platforms/c128/c128.ts')
      const roms = hardware.readRom ? await c64Roms(hardware) : (await import('@hot65/core/firmware/c128')).firmware
      return new C128({ ...hardware, ...hardware.c128, roms, program: programFile(extension, bytes) })
    },
  },
  cx16: {
    async start({ extension, bytes }, hardware) {
      const { Cx16 } = await import('../platforms/cx16/cx16.ts')
      const { chargen } = await c64Roms(hardware)
      return new Cx16({ ...hardware.cx16, chargen, program: { format: extension, bytes } })
    },
  },
  'geos-cbm': {
    claims: ({ extension, bytes }) => geosFormatOf(extension, bytes) !== undefined,
    async start({ extension, bytes }, hardware) {
      const { Geos } = await import('../platforms/geos-cbm/geos.ts')
      const program = { format: isCvt(bytes) ? 'cvt' : extension, bytes }
      return new Geos({ ...hardware, roms: await c64Roms(hardware), program })
    },
  },
}

/** The target that a file runs on when none is named. */
export function targetOf(file: RunFile): string {
  return Object.keys(machines).find((target) => machines[target].claims?.(file)) ?? 'c64'
}
