/** Programs that were built elsewhere. A page may load this, so it imports no machine and none of the toolchain. */
import { prebuiltKinds, readerFor, unreadableExtensions } from '../containers/readers.ts'
import { FormatError } from '../formats/format-error.ts'
import type { Claim, Runnable } from '../machine/system.ts'
import type { Program } from '../project/program.ts'
import { c128Claim } from './c128/claim.ts'
import { geosClaim } from './geos-cbm/claim.ts'

/** By target, in the order in which they are asked. Nothing in an X16's PRG tells it from a C64's. */
const claims: Readonly<Record<string, Claim | undefined>> = { 'geos-cbm': geosClaim, c128: c128Claim }

const unclaimed = 'c64'

const targetOf = (file: Runnable) => Object.keys(claims).find((target) => claims[target]?.claims(file)) ?? unclaimed

/**
 * `path` gives the program's name, and its kind if the content does not. The target is by default the one that the
 * content shows. Throws a `FormatError` if the file is damaged.
 */
export function prebuiltProgram(path: string, content: Uint8Array, target?: string): Program {
  const [, name, suffix = ''] = /([^/\\]*?)(?:\.([^./\\]*))?$/.exec(path) as string[]
  const extension = suffix.toLowerCase()
  if (unreadableExtensions.includes(extension))
    throw new FormatError(`a .${extension} file cannot be run; a ${prebuiltKinds} can`)
  const reader = readerFor(extension, content)
  const file = { format: reader.format, bytes: reader.unwrap?.(content) ?? content }
  const owner = targetOf(file)
  const loadAddress = claims[owner]?.loadAddress?.(file) ?? reader.loadAddress(file.bytes)
  return { name, target: target ?? owner, ...file, loadAddress, symbols: {}, types: {} }
}
