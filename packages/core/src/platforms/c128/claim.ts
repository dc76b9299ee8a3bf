import { firstProgram } from '../../formats/d64.ts'
import { isDiskFormat } from '../../formats/disk-geometry.ts'
import { FormatError } from '../../formats/format-error.ts'
import type { Claim, Runnable } from '../../machine/system.ts'

const basicStart = 0x1c01

function firstPrg({ format, bytes }: Runnable): Uint8Array | undefined {
  if (!isDiskFormat(format)) return format === 'prg' ? bytes : undefined
  try {
    return firstProgram(bytes)
  } catch (error) {
    if (error instanceof FormatError) return undefined
    throw error
  }
}

/** The PRG, or the disk's first one, loads where the C128's BASIC has its program. */
export const c128Claim: Claim = {
  claims(file) {
    const prg = firstPrg(file)
    return prg !== undefined && (prg[0] | (prg[1] << 8)) === basicStart
  },
}
