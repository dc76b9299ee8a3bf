/** Makes a cartridge of an ordinary PRG: a loader, then the program, which the loader copies to RAM. */
import { CartridgeType, type Chip, writeCrt } from '../formats/crt.ts'
import { FormatError } from '../formats/format-error.ts'
import { type Prg, sysAddress } from '../formats/prg.ts'
import { findOpcode } from '../isa/opcodes.ts'
import { type LinkResult, link } from '../link/link.ts'
import { parseConfig } from '../link/parse-config.ts'
import { hex } from '../object/operators.ts'
import { installation } from '../project/installation.ts'
import { assembleLoader, type BuildContext, requireSource } from '../project/loaders.ts'

type Range = readonly [start: number, end: number]

const lowRom: Range = [0x8000, 0xa000]
const highRom: Range = [0xa000, 0xc000]
const bankSize = 0x2000
const loaderSize = 0x100
const lowestLoadAddress = 0x200

const overlap = (a: Range, b: Range) => a[0] < a[1] && a[0] < b[1] && b[0] < a[1]

/** The RAM that the link knows the program to use. */
function memoryInUse(prg: Prg, { layout, symbols }: LinkResult): Range[] {
  const ranges = layout.segments.map(({ runAddress, size }): Range => [runAddress, runAddress + size])
  const programEnd = prg.loadAddress + prg.bytes.length
  ranges.push([prg.loadAddress, programEnd])
  if (!symbols.has('__STARTUP__')) return ranges
  const [start, size, stackSize] = ['__MAIN_START__', '__MAIN_SIZE__', '__STACKSIZE__'].map(
    (name) => symbols.get(name)?.value ?? Number.NaN,
  )
  const stack: Range = [start + size - stackSize, start + size]
  if (Number.isNaN(stack[0])) return [[0, 0x10000]]
  const hasHeap = [...symbols.keys()].some((name) => /^_+(malloc|calloc|realloc|heaporg)$/.test(name))
  return [...ranges, hasHeap ? [programEnd, stack[1]] : stack]
}

/** Whether some bytes read as a call or a jump into the BASIC ROM. Data can make this wrong, but only safely. */
function mayCallBasic({ bytes }: Prg): boolean {
  const jumps = ['jsr', 'jmp'].map((mnemonic) => findOpcode(mnemonic, 'absolute')?.code)
  return bytes.some(
    (byte, at) => jumps.includes(byte) && bytes[at + 2] >= highRom[0] >> 8 && bytes[at + 2] < highRom[1] >> 8,
  )
}

/**
 * A plain cartridge cannot switch itself off. Its low ROM hides RAM while LORAM and HIRAM are both set, and its high
 * ROM hides RAM and BASIC while HIRAM is. The C start-up clears LORAM alone. Gives 0 where neither size is safe.
 */
function plainBanks(prg: Prg, result: LinkResult): number {
  const banks = Math.ceil((loaderSize + prg.bytes.length) / bankSize)
  const isC = result.symbols.has('__STARTUP__')
  const hidden = [...(isC ? [] : [lowRom]), ...(banks > 1 ? [highRom] : [])]
  const hidesMemory = memoryInUse(prg, result).some((used) => hidden.some((rom) => overlap(used, rom)))
  return banks > 2 || hidesMemory || (banks > 1 && !isC && mayCallBasic(prg)) ? 0 : banks
}

/** The bytes of a `.s` file in `runtime/loaders`, linked by the cfg of the same name. */
export function linkLoader(
  context: BuildContext,
  name: string,
  defines: Record<string, number>,
): Uint8Array | undefined {
  const object = assembleLoader(context, `${name}.s`, defines)
  const source = requireSource(context, `${installation.loaders}/${name}.cfg`)
  return (
    object &&
    source &&
    link([object], parseConfig(source, context.diagnostics), {}, context.diagnostics)?.files[0].bytes
  )
}

function loaderFor(context: BuildContext, prg: Prg, banked: boolean): Uint8Array | undefined {
  const { loadAddress, bytes } = prg
  const defines = {
    BANKED: +banked,
    LOAD_ADDRESS: loadAddress,
    SIZE: bytes.length,
    ENTRY: sysAddress(prg) ?? loadAddress,
  }
  return linkLoader(context, 'c64-cartridge', defines)
}

export function makeCartridge(
  context: BuildContext,
  name: string,
  prg: Prg,
  result: LinkResult,
): Uint8Array | undefined {
  if (prg.loadAddress < lowestLoadAddress || prg.bytes.length === 0) {
    throw new FormatError(`a cartridge needs a program that loads at $0200 or above, not at $${hex(prg.loadAddress)}`)
  }
  const plain = plainBanks(prg, result)
  const loader = loaderFor(context, prg, plain === 0)
  if (!loader) return undefined
  // Magic Desk boards were made with 32 KB and 64 KB.
  const banks = plain || (loaderSize + prg.bytes.length > 4 * bankSize ? 8 : 4)
  const rom = new Uint8Array(banks * bankSize).fill(0xff)
  rom.set(loader)
  rom.set(prg.bytes, loaderSize)
  const chipSize = plain ? rom.length : bankSize
  const chips = Array.from({ length: rom.length / chipSize }, (_, bank): Chip => {
    return { bank, address: lowRom[0], bytes: rom.subarray(bank * chipSize, (bank + 1) * chipSize) }
  })
  const hardware = plain ? CartridgeType.normal : CartridgeType.magicDesk
  return writeCrt({ name: name.toUpperCase(), hardware, exrom: 0, game: plain === 2 ? 0 : 1, chips })
}
