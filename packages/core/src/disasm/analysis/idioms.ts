/** Code that tracing cannot reach, but that the usual ways of getting there give away: vectors, and tables of addresses. */
import type { Edit } from '../project/edits.ts'
import type { Analysis } from './analyse.ts'
import type { Instruction } from './trace.ts'

/** The KERNAL's vectors for IRQ, BRK and NMI, and the processor's own. */
const vectors = [0x0314, 0x0316, 0x0318, 0xfffa, 0xfffe]
const longestRun = 12
const mostEntries = 128

/** Where a byte came from: the operand of a load, or a table that a load indexes. */
type Source = Instruction

class Finder {
  readonly edits: Edit[] = []
  private readonly analysis: Analysis
  private readonly names = new Map<number, string>()

  constructor(analysis: Analysis) {
    this.analysis = analysis
  }

  /** Follows loads into stores and pushes along a straight run of instructions, as far as `last`. */
  examine(run: readonly Instruction[]): void {
    const registers = new Map<string, Source>()
    const stored = new Map<number, Source>()
    const pushed: (Source | undefined)[] = []
    for (const instruction of run) {
      const {
        decoded: { mnemonic, mode, writes },
        operand,
      } = instruction
      const source = registers.get(mnemonic[2])
      if (/^ld[axy]$/.test(mnemonic)) registers.set(mnemonic[2], instruction)
      else if (/^st[axy]$/.test(mnemonic) && source && /^(absolute|zeroPage)$/.test(mode)) stored.set(operand, source)
      else if (mnemonic === 'pha') pushed.push(source)
      else if (!writes && !/^(cl|se|c[mp]|b|nop|j|rts)/.test(mnemonic)) registers.clear()
    }
    const {
      offset,
      operand,
      decoded: { mnemonic, mode, writes },
    } = run[run.length - 1]
    const vector = writes ? vectors.find((it) => it === (operand & ~1)) : mode === 'indirect' ? operand : undefined
    if (vector !== undefined) this.follow(stored.get(vector), stored.get(vector + 1), 0)
    else if (mnemonic === 'rts') this.follow(pushed.at(-1), pushed.at(-2), 1)
    else if (mode === 'absoluteIndirectX') this.table(offset, operand, operand + 1, 0)
  }

  /** `bias` is 1 for an address that `rts` takes, which is one short. */
  private follow(low: Source | undefined, high: Source | undefined, bias: number): void {
    if (!low || !high) return
    const modes = `${low.decoded.mode} ${high.decoded.mode}`
    if (/^absolute[XY] absolute[XY]$/.test(modes)) this.table(low.offset, low.operand, high.operand, bias)
    else if (
      /^immediate\w* immediate\w*$/.test(modes) &&
      low.size === 2 &&
      !this.analysis.layout.formats.has(low.offset)
    ) {
      const label = this.entryAt(low.offset, low.operand + 256 * high.operand + bias)
      if (label)
        for (const [{ offset }, shift] of [
          [low, 0],
          [high, 8],
        ] as const)
          this.refer(offset, 2, label, shift)
    }
  }

  /** It runs for as long as its entries lead into the file, and it meets no code, no label and none of its own targets. */
  private table(from: number, lowAddress: number, highAddress: number, bias: number): void {
    const { bytes, regions, layout, references } = this.analysis
    const low = regions.resolve(from, lowAddress)
    const high = regions.resolve(from, highAddress)
    if (low === undefined || high === undefined || low === high) return
    const step = high === low + 1 ? 2 : 1
    const isFree = (at: number) =>
      regions.at(at) === regions.at(low) &&
      !layout.instructions[layout.starts[at]] &&
      !layout.formats.has(layout.starts[at]) &&
      !this.names.has(at)
    for (let index = 0; index < mostEntries; index++) {
      const places = [low + index * step, high + index * step]
      if (!places.every((at) => isFree(at) && (index === 0 || !references.labels.has(at)))) return
      const label = this.entryAt(from, bytes[places[0]] + 256 * bytes[places[1]] + bias)
      if (!label) return
      if (step === 2) this.refer(places[0], 2, label, 0)
      else for (const [half, at] of places.entries()) this.refer(at, 1, label, 8 * half)
    }
  }

  /** Marks the code at an address, and gives its label. */
  private entryAt(from: number, address: number): string | undefined {
    const { regions, layout, annotations } = this.analysis
    const offset = regions.resolve(from, address)
    if (offset === undefined || layout.starts[offset] !== offset) return undefined
    if (!layout.instructions[offset] && layout.formats.has(offset)) return undefined
    let text = this.names.get(offset) ?? annotations.labels.get(offset)?.name
    if (text) return text
    const plain = `T${address.toString(16).toUpperCase().padStart(4, '0')}`
    const isTaken = [...this.names.values(), ...[...annotations.labels.values()].map(({ name }) => name)].includes(
      plain,
    )
    text = isTaken ? `${plain}_${offset}` : plain
    this.names.set(offset, text)
    this.edits.push({ kind: 'label', offset, text, address, isGenerated: true })
    if (!layout.instructions[offset]) this.edits.push({ kind: 'code', offset, length: 1 })
    return text
  }

  private refer(offset: number, length: number, label: string, shift: number): void {
    this.edits.push({ kind: 'format', offset, format: { kind: 'little', length, symbol: { label, shift } } })
  }
}

export function findIdioms(analysis: Analysis): Edit[] {
  const finder = new Finder(analysis)
  let run: Instruction[] = []
  for (const instruction of analysis.layout.instructions) {
    if (!instruction) continue
    const last = run.at(-1)
    run =
      last?.continues && last.offset + last.size === instruction.offset
        ? [...run.slice(-longestRun), instruction]
        : [instruction]
    if (!instruction.continues || vectors.includes(instruction.operand & ~1)) finder.examine(run)
  }
  return finder.edits
}
