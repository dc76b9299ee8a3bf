import { isForC128 } from '../formats/c128-program.ts'
import { readCrt } from '../formats/crt.ts'
import { loadAddressOf as geosLoadAddress } from '../formats/cvt.ts'
import { firstProgram } from '../formats/d64.ts'
import { applicationOn, diskFor, geosFormatOf } from '../formats/geos-disk.ts'
import { readPrg } from '../formats/prg.ts'
import { type ProgramFile, programFile } from '../formats/program-file.ts'
import { extensionOf, stemOf } from '../project/paths.ts'
import type { Program } from '../project/program.ts'

/** Nothing for a file that is not GEOS's. */
function prebuiltApplication(extension: string, bytes: Uint8Array) {
  const format = geosFormatOf(extension, bytes)
  return format && { format, bytes, loadAddress: geosLoadAddress(applicationOn(diskFor(format, bytes))) }
}

function loadAddressOf({ format, bytes }: ProgramFile): number {
  if (format === 'crt') return readCrt(bytes).chips[0].address
  const prg = format === 'prg' ? bytes : firstProgram(bytes)
  return prg ? readPrg(prg).loadAddress : 0
}

/**
 * A C64, C128 or GEOS program that was built elsewhere. `path` ends in .prg, .p00, .d64, .d71, .d81, .crt or .cvt. Throws a
 * `FormatError` if it is not one.
 */
export function prebuiltProgram(path: string, bytes: Uint8Array): Program {
  const application = prebuiltApplication(extensionOf(path), bytes)
  if (application) return { name: stemOf(path), target: 'geos-cbm', ...application, symbols: {}, types: {} }
  const file = programFile(extensionOf(path), bytes)
  const target = isForC128(file) ? 'c128' : 'c64'
  return { name: stemOf(path), target, ...file, loadAddress: loadAddressOf(file), symbols: {}, types: {} }
}
