/** The project that a binary starts with: where it loads, and where its code begins. */
import { crc32 } from '../../formats/crc32.ts'
import { readPrg, sysAddress } from '../../formats/prg.ts'
import type { DecodableCpu } from '../../isa/decoding.ts'
import type { DisassemblyFacts } from '../../platforms/platform.ts'
import { defaultPlatform, targets } from '../../platforms/table.ts'
import type { Dis65 } from './dis65.ts'
import { floatingLength, noAddress } from './dis65-names.ts'
import { applyEdit } from './edits.ts'

interface Described extends Omit<DisassemblyFacts, 'identifiers'> {
  /** `symbols` stand in for whichever of a project's files this matches. */
  readonly file: RegExp
}

function describedPlatforms(): Record<string, Described> {
  const described: Record<string, Described> = {}
  for (const { name, disassembly } of targets.values()) {
    if (!disassembly) continue
    const { identifiers, ...facts } = disassembly
    described[name] = { ...facts, file: new RegExp(identifiers) }
  }
  return described
}

/** By name, those that the disassembler has symbols for. */
export const platforms: Readonly<Record<string, Described>> = describedPlatforms()

/** A name from `platforms`. */
export type Platform = string

/** The first whose BASIC starts where the PRG loads. */
function platformOfPrg(loadAddress: number): Platform {
  return Object.keys(platforms).find((name) => targets.get(name)?.basicStart === loadAddress) ?? defaultPlatform.name
}

export interface Beginning {
  /** Its first two bytes are its load address. */
  readonly isPrg: boolean
  /** For any other file. By default, $1000. */
  readonly address?: number
  /** For a PRG, by default the one whose BASIC starts where it loads. */
  readonly platform?: Platform | 'none'
  readonly cpu?: DecodableCpu
  readonly undocumented?: boolean
  readonly twoByteBrk?: boolean
  readonly annotatesLabels?: boolean
}

/** In emulation mode, with binary arithmetic and interrupts allowed, and the rest unknown. */
const startingFlags = 0x01f300cf
const bankSize = 0x10000

/** The bytes of a BASIC program's lines, as far as their links hold. */
function basicLength(bytes: Uint8Array, loadAddress: number, end: number): number {
  let at = 0
  for (
    let next = bytes[0] + 256 * bytes[1] - loadAddress;
    next > at && next < end;
    next = bytes[at] + 256 * bytes[at + 1] - loadAddress
  )
    at = next
  return Math.min(end, at > 0 ? at + 2 : end)
}

export function newProject(bytes: Uint8Array, beginning: Beginning): Dis65 {
  const prg = beginning.isPrg ? readPrg(bytes) : undefined
  const address = prg?.loadAddress ?? beginning.address ?? 0x1000
  const name = beginning.platform ?? (prg ? platformOfPrg(address) : 'none')
  const platform = name === 'none' ? undefined : platforms[name]
  const cpu = beginning.cpu ?? platform?.cpu ?? '6502'
  const start = prg ? 2 : 0
  // What runs past the end of memory is taken for further banks at the same address.
  const room = cpu === '65816' ? 0x1000000 - address : bankSize - (address & 0xffff)
  const regions = prg ? [{ Offset: 0, Addr: noAddress, Length: floatingLength }] : []
  for (let Offset = start; Offset < bytes.length; Offset += room)
    regions.push({ Offset, Addr: address, Length: floatingLength })
  const project: Dis65 = {
    _ContentVersion: 5,
    FileDataLength: bytes.length,
    FileDataCrc32: crc32(bytes),
    ProjectProps: {
      CpuName: cpu,
      IncludeUndocumentedInstr: beginning.undocumented ?? true,
      TwoByteBrk: beginning.twoByteBrk ?? false,
      EntryFlags: startingFlags,
      AutoLabelStyle: beginning.annotatesLabels ? 'Annotated' : 'Simple',
      AnalysisParams: {
        AnalyzeUncategorizedData: true,
        DefaultTextScanMode: platform ? 'C64Petscii' : 'LowHighAscii',
        MinCharsForString: 4,
        SeekNearbyTargets: true,
        UseRelocData: false,
        SmartPlpHandling: false,
        SmartPlbHandling: true,
      },
      PlatformSymbolFileIdentifiers: platform ? [platform.identifier] : [],
      ExtensionScriptFileIdentifiers: [],
      ProjectSyms: {},
    },
    AddressMap: regions.map((it) => ({ ...it, PreLabel: '', IsRelative: false })),
    TypeHints: [],
    StatusFlagOverrides: {},
    Comments: {},
    LongComments: {},
    Notes: {},
    UserLabels: {},
    OperandFormats: {},
    LvTables: {},
    Visualizations: [],
    VisualizationAnimations: [],
    VisualizationSets: {},
    RelocList: {},
    DbrValues: {},
  }
  if (prg) {
    applyEdit(project, { kind: 'format', offset: 0, format: { kind: 'little', length: 2, style: 'hex' } })
    applyEdit(project, { kind: 'comment', offset: 0, text: 'the load address' })
  }
  const sys = prg && (sysAddress(prg, address) ?? sysAddress(prg, address + 1))
  const entry = sys === undefined ? 0 : sys - address
  if (prg && entry > 0 && entry < prg.bytes.length) {
    applyEdit(project, {
      kind: 'format',
      offset: start,
      format: { kind: 'dense', length: basicLength(prg.bytes, address, entry) },
    })
    applyEdit(project, { kind: 'comment', offset: start, text: `BASIC: SYS ${sys}` })
    applyEdit(project, { kind: 'label', offset: start + entry, text: 'start', address: address + entry })
  }
  if (entry >= 0 && start + entry < bytes.length) applyEdit(project, { kind: 'code', offset: start + entry, length: 1 })
  return project
}
