/** Gives each atom of a new image a place in a running machine. What can stay where it is, stays. */
import { jumpSize } from '../isa/opcodes.ts'
import { Touch } from '../machine/touch.ts'
import { type Comparison, newOffset, type Pair } from './compare.ts'
import { FreeMemory } from './free-memory.ts'
import { type Image, type ImageAtom, startsInstruction, visitPlaces } from './image.ts'
import { heldAddresses } from './pointers.ts'
import { Refusal } from './refusal.ts'
import { type Home, type Machine, noEntries, type Range, type Running } from './running.ts'

/** For each atom, the offsets whose addresses the program takes. */
function takenOffsets({ atoms }: Image): Set<number>[] {
  const taken = atoms.map(() => new Set<number>())
  for (const [owner, { fixups, kind }] of atoms.entries()) {
    for (const { value, use } of fixups) {
      // A function's jump tables name places in itself.
      if (use === 'address')
        visitPlaces(
          value,
          (atom, offset) => (atom !== owner || kind !== 'function' || offset === 0) && taken[atom]?.add(offset),
        )
    }
  }
  return taken
}

function isCode({ kind, instructions = [] }: ImageAtom, offset: number): boolean {
  return kind === 'function' ? offset === 0 : startsInstruction(instructions, offset)
}

const holds =
  ({ address, size }: Range) =>
  (word: number) =>
    word >= address && word < address + size

const grows = ({ before, after }: Pair) => after.size > before.size

export interface Arranged {
  readonly next: Running
  readonly lowestClaimed: number
  /** Some data is no longer where it was, so an address in a register or a temporary may be stale. */
  readonly movesData: boolean
}

class Arranger {
  private readonly running: Running
  private readonly image: Image
  private readonly comparison: Comparison
  private readonly machine: Machine
  private readonly resident: readonly boolean[]
  private readonly memory: FreeMemory
  private readonly taken: Set<number>[]
  private readonly held: ReturnType<typeof heldAddresses>
  private readonly homes: Home[]
  private readonly retired: Range[] = []
  /** For each atom that must move, the jumps that it leaves behind. */
  private readonly jumps = new Map<number, Home['entries']>()
  private movesData = false

  constructor(running: Running, image: Image, comparison: Comparison, machine: Machine, resident: readonly boolean[]) {
    this.running = running
    this.image = image
    this.comparison = comparison
    this.machine = machine
    this.resident = resident
    this.memory = new FreeMemory(running, machine)
    this.taken = takenOffsets(running.image)
    this.held = heldAddresses(running, machine, resident)
    this.homes = new Array(image.atoms.length)
  }

  arrange(): Arranged {
    const { running, image, comparison, homes, retired, memory } = this
    const movable = this.placeFixed()
    this.retireRemoved()
    const pairs = movable.flatMap((index) => comparison.byNew[index] ?? [])
    // First those that fit where they are, then those that can grow there.
    const others = pairs.filter((pair) => grows(pair) || !this.stays(pair))
    this.growOrLeave(others)
    this.placeAfresh(movable.filter((index) => !homes[index]))
    const hasMoved = (pair: Pair) =>
      pair.alignment || homes[pair.newIndex].address !== this.oldRange(pair.oldIndex).address
    const movesData =
      this.movesData || comparison.byNew.some((pair) => pair && pair.after.kind !== 'function' && hasMoved(pair))
    const symbols = { ...running.symbols }
    for (const name of image.followingSymbols) if (name in image.symbols) symbols[name] = image.symbols[name]
    const next = { ...running, image, homes, symbols, retired, owned: memory.owned }
    return { next, lowestClaimed: memory.lowestClaimed, movesData }
  }

  private oldRange(index: number): Range {
    return { address: this.running.homes[index].address, size: this.running.image.atoms[index].size }
  }

  /** Aligned data that the video chip has read cannot move. */
  private isOnScreen({ after, oldIndex }: Pair): boolean {
    const { address, size } = this.oldRange(oldIndex)
    const pages = this.machine.touchedPages.subarray(address >> 8, (address + size + 0xff) >> 8)
    return after.alignment > 1 && pages.some((bits) => bits & Touch.video)
  }

  /** Places the atoms that have no choice, and gives the others. */
  private placeFixed(): number[] {
    const { running, resident, memory, homes } = this
    return this.image.atoms.flatMap((atom, index) => {
      const pair = this.comparison.byNew[index]
      const isGone = atom.kind === 'copy' && atom.placement === 'free' && pair && !resident[pair.oldIndex]
      const isSpent = atom.placement === 'startup' || isGone
      if (atom.placement === 'free' && !isSpent) return index
      homes[index] = isSpent && pair ? running.homes[pair.oldIndex] : { address: atom.address, entries: noEntries }
      if (isSpent && pair && resident[pair.oldIndex]) memory.use(this.oldRange(pair.oldIndex))
      if (!isSpent && atom.placement !== 'rom') memory.use(atom)
      return []
    })
  }

  /** What has been removed keeps its memory while a pointer may lead to it. */
  private retireRemoved(): void {
    const { running, held, retired } = this
    const isHeld = (range: Range) => held.known.some(holds(range)) || held.possible.some(holds(range))
    retired.push(...running.retired.filter(isHeld))
    for (const [index, atom] of running.image.atoms.entries()) {
      if (this.comparison.byOld[index] || !this.resident[index] || this.taken[index].size === 0) continue
      const range = this.oldRange(index)
      const ways = [range, ...[...running.homes[index].entries.values()].map((address) => ({ address, size: 1 }))]
      if (atom.kind === 'function' || atom.instructions?.length) {
        if (ways.some((way) => held.known.some(holds(way))))
          throw new Refusal(`${atom.title} is gone, but a pointer still leads to it`)
      } else if (isHeld(range)) retired.push(range)
    }
    for (const range of retired) this.memory.use(range)
  }

  /** Leaves an atom where it is, with the jumps that it owns, if it can be. */
  private stays(pair: Pair): boolean {
    const { before, after, oldIndex, newIndex } = pair
    const { address, entries } = this.running.homes[oldIndex]
    const shifts = () =>
      [...this.taken[oldIndex]].some((offset) => newOffset(pair, offset) !== offset && !entries.has(offset))
    const suits =
      address % after.alignment === 0 && after.zeroPage === before.zeroPage && (this.isOnScreen(pair) || !shifts())
    if (!suits || !this.memory.isAvailable({ address, size: after.size })) return false
    this.memory.use({ address, size: after.size })
    this.homes[newIndex] = { address, entries: this.entriesOf(pair, false) }
    return true
  }

  private entriesOf(pair: Pair, moves: boolean): Home['entries'] {
    const { address, entries: earlier } = this.running.homes[pair.oldIndex]
    const entries = new Map<number, number>()
    const left = moves ? [...this.taken[pair.oldIndex]].filter((offset) => isCode(pair.before, offset)) : []
    for (const offset of new Set([...earlier.keys(), ...left])) {
      const [to, jump] = [newOffset(pair, offset), { address: earlier.get(offset) ?? address + offset, size: jumpSize }]
      if (to === undefined) continue
      if (
        !this.memory.isUnused(jump) ||
        entries.has(to) ||
        (!earlier.has(offset) && offset + jumpSize > pair.before.size)
      )
        throw new Refusal(`${pair.after.title} must move, and there is no room for a jump where a pointer may lead`)
      this.memory.use(jump)
      entries.set(to, jump.address)
    }
    return entries.size > 0 ? entries : noEntries
  }

  private growOrLeave(pairs: readonly Pair[]): void {
    // One that grows must not take what a neighbour is about to leave a jump or stale data in.
    const guarded = pairs.flatMap(({ oldIndex }) => [
      this.oldRange(oldIndex),
      ...[...this.running.homes[oldIndex].entries.values()].map((address) => ({ address, size: jumpSize })),
    ])
    for (const pair of pairs) {
      const { address, size } = this.oldRange(pair.oldIndex)
      const isInWay = (it: Range) =>
        it.size > 0 && it.address < address + pair.after.size && it.address + it.size > address + size
      if (!grows(pair) || guarded.some(isInWay) || !this.stays(pair)) this.leave(pair)
    }
  }

  private leave(pair: Pair): void {
    const { kind, title } = pair.after
    const range = this.oldRange(pair.oldIndex)
    this.jumps.set(pair.newIndex, this.entriesOf(pair, true))
    if (kind === 'function') return
    this.movesData = true
    if (this.isOnScreen(pair)) throw new Refusal(`${title} is on the screen, and has no room to grow where it is`)
    if (this.taken[pair.oldIndex].size === 0 || !this.held.possible.some(holds(range))) return
    if (kind === 'variable')
      throw new Refusal(`${title} must move, and its address may be held where it cannot be corrected`)
    this.retired.push(range)
    this.memory.use(range)
  }

  /** The largest go first. */
  private placeAfresh(indexes: readonly number[]): void {
    const { atoms } = this.image
    for (const index of indexes.toSorted((a, b) => atoms[b].size - atoms[a].size)) {
      const { size, alignment, zeroPage, title, ceiling, address: cold } = atoms[index]
      const address = size === 0 ? cold : this.memory.allocate(size, alignment, zeroPage)
      if (address === undefined)
        throw new Refusal(`there is no free ${zeroPage ? 'zero page' : 'memory'} left for ${title}`)
      if (ceiling && address + size > ceiling) throw new Refusal(`${title} must move, and cannot run under a ROM`)
      this.homes[index] = { address, entries: this.jumps.get(index) ?? noEntries }
    }
  }
}

export function arrange(...inputs: ConstructorParameters<typeof Arranger>): Arranged {
  return new Arranger(...inputs).arrange()
}
