/** Finds a binary's code by following it from its entry points, with what is known of the flags on the way. */
import { type Decoded, decodingTable } from '../../isa/decoding.ts'
import type { AfterCall, Call, Extension } from '../extensions.ts'
import type { Annotations, Format } from '../project/annotations.ts'
import { branchConditions, completed, Flag, flagsAfter, isWide, known, mayBe, overridden } from './flags.ts'
import type { Regions } from './regions.ts'

export interface Instruction {
  readonly offset: number
  readonly address: number
  readonly decoded: Decoded
  readonly size: number
  readonly operand: number
  readonly flags: number
  /** Where it may branch, jump or call to, or for `per` point to. */
  readonly destination: number | undefined
  /** Whether the next instruction can run after it. */
  continues: boolean
}

export interface Traced {
  /** By offset. One may start inside another. */
  readonly instructions: readonly (Instruction | undefined)[]
  /** 1 for each byte that lies in the code's path but is not code. */
  readonly inline: Uint8Array
  /** What extensions have said of such bytes. */
  readonly formats: ReadonlyMap<number, Format>
}

export interface TraceInputs {
  readonly bytes: Uint8Array
  readonly annotations: Annotations
  readonly regions: Regions
  readonly extensions: readonly Extension[]
  namesAt(from: number, address: number): Pick<Call, 'label' | 'symbol'>
}

const endings = new Set('rts rtl rti brk jam stp jmp jml bra brl'.split(' '))
const farthestPhp = 128

export function littleEndian(bytes: Uint8Array, offset: number, length: number): number {
  let value = 0
  for (let at = offset + length - 1; at >= offset; at--) value = value * 0x100 + bytes[at]
  return value
}

function destinationOf(
  { mnemonic, mode }: Decoded,
  address: number,
  size: number,
  operand: number,
): number | undefined {
  const bank = address & 0xff0000
  if (/elative/.test(mode)) {
    const distance = mode === 'relativeLong' ? operand : ((mode === 'relative' ? operand : operand >> 8) << 24) >> 24
    return bank | ((address + size + distance) & 0xffff)
  }
  if (mnemonic[0] !== 'j') return undefined
  return mode === 'absolute' ? bank | operand : mode === 'long' ? operand : undefined
}

class Tracer implements Traced {
  instructions: (Instruction | undefined)[] = []
  readonly inline: Uint8Array
  readonly formats = new Map<number, Format>()
  private readonly inputs: TraceInputs
  private readonly table: readonly Decoded[]
  private readonly flags: Int32Array
  private readonly stops = new Set<number>()
  private readonly entries: number[] = []
  private readonly answers = new Map<number, AfterCall | undefined>()

  constructor(inputs: TraceInputs) {
    const { bytes, annotations } = inputs
    this.inputs = inputs
    this.table = decodingTable(annotations.cpu)
    this.flags = new Int32Array(bytes.length)
    this.inline = new Uint8Array(bytes.length)
    for (const { low, high, tag } of annotations.tags) {
      for (let offset = low; offset <= high; offset++) {
        if (tag === 'inline') this.inline[offset] = 1
        else if (tag === 'stop') this.stops.add(offset)
        else this.entries.push(offset)
      }
    }
    this.entries.sort((a, b) => a - b)
  }

  /** The flags settle first. What is code is then found again with them fixed, since they decide lengths and branches. */
  run(): void {
    const { entryFlags } = this.inputs.annotations
    const [first, ...others] = this.entries
    if (first === undefined) return
    const widths = (Flag.M | Flag.X | Flag.E) * 0x10001
    this.walk([[first, completed(entryFlags)]], true)
    for (const entry of others) this.walk([[entry, this.flags[entry] || completed(entryFlags & widths)]], true)
    this.instructions = []
    this.walk(
      this.entries.map((entry) => [entry, 0]),
      false,
    )
  }

  private walk(pending: [offset: number, flags: number][], merges: boolean): void {
    const { annotations, regions } = this.inputs
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [offset, brought] = next
      if (this.stops.has(offset) || this.inline[offset] !== 0) continue
      const flags = merges
        ? overridden(this.flags[offset] | brought, annotations.flagOverrides.get(offset) ?? 0)
        : this.flags[offset]
      if (this.instructions[offset] && flags === this.flags[offset]) continue
      this.flags[offset] = flags
      const instruction = this.decode(offset)
      this.instructions[offset] = instruction
      if (!instruction) continue

      const { decoded, destination, size, operand } = instruction
      const { mnemonic } = decoded
      const condition = branchConditions.get(mnemonic)
      const isCall = mnemonic === 'jsr' || mnemonic === 'jsl'
      const answer = isCall || mnemonic === 'brk' ? this.ask(instruction) : undefined
      const target = destination === undefined || mnemonic === 'per' ? undefined : regions.resolve(offset, destination)
      if (target !== undefined && (!condition || mayBe(flags, ...condition)))
        pending.push([target, condition ? known(flags, ...condition) : flags])
      const otherwise = condition && ([condition[0], condition[1] ? 0 : 1] as const)
      instruction.continues =
        answer?.returns ?? (otherwise ? mayBe(flags, ...otherwise) : !!answer?.inline || !endings.has(mnemonic))
      const following = this.after(offset, size)
      const after = (mnemonic === 'plp' && this.pushedFlags(offset)) || flagsAfter(flags, decoded, operand, size - 1)
      if (instruction.continues && following !== undefined)
        pending.push([following, otherwise ? known(flags, ...otherwise) : after])
    }
  }

  private decode(offset: number): Instruction | undefined {
    const { bytes, annotations, regions } = this.inputs
    const address = regions.addressOf(offset)
    const decoded = this.table[bytes[offset]]
    const flags = this.flags[offset]
    if (address === undefined || !(decoded.documented || annotations.undocumented)) return undefined
    const isLonger =
      decoded.mnemonic === 'brk'
        ? annotations.twoByteBrk
        : decoded.mode === 'immediateA'
          ? isWide(flags, Flag.M)
          : decoded.mode === 'immediateIndex' && isWide(flags, Flag.X)
    const size = decoded.size + +isLonger
    if (!regions.isWhole(offset, size)) return undefined
    const operand = littleEndian(bytes, offset + 1, size - 1)
    const destination = destinationOf(decoded, address, size, operand)
    return { offset, address, decoded, size, operand, flags, destination, continues: false }
  }

  /** The next instruction's offset, past any inline data, if its address follows on. */
  private after(offset: number, size: number): number | undefined {
    const { regions, bytes } = this.inputs
    let next = offset + size
    while (this.inline[next]) next++
    return next < bytes.length && regions.addressOf(next) === (regions.addressOf(offset) as number) + next - offset
      ? next
      : undefined
  }

  /** A `plp` most likely brings back what the last `php` before it pushed. */
  private pushedFlags(offset: number): number | undefined {
    for (let at = offset - 1; this.inputs.annotations.followsPlp && at >= 0 && at > offset - farthestPhp; at--)
      if (this.instructions[at]?.decoded.mnemonic === 'php') return this.flags[at]
    return undefined
  }

  private ask({
    offset,
    address,
    size,
    decoded: { mnemonic },
    destination: target,
  }: Instruction): AfterCall | undefined {
    if (this.answers.has(offset)) return this.answers.get(offset)
    const { bytes, extensions, namesAt, regions } = this.inputs
    const call = {
      mnemonic,
      address,
      target,
      ...namesAt(offset, target ?? -1),
      following: bytes.subarray(offset + size),
    }
    const answer = extensions.reduce<AfterCall | undefined>((found, extension) => found ?? extension(call), undefined)
    this.answers.set(offset, answer)
    let at = offset + size
    for (const format of answer?.inline ?? []) {
      const isFree =
        format.length >= 1 &&
        regions.isWhole(at, format.length) &&
        !this.flags.subarray(at, at + format.length).some(Boolean)
      if (!isFree) break
      this.formats.set(at, format)
      this.inline.fill(1, at, at + format.length)
      at += format.length
    }
    return answer
  }
}

export function trace(inputs: TraceInputs): Traced {
  const tracer = new Tracer(inputs)
  tracer.run()
  return tracer
}
