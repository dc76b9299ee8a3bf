/** All that is to be done to a machine at one instant. Making it changes nothing, and may throw a `Refusal`. */
import { noCell } from '../../machine/cells.ts'
import { evaluate } from '../formula.ts'
import { nowhere } from '../layout.ts'
import { Refusal } from '../refusal.ts'
import { Shadow } from '../track/shadow.ts'
import { Kind, untagged } from '../track/tags.ts'
import { Contents } from './contents.ts'
import { Edits, type Report } from './edits.ts'
import { Equates } from './equates.ts'
import { Held } from './held.ts'
import type { Instant } from './instant.ts'
import { NewMemory } from './memory.ts'
import { Reach } from './reach.ts'
import { isDoubt, Relocation } from './relocation.ts'
import { type Setting, SetUp } from './set-up.ts'
import { watchShrunkData } from './shrinkage.ts'
import type { Situation } from './situation.ts'
import { Spent } from './spent.ts'
import { type Unset, unsetReason } from './unset.ts'
import { unsetInAssembly } from './unset-assembly.ts'
import { unsetInCompiled } from './unset-compiled.ts'
import { checkUsedData } from './used-data.ts'
import { putInteger } from './values.ts'

export class Patch {
  readonly report: Report
  /** Only running on can show whether it is sound. */
  readonly needsTrial: boolean
  private readonly instant: Instant
  private readonly situation: Situation
  private readonly next: Shadow
  private readonly held: Held
  private readonly memory: NewMemory
  private readonly unset: readonly Unset[]
  private readonly hasIndexNearEnd: boolean

  constructor(instant: Instant) {
    const { situation, frames } = instant
    const { fresh, cells } = situation
    this.instant = instant
    this.situation = situation
    const next = new Shadow(fresh, cells)
    this.next = next
    const relocation = new Relocation(situation, next)
    const held = new Held(situation, relocation, next, frames)
    this.held = held
    const equates = new Equates(situation)
    const reach = new Reach(situation, frames, held.leads)
    const contents = new Contents(situation, held)
    const edits = new Edits(situation, frames, equates)
    // A program with a hook has asked to deal with its set-up itself.
    const settings = fresh.image.hook === undefined ? this.checkSetUp(reach, equates, edits) : []
    for (const { atom, value } of settings) {
      const { type, size } = fresh.atoms[atom]
      if (type) putInteger(contents.bytes, { offset: fresh.starts[atom], type }, value)
      contents.sources.fill(nowhere, fresh.starts[atom], fresh.starts[atom] + size)
    }
    this.keepEscaped(relocation)
    this.hasIndexNearEnd = watchShrunkData(situation, next)
    this.memory = new NewMemory(situation, next, relocation, held, contents, equates)
    this.correctUntagged()
    this.checkHeap()
    const settled = new Set(settings.map(({ atom }) => fresh.cells[atom]))
    const unset = [...unsetInCompiled(situation, frames, reach), ...unsetInAssembly(situation, equates, next)]
    this.unset = unset.filter(({ start }) => !settled.has(start))
    for (const it of this.unset) {
      const tag = next.tags.spoilt('unset', unsetReason(it))
      for (let cell = it.start; cell < it.start + it.size; cell++) next.mark(cell, tag, this.memory.valueAt(cell))
      next.isWatched = true
    }
    this.report = edits.report()
    this.needsTrial = held.doubts.size > 0 || this.unset.length > 0 || this.hasIndexNearEnd
  }

  /** Gives a function that undoes what no snapshot holds. */
  apply(): () => void {
    const { machine, cpu, cells, tracker, fresh } = this.situation
    const { memory, next, held } = this
    for (const { position, isCall, stackAddress } of this.instant.frames) {
      const address = fresh.addressAt(position)
      if (stackAddress === undefined) cpu.pc = address
      else {
        const tag = next.tags.pushed(fresh.cellAt(position) - (isCall ? 2 : 0), address, isCall)
        memory.set(cells.forRead(stackAddress), address & 0xff, tag)
        memory.set(cells.forRead(stackAddress + 1), address >> 8, tag + 1)
      }
    }
    const afterPatch = machine.operatingSystem?.beforePatch()
    const undo = memory.write()
    for (const name of ['a', 'x', 'y'] as const) {
      cpu[name] = held.registers[name].value
      tracker[name] = held.registers[name].byte
    }
    for (const [address, { value }] of held.chips)
      if (value !== tracker.memory.registers.get(address)?.value) machine.poke(address, value)
    Object.assign(tracker, { carry: untagged, patchedAt: machine.cycle })
    Object.assign(tracker.memory, { shadow: next, registers: held.chips })
    afterPatch?.()
    return undo
  }

  /** For the patched machine on trial: whether running on could show no more. */
  get isSettled(): boolean {
    return (
      !this.hasIndexNearEnd && this.remainingDoubt() === undefined && !this.unset.some((it) => this.isStillUnset(it))
    )
  }

  /** At the end of its trial: why the patch is refused, if it is. */
  verdict(): string | undefined {
    const unset = this.unset.find((it) => !it.canWait && this.isStillUnset(it))
    return this.remainingDoubt() ?? (unset && unsetReason(unset))
  }

  private isStillUnset({ start }: Unset): boolean {
    return this.next.tags.kinds[this.next.tagAt(start)] === Kind.unset
  }

  private remainingDoubt(): string | undefined {
    const { next, held } = this
    if (held.doubts.size === 0) return undefined
    const inMemory = next.taggedCells().flatMap((cell) => (this.isSpare(cell) ? [] : next.tagAt(cell)))
    const inChips = [...this.situation.tracker.memory.registers.values()].map(({ byte }) => byte)
    return [...inMemory, ...inChips].map((tag) => held.doubts.get(tag)).find(Boolean)?.reason
  }

  /** A copy that was pushed and has been pulled again. */
  private isSpare(cell: number): boolean {
    return cell >> 8 === 1 && (cell & 0xff) <= this.situation.cpu.s
  }

  private checkSetUp(reach: Reach, equates: Equates, edits: Edits): Setting[] {
    const { situation, frames } = this.instant
    try {
      const spent = new Spent(situation, frames, reach)
      const setUp = new SetUp(situation, frames, spent)
      const settings = setUp.settings()
      setUp.checkAssembly(reach, equates)
      checkUsedData(situation, reach, spent)
      edits.checkPrelude()
      return settings
    } catch (error) {
      // A vector to code that is gone says more than that the code which set it is gone too.
      const gone = [...this.held.doubts.values()].find(({ isGone }) => isGone)
      throw error instanceof Refusal && gone ? new Refusal(gone.reason) : error
    }
  }

  private keepEscaped(relocation: Relocation): void {
    for (const tag of this.situation.shadow.escaped) {
      const result = relocation.byteOf({ byte: tag, value: 0 })
      if (isDoubt(result))
        throw new Refusal(
          `${relocation.whatMoves(tag)} must move, and its address has gone where it cannot be corrected`,
        )
      this.next.escaped.add(result.byte)
    }
  }

  /** Firmware that the host runs copies addresses with no tags, but says where it keeps them. */
  private correctUntagged(): void {
    const { machine, cells, shadow, residence, comparison, fresh, old } = this.situation
    for (const pointer of machine.operatingSystem?.pointers ?? []) {
      const from = residence.positionAt(cells.get(pointer) | (cells.get(pointer + 1) << 8))
      if (from === nowhere || shadow.tagAt(pointer + 1) !== untagged) continue
      const pair = comparison.pairAt(from)
      const isFirst = pair?.before.start === from
      const to = isFirst ? pair.after.start : comparison.forward[from]
      if (to === nowhere) throw new Refusal(`${old.titleAt(from)} is gone, but a pointer still leads to it`)
      this.memory.set(pointer, fresh.addressAt(to) & 0xff)
      this.memory.set(pointer + 1, fresh.addressAt(to) >> 8)
    }
  }

  private checkHeap(): void {
    const { fresh } = this.situation
    const { heap } = fresh.image
    const wordAt = (cell: number) =>
      cell === noCell ? 0 : this.memory.valueAt(cell) | (this.memory.valueAt(cell + 1) << 8)
    const end = heap && wordAt(evaluate(heap.end, fresh))
    if (heap && end && wordAt(evaluate(heap.next, fresh)) > end)
      throw new Refusal('the heap is too full to make room for the new build')
  }
}
