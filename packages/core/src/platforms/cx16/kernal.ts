import { Interrupt, Register } from '../../machine/chips/vera.ts'
import { StackTag } from '../../machine/cpu/cpu.ts'
import { hex } from '../../machine/hex.ts'
import { AudioBank } from './audio/audio-bank.ts'
import { type Board, ioPage, ramBank, romBank, romStart } from './board.ts'
import { Channels } from './channels.ts'
import { Editor } from './editor.ts'
import { Graphics } from './graphics.ts'
import { InputDrivers } from './input-drivers.ts'
import { Maths } from './maths.ts'
import { MemoryCalls } from './memory-calls.ts'
import { clockRate } from './mixer.ts'
import { defaultVectors, Entry, extendedCalls, firstVector, isInAnotherBank, RomBank, writeRom } from './rom.ts'
import { again, type Routines, Service, Variable } from './service.ts'

const cyclesPerCall = 40
const keyVector = 13
/** Where cc65's `waitvsync` watches the jiffies, in bank 0, highest byte first. */
const jiffiesOffset = 0x3b
const Via1 = { timerLow: 0x9f04, timerHigh: 0x9f05, auxiliary: 0x9f0b, enable: 0x9f0e } as const

/** hot65's firmware for the X16, written from the Programmer's Reference. It has no BASIC. */
export class Kernal extends Service {
  readonly editor: Editor
  readonly graphics: Graphics
  readonly input: InputDrivers
  readonly channels: Channels
  readonly memory: MemoryCalls
  readonly audio: AudioBank
  jiffies = 0
  /** The calendar's time at cycle 0, in seconds since 1970. */
  epoch = Date.UTC(2000, 0) / 1000
  entropy = 0x2545f491
  readonly #names: Map<number, string>
  readonly #routines: Routines

  constructor(board: Board, chargen: Uint8Array) {
    super(board)
    this.editor = new Editor(board, chargen, () => this.graphics.enter())
    this.graphics = new Graphics(board, this.editor.isoGlyphs)
    this.input = new InputDrivers(board, this.editor)
    this.channels = new Channels(board, this.editor, this.input)
    this.memory = new MemoryCalls(board)
    this.audio = new AudioBank(board, this.channels)
    const parts = [
      this,
      this.editor,
      this.graphics,
      this.input,
      this.channels,
      this.memory,
      this.audio,
      new Maths(board),
    ]
    this.#routines = Object.assign({}, ...parts.map((part) => part.routines()))
    this.#names = writeRom(board.bytes)
    board.cpu.traps.fill(1, romStart)
    for (const [address, name] of this.#names) if (name === '') board.cpu.traps[address] = 0
  }

  /** Leaves the machine as BASIC's SYS would. */
  boot(start: number): void {
    const { cpu, ram, board } = this
    for (const name of ['RESTOR', 'IOINIT', 'CINT', 'psg_init']) this.#routines[name]()
    this.setWord(Variable.memoryTop, ioPage << 8)
    ram[Variable.device] = 8
    board.write(ramBank, 1)
    board.write(romBank, RomBank.basic)
    cpu.s = 0xf6
    this.#pushReturn(Entry.returned)
    cpu.pc = cpu.instructionAddress = start
    cpu.interruptMask = 0
  }

  /** Runs the routine at an address of the ROM. False lets the CPU run the instruction there. */
  enter(address: number): boolean {
    const { cpu, board } = this
    const bank = this.ram[romBank]
    let name = isInAnotherBank(address, bank) ? undefined : this.#names.get(address)
    if (name === 'extapi') name = extendedCalls[cpu.a - 1] ?? `extapi ${cpu.a}`
    const routine = name === undefined ? undefined : this.#routines[name]
    if (!routine) {
      const what = name ? `${name} at $${hex(address, 4)}` : `$${hex(address, 4)} in ROM bank ${bank}`
      board.stop(address, `the program called ${what}, which hot65's firmware for the X16 lacks`)
      return true
    }
    board.vera.runTo(cpu.cycle)
    const result = routine()
    cpu.cycle += cyclesPerCall
    return result === again || cpu.pc !== address || board.stopped !== undefined
  }

  routines(): Routines {
    const { cpu, ram, board } = this
    const nothing = () => {}
    return {
      irq: () => {
        this.input.scan()
        this.#setJiffies(this.jiffies + 1)
        this.editor.blink()
        board.write((ioPage << 8) + 0x20 + Register.interruptStatus, Interrupt.verticalSync)
        if (this.word(firstVector + 2 * keyVector) !== defaultVectors[keyVector] && this.input.controls.held.length > 0)
          board.stop(cpu.pc, "the program has its own key handler at $032E, which hot65's firmware cannot call")
      },
      brk: () => {
        const address = (this.word(0x100 | ((cpu.s + 5) & 0xff)) - 2) & 0xffff
        board.stop(address, `the program met BRK at $${hex(address, 4)}`)
      },
      ready: () => {
        this.#routines.CLRCHN()
        for (const character of '\rREADY.\r') this.editor.print(character.charCodeAt(0))
      },
      enter_basic: () => {
        cpu.s = 0xf6
        cpu.pc = Entry.returned
      },
      IOINIT: () => {
        const writes = { [Via1.enable]: 0x7f, [Via1.auxiliary]: 0x40, [Via1.timerLow]: 0xff, [Via1.timerHigh]: 0xff }
        board.vera.write(Register.interruptEnable, Interrupt.verticalSync)
        for (const [address, value] of Object.entries(writes)) board.write(Number(address), value)
      },
      RESTOR: () => defaultVectors.map((address, index) => this.setWord(firstVector + 2 * index, address)),
      VECTOR: () => {
        const [from, to] = cpu.carry ? [firstVector, this.xy] : [this.xy, firstVector]
        for (const index of defaultVectors.keys()) this.setWord(to + 2 * index, this.word((from + 2 * index) & 0xffff))
      },
      SETMSG: nothing,
      SETTMO: nothing,
      UDTIM: () => this.#setJiffies(this.jiffies + 1),
      SETTIM: () => this.#setJiffies(cpu.a | (this.xy << 8)),
      RDTIM: () => {
        this.xy = this.jiffies >> 8
        this.give(this.jiffies)
      },
      clock_get_date_time: () => {
        const now = new Date(1000 * (this.epoch + Math.floor(cpu.cycle / clockRate)))
        const date = [now.getUTCFullYear() - 1900, now.getUTCMonth() + 1, now.getUTCDate()]
        ram.set([...date, now.getUTCHours(), now.getUTCMinutes(), now.getUTCSeconds(), 0, now.getUTCDay() || 7], 2)
      },
      clock_set_date_time: () => {
        const [year, month, ...rest] = ram.subarray(2, 8)
        this.epoch = Date.UTC(1900 + year, month - 1, ...rest) / 1000 - Math.floor(cpu.cycle / clockRate)
      },
      entropy_get: () => {
        this.entropy = Math.imul(this.entropy ^ cpu.cycle ^ (this.entropy >>> 15), 0x2c1b3c6d) + 1
        this.xy = this.entropy >> 16
        this.give(this.entropy >> 8)
      },
      PRIMM: () => {
        let address = this.#pullReturn()
        for (; ram[address]; address++) this.channels.output(ram[address])
        this.#pushReturn(address + 1)
      },
      JSRFAR: () => {
        const operands = this.#pullReturn()
        const target = this.word(operands)
        const bank = ram[operands + 2]
        this.#pushReturn(operands + 3)
        for (const register of [ramBank, romBank]) cpu.push(ram[register], StackTag.data)
        this.#pushReturn(Entry.farReturn)
        board.write(target >= romStart ? romBank : ramBank, bank)
        cpu.pc = target
      },
      'far return': () => {
        for (const register of [romBank, ramBank]) board.write(register, cpu.pull())
      },
    }
  }

  #setJiffies(count: number): void {
    this.jiffies = count & 0xffffff
    this.board.banks.bytesOf(0).set([count >> 16, count >> 8, count], jiffiesOffset)
  }

  #pullReturn(): number {
    return ((this.cpu.pull() | (this.cpu.pull() << 8)) + 1) & 0xffff
  }

  #pushReturn(address: number): void {
    this.cpu.push(((address - 1) >> 8) & 0xff, StackTag.callHigh)
    this.cpu.push((address - 1) & 0xff, StackTag.callLow)
  }
}
