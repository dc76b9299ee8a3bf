/** The half of patching that runs beside the machine. It needs nothing of the toolchain. */
import { arrange } from './arrange.ts'
import { loadedBanks, withBanks } from './banked-ram.ts'
import { Comparison, newOffset } from './compare.ts'
import { checkMeaning, type Move, plannedWrites, type Write } from './contents.ts'
import { Continuations } from './continuations.ts'
import { evaluate, type Image, type ImageAtom } from './image.ts'
import { vectorsOf } from './pointers.ts'
import { Refusal } from './refusal.ts'
import { addressesIn, atomsByAddress, type Machine, type Running, residence, startedWith, wordAt } from './running.ts'

export { applyDifference, type ImageDifference } from './difference.ts'
export { replaceDiskFiles } from './disk.ts'
export type { Image }

export type Outcome =
  /** `changed` names what was edited. */
  | { readonly kind: 'patched'; readonly changed: readonly string[] }
  /** The machine is as it was, though it may have run on. `ended` means that there is no state to keep. */
  | { readonly kind: 'refused' | 'ended'; readonly reason: string }

const mostHookFrames = 50

/** Follows one machine through the builds of its program. */
export class LiveProgram {
  private running: Running
  /** For `locate`: how far each byte of a cold start has moved. */
  private shifts: Int32Array | undefined
  private readonly machine: Machine

  /** `machine` must have been started with the build that `image` describes. */
  constructor(machine: Machine, image: Image) {
    this.machine = machine
    this.running = startedWith(withBanks(image, machine))
  }

  /** Bytes that the patcher has taken beyond the program's own, whether they are in use or free again. */
  get claimedBytes(): number {
    const count = (owned: Uint8Array) => owned.reduce((sum, bit) => sum + bit, 0)
    return count(this.running.owned) - count(startedWith(this.running.first).owned)
  }

  /** Where something is now, given its address in a cold start of the present build. */
  locate(address: number): number {
    const { image, homes } = this.running
    if (!this.shifts) {
      this.shifts = new Int32Array(0x10000)
      for (const [index, atom] of image.atoms.entries()) {
        if (atom.placement === 'free')
          this.shifts.fill(homes[index].address - atom.address, atom.address, atom.address + atom.size)
      }
    }
    return address + (this.shifts[address] ?? 0)
  }

  /** Where an atom of the present build is, by its index in the image. */
  addressOf(atom: number): number {
    return this.running.homes[atom].address
  }

  /** Tells which atom is at an address, with the overlays and the bank that are in memory now. */
  atomFinder(): (address: number) => number | undefined {
    const { running, machine } = this
    const atomsAt = atomsByAddress(running, residence(running, machine.ram))
    const { bank } = machine.cartridge
    return (address) =>
      atomsAt(address).find((it) => (running.image.atoms[it].bank ?? bank) === bank) ?? atomsAt(address)[0]
  }

  /** Gives a function that brings the patcher back to this moment, for when the machine is restored to it. */
  checkpoint(): () => void {
    const { running } = this
    return () => {
      this.running = running
      this.shifts = undefined
    }
  }

  /** Applies a new build whole, between two instructions, or not at all. */
  patch(image: Image): Outcome {
    if (image.restartReason) return { kind: 'ended', reason: image.restartReason }
    try {
      return this.attempt(withBanks(image, this.machine))
    } catch (error) {
      if (error instanceof Refusal) return { kind: 'refused', reason: error.message }
      throw error
    }
  }

  private attempt(image: Image): Outcome {
    const { machine, running: from } = this
    const { ram, cpu } = machine
    const comparison = new Comparison(from.image, image)
    const edited = image.atoms.filter((atom, index) => {
      const pair = comparison.byNew[index]
      return atom.kind !== 'scratch' && atom.kind !== 'copy' && !(pair && comparison.isIdentical(pair))
    })
    if (!this.isAlive()) return { kind: 'ended', reason: 'the program was not running' }
    if (image.memoryMap !== from.image.memoryMap) throw new Refusal('the memory map in the cfg has changed')
    checkMeaning(comparison, image.atoms)

    // The wait for a safe instant lets the program run on, so the plan is checked against the machine again after it.
    for (let attempt = 0; attempt < 4; attempt++) {
      const resident = residence(from, ram)
      const atomsAt = atomsByAddress(from, resident)
      const { next: to, lowestClaimed, movesData } = arrange(from, image, comparison, machine, resident)
      const banks = loadedBanks(from, machine)
      const isOnDisk = ({ placement, bank }: ImageAtom) =>
        placement === 'overlay' || (banks && bank !== undefined && !banks.has(bank))
      if (
        image.atoms.some(isOnDisk) &&
        image.atoms.some((atom, index) => atom.size > 0 && atom.address !== to.homes[index].address)
      ) {
        throw new Refusal('the overlays on the disk expect the program where a new start would put it')
      }
      const translate = (address: number) => {
        const [first, ...others] = atomsAt(address)
        const pair =
          comparison.byOld[others.find((it) => from.image.atoms[it].bank === machine.cartridge.bank) ?? first]
        const offset = pair && newOffset(pair, address - from.homes[pair.oldIndex].address)
        return pair && offset !== undefined ? addressesIn(to, true).place(pair.newIndex, offset) : address
      }
      const move: Move = { from, to, comparison, resident, banks, translate }
      const before = machine.cycle
      const { pc, writes: returns } = new Continuations(move, atomsAt, movesData).find(machine, attempt === 0)
      if (machine.cycle !== before) continue

      const word = (address: number, value: number): Write => ({ address, bytes: [value & 0xff, value >> 8] })
      const writes = [
        ...vectorsOf(from, machine).map((it) => word(it, translate(wordAt(ram, it)))),
        ...plannedWrites(move, ram),
        ...returns,
      ]
      const afterPatch = machine.operatingSystem?.beforePatch()
      for (const { address, bytes, bank } of writes) {
        if (bank === undefined) ram.set(bytes, address)
        else machine.cartridge.write(bank, address, bytes)
      }
      afterPatch?.()
      cpu.pc = pc
      this.running = to
      this.shifts = undefined
      const heapEnd = image.heap && evaluate(image.heap.end, addressesIn(to))
      if (heapEnd !== undefined && lowestClaimed < wordAt(ram, heapEnd))
        ram.set(word(heapEnd, lowestClaimed).bytes, heapEnd)
      if (image.hook !== undefined) this.call(evaluate(image.hook, addressesIn(to)))
      return {
        kind: 'patched',
        changed: [...new Set(edited.map((it) => (it.name.includes(':string.') ? 'a string' : it.title)))],
      }
    }
    throw new Refusal('the program kept changing the memory that the patch needed')
  }

  /** Whether the processor is in the program, will return to it, or will be sent there by an interrupt. */
  private isAlive(): boolean {
    const { cpu, ram, stopped } = this.machine
    const { image, homes } = this.running
    const isInside = (address: number) =>
      homes.some(
        (home, index) =>
          (address >= home.address && address <= home.address + image.atoms[index].size) ||
          [...home.entries.values()].includes(address),
      )
    const ways = [
      cpu.pc,
      ...cpu.callStack().map(({ returnAddress }) => returnAddress),
      ...vectorsOf(this.running, this.machine).map((it) => wordAt(ram, it)),
    ]
    return !stopped && ways.some((address) => address >= 0x200 && isInside(address))
  }

  /** Runs a subroutine as an interrupt would, and comes back with the registers as they were. */
  private call(address: number): void {
    const { machine } = this
    const { cpu, ram } = machine
    const { a, x, y, s, pc, status } = cpu
    ram[0x100 | s] = (pc - 1) >> 8
    ram[0x100 | ((s - 1) & 0xff)] = pc - 1
    Object.assign(cpu, { s: (s - 2) & 0xff, pc: address })
    machine.runUntil(() => cpu.pc === pc && cpu.s === s, mostHookFrames * machine.cyclesPerFrame)
    Object.assign(cpu, { a, x, y, s, pc, status })
  }
}
