import { videoRamSize } from '../../machine/chips/vera-layers.ts'
import type { Board } from './board.ts'
import { Card, commandChannel } from './card.ts'
import type { Editor } from './editor.ts'
import type { InputDrivers } from './input-drivers.ts'
import { again, type Routines, Service, Variable } from './service.ts'

const Device = { keyboard: 0, screen: 3, card: 8 } as const
const Failure = {
  tooManyFiles: 1,
  fileOpen: 2,
  fileNotOpen: 3,
  fileNotFound: 4,
  noDevice: 5,
  notOutput: 7,
  noName: 8,
  illegalDevice: 9,
}
const StatusBit = { writeTimeout: 1, readTimeout: 2, mismatch: 0x10, end: 0x40, noDevice: 0x80 } as const
const Secondary = { close: 0xe0, open: 0xf0 } as const
const mostFiles = 10
const sectorSize = 512

interface OpenFile {
  readonly logical: number
  readonly device: number
  readonly secondary: number
}

/** Logical files, LOAD and SAVE, and the peripheral bus, on which the card is the only device. */
export class Channels extends Service {
  readonly card = new Card()
  files: readonly OpenFile[] = []
  /** The device that was last addressed, its secondary address, and what it has been sent since. */
  addressed = 0
  secondary = 0
  heard = ''
  readonly #editor: Editor
  readonly #input: InputDrivers

  constructor(board: Board, editor: Editor, input: InputDrivers) {
    super(board)
    this.#editor = editor
    this.#input = input
  }

  routines(): Routines {
    const { cpu, ram } = this
    const reporting = (routine: () => number) => () => {
      const failure = routine()
      cpu.carry = +(failure > 0)
      if (failure) cpu.a = failure
    }
    const lookUp = (file: OpenFile | undefined) => {
      cpu.carry = +!file
      if (file) [cpu.a, cpu.x, cpu.y] = [file.logical, file.device, file.secondary]
    }
    const receiving = (fromKeyboard: () => number | undefined) => () => {
      const code = ram[Variable.inputDevice] > Device.screen ? this.#receive() : fromKeyboard()
      if (code === undefined) return again
      cpu.carry = 0
      return this.give(code)
    }
    return {
      SETLFS: () => ram.set([cpu.a, cpu.y, cpu.x], Variable.logicalFile),
      getlfs: () => ([cpu.a, cpu.y, cpu.x] = ram.subarray(Variable.logicalFile)),
      SETNAM: () => {
        ram[Variable.nameLength] = cpu.a
        this.setWord(Variable.nameAddress, this.xy)
      },
      READST: () => this.give(ram[Variable.status]),
      clear_status: () => (ram[Variable.status] = 0),
      OPEN: reporting(() => this.#open()),
      CLOSE: reporting(() => this.#close(cpu.a)),
      CLOSE_ALL: () => this.files.filter(({ device }) => device === cpu.a).map(({ logical }) => this.#close(logical)),
      CLALL: () => {
        this.files = []
        this.#clearChannels()
      },
      CHKIN: reporting(() => this.#choose(Variable.inputDevice)),
      CHKOUT: reporting(() => this.#choose(Variable.outputDevice)),
      CLRCHN: () => this.#clearChannels(),
      LKUPLA: () => lookUp(this.files.find(({ logical }) => logical === cpu.a)),
      LKUPSA: () => lookUp(this.files.find(({ secondary }) => secondary === cpu.y)),
      BASIN: receiving(() => {
        cpu.interruptMask = 0
        return this.#editor.input(() => this.#input.take())
      }),
      GETIN: receiving(() => this.#input.take()),
      BSOUT: () => {
        this.output(cpu.a)
        cpu.carry = 0
      },
      LOAD: reporting(() => this.#checkTransfer() || this.#load()),
      SAVE: reporting(() => this.#checkTransfer() || this.#save(true)),
      BSAVE: reporting(() => this.#checkTransfer() || this.#save(false)),
      LISTEN: () => this.#address(cpu.a),
      TALK: () => this.#address(cpu.a),
      SECOND: () => (this.secondary = cpu.a),
      TKSA: () => (this.secondary = cpu.a),
      UNLSN: () => this.#unlisten(),
      UNTLK: () => (this.addressed = 0),
      ACPTR: () => this.give(this.#receive()),
      CIOUT: () => this.#send(cpu.a),
      MACPTR: () =>
        this.#moveBlock(cpu.a || sectorSize, (address) => {
          const byte = this.#receive()
          if (ram[Variable.status] & StatusBit.readTimeout) return false
          this.board.write(address, byte)
          return true
        }),
      MCIOUT: () => this.#moveBlock(cpu.a || 256, (address) => this.#send(this.board.read(address))),
    }
  }

  output(code: number): void {
    if (this.ram[Variable.outputDevice] > Device.screen) this.#send(code)
    else {
      this.#editor.print(code)
      this.cpu.cycle += 200
    }
  }

  /** Up to `count` bytes of an open file. If they are fewer, `failure` is an error's number or the status. */
  read(logical: number, count: number): { bytes: number[]; failure: number } {
    const { cpu, ram } = this
    const bytes: number[] = []
    cpu.x = logical
    const failure = this.#choose(Variable.inputDevice)
    while (!failure && bytes.length < count && ram[Variable.status] === 0) bytes.push(this.#receive())
    this.#clearChannels()
    return { bytes, failure: failure || ram[Variable.status] }
  }

  get #name(): string {
    const start = this.word(Variable.nameAddress)
    return String.fromCharCode(...this.ram.subarray(start, start + this.ram[Variable.nameLength]))
  }

  /** False if nothing answers. */
  #address(device: number): boolean {
    this.addressed = device
    this.heard = ''
    if (device !== Device.card) this.ram[Variable.status] |= StatusBit.noDevice
    return device === Device.card
  }

  #send(byte: number): boolean {
    const channel = this.secondary & 0x0f
    if (this.addressed !== Device.card) this.ram[Variable.status] |= StatusBit.noDevice
    else if (channel === commandChannel || this.secondary >= Secondary.open) this.heard += String.fromCharCode(byte)
    else if (!this.card.write(channel, String.fromCharCode(byte))) this.ram[Variable.status] |= StatusBit.writeTimeout
    return this.ram[Variable.status] === 0
  }

  #receive(): number {
    const byte = this.addressed === Device.card ? this.card.read(this.secondary & 0x0f) : -1
    if (byte < 0) this.ram[Variable.status] |= StatusBit.end | StatusBit.readTimeout
    else this.ram[Variable.status] = byte >> 8 ? StatusBit.end : 0
    return byte < 0 ? 0x0d : byte & 0xff
  }

  #unlisten(): void {
    const channel = this.secondary & 0x0f
    if (this.addressed !== Device.card) return
    if ((this.secondary & 0xf0) === Secondary.close) this.card.close(channel)
    else if (this.heard !== '') this.card.open(channel, this.heard)
    this.addressed = 0
    this.heard = ''
  }

  /** With the carry set, the address is a chip's port, and stays. */
  #moveBlock(most: number, move: (address: number) => boolean): void {
    let count = 0
    for (let address = this.xy; count < most && move(address); ) {
      count++
      if (!this.cpu.carry) address = this.following(address)
      if (this.ram[Variable.status]) break
    }
    this.xy = count
    this.cpu.carry = 0
    this.cpu.cycle += 8 * count
  }

  #clearChannels(): void {
    if (this.ram[Variable.outputDevice] > Device.screen) this.#unlisten()
    this.ram[Variable.inputDevice] = Device.keyboard
    this.ram[Variable.outputDevice] = Device.screen
  }

  #open(): number {
    const [logical, secondary, device] = this.ram.subarray(Variable.logicalFile)
    this.ram[Variable.status] = 0
    if (this.files.some((file) => file.logical === logical)) return Failure.fileOpen
    if (this.files.length === mostFiles) return Failure.tooManyFiles
    if (device === 1 || device === 2) return Failure.illegalDevice
    this.files = [...this.files, { logical, device, secondary }]
    if (device <= Device.screen || this.#name === '') return 0
    if (!this.#address(device)) return Failure.noDevice
    this.card.open(secondary & 0x0f, this.#name)
    return 0
  }

  #close(logical: number): number {
    const file = this.files.find((it) => it.logical === logical)
    this.files = this.files.filter((it) => it !== file)
    if (file && file.device > Device.screen && this.#address(file.device)) this.card.close(file.secondary & 0x0f)
    return 0
  }

  #choose(direction: number): number {
    const file = this.files.find(({ logical }) => logical === this.cpu.x)
    this.ram[Variable.status] = 0
    if (!file) return Failure.fileNotOpen
    if (file.device === Device.keyboard && direction === Variable.outputDevice) return Failure.notOutput
    if (file.device > Device.screen && !this.#address(file.device)) return Failure.noDevice
    this.secondary = file.secondary & 0x0f
    this.ram.set([file.logical, file.secondary, file.device], Variable.logicalFile)
    this.ram[direction] = file.device
    return 0
  }

  #checkTransfer(): number {
    const device = this.ram[Variable.device]
    this.ram[Variable.status] = 0
    if (device <= Device.screen) return Failure.illegalDevice
    if (this.#name === '') return Failure.noName
    return this.#address(device) ? 0 : Failure.noDevice
  }

  /** A is 0 for memory, 1 to verify, and 2 or 3 for a half of video RAM. */
  #load(): number {
    const { card, cpu, ram, board } = this
    card.open(0, this.#name)
    const { data } = card.channels[0]
    card.close(0)
    const start = ram[Variable.secondary] & 2 ? 0 : 2
    ram[Variable.status] = StatusBit.end
    if (data.length < Math.max(1, start)) {
      ram[Variable.status] |= StatusBit.readTimeout
      return Failure.fileNotFound
    }
    let address = (ram[Variable.secondary] & 3) === 1 ? data.charCodeAt(0) | (data.charCodeAt(1) << 8) : this.xy
    for (let at = start; at < data.length; at++) {
      const byte = data.charCodeAt(at)
      if (cpu.a >= 2) board.vera.store((((cpu.a & 1) << 16) + address) % videoRamSize, byte)
      else if (cpu.a === 0) board.write(address, byte)
      else if (ram[address] !== byte) ram[Variable.status] |= StatusBit.mismatch
      address = cpu.a >= 2 ? address + 1 : this.following(address)
    }
    this.xy = address
    return 0
  }

  /** As on the real machine, a name that is taken shows only on the command channel. */
  #save(withAddress: boolean): number {
    const start = this.word(this.cpu.a)
    const bytes = [...(withAddress ? [start & 0xff, start >> 8] : []), ...this.ram.subarray(start, this.xy)]
    this.card.open(1, this.#name)
    this.card.write(1, bytes.map((byte) => String.fromCharCode(byte)).join(''))
    this.card.close(1)
    return 0
  }
}
