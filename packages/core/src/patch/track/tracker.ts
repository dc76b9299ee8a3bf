/** Follows every address of the program through the processor: its registers, its arithmetic and its stack. */
import { type Cells, noCell } from '../../machine/cells.ts'
import type { Cpu } from '../../machine/cpu/cpu.ts'
import type { Observer } from '../../machine/cpu/observer.ts'
import { Accesses } from './accesses.ts'
import { Action, actionsOf, Mode } from './actions.ts'
import type { Shadow } from './shadow.ts'
import { Hint, type Input, Kind, nothing, operate, tagBits, tagMask, untagged } from './tags.ts'

interface Saved {
  readonly shadow: Shadow
  readonly marks: Int32Array
  readonly bytes: readonly number[]
  readonly registers: ReadonlyMap<number, Input>
  readonly fault: string | undefined
  readonly isLost: boolean
  readonly patchedAt: number | undefined
}

export class Tracker implements Observer {
  readonly memory: Accesses
  /** The tags and hints of the registers. */
  a = untagged
  x = untagged
  y = untagged
  /** That of a derived carry; or, after a low half was added to, that half's tag with its value as a hint. */
  carry = untagged
  /** The machine has been through something that was not followed. */
  isLost = false
  /** The machine's cycle at the last patch. */
  patchedAt: number | undefined

  private readonly cpu: Cpu
  private readonly cells: Cells
  private readonly actions: Uint8Array
  private readonly modes: Uint8Array
  /** Of the instruction in hand. */
  private cell = 0
  private mode = 0

  constructor(shadow: Shadow, cpu: Cpu, cells: Cells, peek: (address: number) => number) {
    const { actions, modes } = actionsOf(shadow.layout.opcodes)
    this.cpu = cpu
    this.cells = cells
    this.actions = actions
    this.modes = modes
    this.memory = new Accesses(shadow, cpu, cells, peek)
  }

  get shadow(): Shadow {
    return this.memory.shadow
  }

  instruction(opcode: number, address: number): void {
    const { cpu, memory } = this
    const { firstRun, lastRun } = memory.shadow
    const cell = this.cells.forRead(cpu.instructionAddress)
    if (cell === noCell) return
    if (firstRun[cell] === 0) firstRun[cell] = cpu.cycle
    lastRun[cell] = cpu.cycle
    const action = this.actions[opcode]
    if (action === Action.nothing) return
    this.cell = cell
    this.mode = this.modes[opcode]
    if (action <= Action.storeNumber) this.move(action, address)
    else if (action <= Action.mangleX) this.compute(action, address)
    else this.shuffle(action)
  }

  interrupt(): void {
    const { pc, status } = this.cpu
    this.pushReturn(this.cells.forRead(pc), pc, false)
    this.memory.push(this.derivedCarry(), status, 2)
  }

  hosted(a: number, x: number, y: number): void {
    if (a !== this.cpu.a) this.a = untagged
    if (x !== this.cpu.x) this.x = untagged
    if (y !== this.cpu.y) this.y = untagged
    this.carry = untagged
  }

  transfer(address: number, isWrite: boolean): void {
    const { memory, shadow } = this
    if (isWrite) memory.change(address, shadow.writers[this.cells.forWrite(address)] ?? untagged)
    else {
      const byte = memory.read(address)
      if (byte !== untagged) shadow.escaped.add(shadow.tags.opaque(byte))
    }
  }

  save(): Saved {
    const { shadow, a, x, y, carry, isLost, patchedAt } = this
    const { registers, fault } = this.memory
    const bytes = [a, x, y, carry]
    return { shadow, marks: shadow.save(), bytes, registers: new Map(registers), fault, isLost, patchedAt }
  }

  load(saved: Saved | undefined): void {
    this.isLost = saved?.isLost ?? true
    if (!saved) return
    const { shadow, registers, fault } = saved
    Object.assign(this.memory, { shadow, registers: new Map(registers), fault })
    ;[this.a, this.x, this.y, this.carry] = saved.bytes
    this.patchedAt = saved.patchedAt
    shadow.load(saved.marks)
  }

  private move(action: number, address: number): void {
    const { cpu, memory } = this
    if (action <= Action.loadAX) {
      const byte = this.operand(address)
      if (action === Action.loadY) this.y = byte
      else if (action === Action.loadX) this.x = byte
      else this.a = byte
      if (action === Action.loadAX) this.x = byte
      return
    }
    const writer = this.addressTag(address)
    if (action === Action.storeA) memory.write(address, this.a, cpu.a, writer)
    else if (action === Action.storeX) memory.write(address, this.x, cpu.x, writer)
    else if (action === Action.storeY) memory.write(address, this.y, cpu.y, writer)
    else memory.write(address, untagged, 0, writer)
  }

  private compute(action: number, address: number): void {
    const { memory, cpu } = this
    if (action >= Action.shiftLeft && action <= Action.decrement) this.modify(action, address)
    else if (action === Action.stepX) this.x = this.stepped(this.x, cpu.x)
    else if (action === Action.stepY) this.y = this.stepped(this.y, cpu.y)
    else if (action >= Action.mangleMemory) this.mangle(action, address)
    else {
      const byte = this.operand(address)
      if (action === Action.test) return
      if (action >= Action.compareA) {
        memory.use(byte)
        memory.use(action === Action.compareA ? this.a : action === Action.compareX ? this.x : this.y)
        this.carry = untagged
      } else if (action <= Action.subtract) this.add(action === Action.add ? 'adc' : 'sbc', byte, address)
      else if (this.a !== untagged || byte !== untagged) {
        const operator = action === Action.and ? 'and' : action === Action.or ? 'ora' : 'eor'
        this.a = this.shadow.tags.logic(operator, this.input(this.a, cpu.a), this.input(byte, memory.valueAt(address)))
      }
    }
  }

  private shuffle(action: number): void {
    const { cpu, memory } = this
    if (action === Action.setCarry) this.carry = untagged
    else if (action === Action.call) {
      if (this.shadow.isWatched) this.addressTag(-1)
      this.pushReturn(this.cell, (cpu.instructionAddress + 2) & 0xffff, true)
    } else if (action === Action.return) {
      if (this.shadow.isWatched) for (const depth of [0, 1]) memory.use(memory.pull(depth))
    } else if (action === Action.jump) {
      if (this.mode !== Mode.absolute || this.shadow.isWatched) this.addressTag(-1)
    } else if (action === Action.aToX) this.x = this.a
    else if (action === Action.aToY) this.y = this.a
    else if (action === Action.xToA) this.a = this.x
    else if (action === Action.yToA) this.a = this.y
    else if (action === Action.numberToX) this.x = untagged
    else if (action === Action.pushA) memory.push(this.a, cpu.a)
    else if (action === Action.pushX) memory.push(this.x, cpu.x)
    else if (action === Action.pushY) memory.push(this.y, cpu.y)
    else if (action === Action.pushStatus) memory.push(this.derivedCarry(), cpu.status | 0x10)
    else if (action === Action.pullA) this.a = memory.pull()
    else if (action === Action.pullX) this.x = memory.pull()
    else if (action === Action.pullY) this.y = memory.pull()
    else this.carry = memory.pull()
  }

  private operand(address: number): number {
    const { mode, memory } = this
    if (mode === Mode.immediate) return memory.fetch(this.cell + 1)
    if (mode >= Mode.pointer || this.shadow.isWatched) this.addressTag(address)
    const byte = memory.read(address)
    // A table that is looked up by an address's page, or by something made from it, gives what depends on that too.
    const index = mode === Mode.absoluteX ? this.x : mode === Mode.absoluteY ? this.y : untagged
    const { tags } = this.shadow
    return index !== untagged && tags.kinds[index & tagMask] > Kind.low ? tags.opaque(index, byte) : byte
  }

  /** The tag of the operand's address: that of its low half, if it is a whole one. */
  private addressTag(address: number): number {
    const { mode, cell, cells, cpu, memory, shadow } = this
    let low: number
    let high = untagged
    if (mode >= Mode.pointer) {
      const isVector = mode >= Mode.vector
      const index = mode === Mode.pointerX || mode === Mode.vectorX ? cpu.x : 0
      const wrap = isVector ? 0xffff : 0xff
      const pointer = cells.get(cell + 1) + (isVector ? cells.get(cell + 2) << 8 : 0) + index
      low = memory.read(pointer & wrap) & tagMask
      high = memory.read((pointer + 1) & wrap) & tagMask
    } else {
      low = shadow.tagAt(cell + 1)
      if (mode >= Mode.absolute) high = shadow.tagAt(cell + 2)
    }
    const isByX = mode === Mode.zeroPageX || mode === Mode.absoluteX
    const isByY = mode === Mode.zeroPageY || mode === Mode.absoluteY || mode === Mode.pointerY
    const index = (isByX ? this.x : isByY ? this.y : untagged) & tagMask
    if ((low | high | index) === untagged) return untagged

    const { kinds } = shadow.tags
    const isWhole = kinds[high] === Kind.high && (kinds[low] === Kind.low || kinds[index] === Kind.low)
    const plain = isWhole ? high - 1 : high || low || index
    const tag = this.unusual(high, this.unusual(low, this.unusual(index, plain)))
    const limit = shadow.isWatched && mode !== Mode.absolute ? shadow.limits.get(tag & ~1) : undefined
    if (limit && address >= limit.start && address < limit.end) memory.fault ??= limit.reason
    return tag
  }

  /** A part of an address, if it is no half of a word; else `otherwise`. */
  private unusual(part: number, otherwise: number): number {
    const { kinds, usedAsAddress } = this.shadow.tags
    if (kinds[part] <= Kind.high) return otherwise
    this.memory.use(part)
    usedAsAddress.add(part)
    return part
  }

  private input(byte: number, value: number): Input {
    return { byte: this.memory.withHint(byte), value }
  }

  private derivedCarry(): number {
    return this.shadow.tags.kinds[this.carry & tagMask] > Kind.high ? this.carry : untagged
  }

  private add(operator: 'adc' | 'sbc', byte: number, address: number): void {
    const { cpu, memory, a, carry } = this
    if ((a | byte | carry) === untagged) return
    const { tags } = this.shadow
    const value = memory.valueAt(address)
    const carried = { byte: this.derivedCarry(), value: cpu.carry }
    const plain = carried.byte === untagged ? tags.sum(operator, a & tagMask, byte & tagMask) : undefined
    const isWord = plain !== undefined && tags.kinds[plain] <= Kind.high
    const derived = isWord ? untagged : tags.derive(operator, this.input(a, cpu.a), this.input(byte, value), carried)
    const tag = plain ?? derived
    const kind = tags.kinds[tag]
    this.a = tag
    this.carry = tags.carryOf(derived)
    if (kind === Kind.low) {
      const result = operate(operator, cpu.a, value, cpu.carry) & 0xff
      this.carry = tag | ((Hint.known | result) << tagBits)
      memory.noteLow(tag, result)
    } else if (kind === Kind.high) {
      const source =
        (carry & tagMask) === tag - 1 ? carry : (a & tagMask) === tag ? a : (byte & tagMask) === tag ? byte : 0
      this.a = tag | (source & ~tagMask)
    }
  }

  /** A low half is about to be one more or less, or a high half is, because its low half has wrapped. */
  private stepped(byte: number, value: number): number {
    if (byte === untagged) return untagged
    if (this.shadow.tags.kinds[byte & tagMask] !== Kind.low) return this.memory.withHint(byte, true)
    const isUp = this.shadow.layout.opcodes[this.cells.get(this.cell)].mnemonic[0] === 'i'
    this.memory.noteLow(byte, (value + (isUp ? 1 : -1)) & 0xff)
    return byte
  }

  private modify(action: number, address: number): void {
    const { cpu, memory } = this
    const isInA = this.mode === Mode.none
    const writer = isInA ? untagged : this.addressTag(address)
    const byte = isInA ? this.a : memory.read(address)
    const rotates = action === Action.rotateLeft || action === Action.rotateRight
    const carry = rotates ? this.derivedCarry() : untagged
    if (action < Action.increment) this.carry = untagged
    if ((byte | carry) === untagged) {
      if (!isInA) memory.change(address, writer)
      return
    }
    const value = isInA ? cpu.a : memory.valueAt(address)
    let result = value + (action === Action.increment ? 1 : -1)
    let tag: number
    if (action >= Action.increment) tag = this.stepped(byte, value)
    else {
      const { tags } = this.shadow
      const operator = action <= Action.rotateLeft ? 'left' : 'right'
      const bit = rotates ? cpu.carry : 0
      result = operate(operator, value, 0, bit)
      tag = tags.derive(operator, this.input(byte, value), nothing, { byte: carry, value: bit })
      if (byte !== untagged) this.carry = tags.carryOf(tag)
    }
    if (isInA) this.a = tag
    else memory.modify(address, tag, result & 0xff, writer)
  }

  /** The result is not worked out, so the address in it is as good as gone. */
  private mangle(action: number, address: number): void {
    const { tags, escaped } = this.shadow
    const byte = this.operand(address)
    const all = tags.opaque(
      byte,
      action === Action.mangleMemory ? untagged : this.a,
      action === Action.mangleX ? this.x : untagged,
    )
    this.carry = untagged
    if (action === Action.mangleA) this.a = all
    else if (action === Action.mangleX) this.x = all
    else {
      if (all !== untagged) escaped.add(all)
      this.memory.change(address, this.addressTag(address))
    }
  }

  private pushReturn(cell: number, address: number, isCall: boolean): void {
    const { tags, isProgram } = this.shadow
    this.memory.pushAddress(isProgram[cell] ? tags.pushed(cell, address, isCall) : untagged, address)
  }
}
