import { firstProgram, readD64 } from '../../formats/d64.ts'
import { isDiskFormat } from '../../formats/disk-geometry.ts'
import { readPrg, sysAddress } from '../../formats/prg.ts'
import { programFile } from '../../formats/program-file.ts'
import { lineBuffer, runLine } from '../../machine/basic/remark.ts'
import { cyclesPerLine, linesPerFrame, pictureHeight, pictureWidth } from '../../machine/chips/vera.ts'
import { toRgba } from '../../machine/chips/vera-palette.ts'
import type { AudioOutput, Computer, Insides, Snapshot } from '../../machine/computer.ts'
import { never } from '../../machine/cpu/cpu.ts'
import { bytesOf, textOf } from '../../machine/drive/directory.ts'
import { hex } from '../../machine/hex.ts'
import { InputLog, type Logged } from '../../machine/input-log.ts'
import { MachineError } from '../../machine/machine-error.ts'
import { loadState, saveState } from '../../machine/state.ts'
import { windowStart } from './banks.ts'
import { Board, ioPage, romStart } from './board.ts'
import { BankedCells } from './cells.ts'
import { keyFor } from './controls.ts'
import { Kernal } from './kernal.ts'
import { clockRate } from './mixer.ts'
import { Variable } from './service.ts'

export { Button } from './controls.ts'
export { keyFor }

export interface Cx16Options {
  /** The two PETSCII character sets, such as the `chargen` of `@hot65/core/firmware/c64`. */
  readonly chargen: Uint8Array
  /** A PRG, or a disk image, whose files are copied to the card and whose first program is started. */
  readonly program: { readonly format: string; readonly bytes: Uint8Array }
  /** For `main`, as after `RUN:REM`. */
  readonly args?: readonly string[]
  /** What is on the card, by name. */
  readonly files?: Readonly<Record<string, Uint8Array>>
  /** Of 8 KB each: 64, which is the default, 128, 192 or 256. */
  readonly banks?: number
}

export type Cx16Input =
  /** `key` is a capital, a digit, a symbol, or a name such as `Return`, `CursorUp`, `LeftShift` or `F1`. */
  | { readonly type: 'key'; readonly key: string; readonly down: boolean }
  /** `port` 2 is the first controller, as on a C64, and 1, 3 and 4 are the others. `state` is a sum of `Button` bits. */
  | { readonly type: 'joystick'; readonly port: number; readonly state: number }
  /** `buttons` is 1 for left, plus 2 for right and 4 for middle. */
  | { readonly type: 'mouse'; readonly dx: number; readonly dy: number; readonly buttons: number }
  /** The mouse, taken to a pixel of the picture. */
  | { readonly type: 'pointer'; readonly x: number; readonly y: number; readonly buttons: number }
  | { readonly type: 'text'; readonly text: string }

const basicStart = 0x0801
export const bankCounts = [64, 128, 192, 256]

/** A Commander X16, standing at the first instruction of its program. `Computer` documents most members. */
export class Cx16 implements Computer {
  readonly width = pictureWidth
  readonly height = pictureHeight
  readonly rasterLines = linesPerFrame
  readonly cyclesPerFrame = cyclesPerLine * linesPerFrame
  readonly framesPerSecond = clockRate / this.cyclesPerFrame

  #disk: Uint8Array = new Uint8Array()
  readonly insides: Insides

  readonly #board: Board
  readonly #kernal: Kernal
  readonly #log = new InputLog<Cx16Input>()

  /** Throws a `MachineError` or a `FormatError`, with a message for the user, if the program cannot be started. */
  constructor(options: Cx16Options) {
    const { chargen, program, args = [], files = {}, banks = bankCounts[0] } = options
    if (!bankCounts.includes(banks)) throw new MachineError(`an X16 has ${bankCounts.join(', ')} banks, not ${banks}`)
    const { format, bytes } = programFile(program.format, program.bytes)
    if (format === 'crt') throw new MachineError('an X16 runs a prg or the files of a disk, not a crt')
    this.#board = new Board(banks, (address) => this.#kernal.enter(address))
    this.#kernal = new Kernal(this.#board, chargen)
    this.insides = { cpu: this.#board.cpu, cells: new BankedCells(this.#board), afresh: () => new Cx16(options) }
    const first = isDiskFormat(format) ? firstProgram(bytes) : bytes
    if (!first) throw new MachineError('the disk holds no program file')
    if (isDiskFormat(format)) this.disk = bytes
    for (const [name, content] of Object.entries(files)) this.setFile(name, content)
    this.ram.set(runLine(args), lineBuffer)
    this.#start(first)
  }

  get frame(): number {
    return Math.floor(this.cycle / this.cyclesPerFrame)
  }

  get cycle(): number {
    return this.#board.cpu.cycle
  }

  get raster(): Computer['raster'] {
    return {
      line: (Math.floor(this.cycle / cyclesPerLine) + linesPerFrame - 1) % linesPerFrame,
      cycle: this.cycle % cyclesPerLine,
    }
  }

  get stopped(): Computer['stopped'] {
    return this.#board.stopped
  }

  get cpu(): Computer['cpu'] {
    return this.#board.cpu
  }

  /** The 64 KB that the CPU sees, with the selected bank in its window. */
  get ram(): Uint8Array {
    return this.#board.bytes
  }

  /** VERA's 128 KB, to read. */
  get videoRam(): Uint8Array {
    return this.#board.vera.ram
  }

  get touchedPages(): Uint8Array {
    return this.#board.touched
  }

  /** The banked RAM, as a cartridge that can be read. */
  get cartridge(): Computer['cartridge'] {
    return {
      bank: this.#board.banks.selected,
      write: (bank, address, bytes) => this.bankedRam(bank).set(bytes, address - windowStart),
    }
  }

  /** What is on the card, with the files that the program has written and closed. */
  get files(): Record<string, Uint8Array> {
    return Object.fromEntries(this.#kernal.channels.card.files.map(({ name, data }) => [name, bytesOf(data)]))
  }

  /** The image that was last copied to the card. Assigning one copies the files in which it differs. */
  get disk(): Uint8Array {
    return this.#disk
  }

  set disk(image: Uint8Array) {
    const [old, fresh] = [this.#disk, image].map(
      (it) => new Map((it.length > 0 ? readD64(it).files : []).map(({ name, bytes }) => [textOf(name), textOf(bytes)])),
    )
    for (const name of new Set([...old.keys(), ...fresh.keys()]))
      if (old.get(name) !== fresh.get(name)) this.#kernal.channels.card.put(name, fresh.get(name))
    this.#disk = image
  }

  get inputLog(): readonly Logged<Cx16Input>[] {
    return this.#log.entries
  }

  /** A bank's 8 KB, good until the machine runs on or is saved. */
  bankedRam(bank: number): Uint8Array {
    return this.#board.banks.bytesOf(bank)
  }

  /** Puts a file on the card, or with no bytes takes it off. */
  setFile(name: string, bytes: Uint8Array | undefined): void {
    this.#kernal.channels.card.put(name, bytes && textOf(bytes))
  }

  peek(address: number): number {
    return this.#board.peek(address & 0xffff)
  }

  poke(address: number, value: number): void {
    this.#board.write(address & 0xffff, value & 0xff)
  }

  /** The rows of the upper text layer that are on show. Empty if there is none. */
  screenText(): string {
    return this.#kernal.editor.text()
  }

  drawTo(rgba: Uint8Array | Uint8ClampedArray): void {
    toRgba(this.#board.vera.picture, rgba)
  }

  setAudioOutput(output: AudioOutput | undefined): void {
    this.#board.mixer.connect(output)
  }

  input(input: Cx16Input): void {
    const { controls } = this.#kernal.input
    if (input.type === 'key') controls.setKey(input.key, input.down)
    else if (input.type === 'text') controls.text += [...input.text].filter(keyFor).join('')
    else if (input.type === 'joystick') {
      const index = input.port <= 2 ? 2 - input.port : input.port - 1
      if (input.state || controls.controllers[index] >= 0) controls.controllers[index] = input.state
    } else {
      controls.buttons = input.buttons
      if (input.type === 'pointer') controls.pointer = { x: input.x, y: input.y }
      else [controls.moveX, controls.moveY] = [controls.moveX + input.dx, controls.moveY + input.dy]
    }
    this.#log.add(this.cycle, { ...input })
  }

  replay(log: readonly Logged<unknown>[]): void {
    this.#log.replay(log as readonly Logged<Cx16Input>[])
    this.#feedInput()
  }

  runFrame(): void {
    this.#runTo((this.frame + 1) * this.cyclesPerFrame)
  }

  runUntil(predicate: () => boolean, maxCycles: number): boolean {
    return this.#runTo(this.cycle + maxCycles, predicate)
  }

  snapshot(): Snapshot {
    return { state: saveState([this.#board, this.#kernal, this.#log]) }
  }

  restore({ state }: Snapshot): void {
    loadState([this.#board, this.#kernal, this.#log], state)
    this.#board.unmapAll()
    this.#board.mixer.restartAt(this.cycle)
  }

  #start(file: Uint8Array): void {
    const board = this.#board
    const prg = readPrg(file)
    const { loadAddress, bytes } = prg
    const end = loadAddress + bytes.length
    if (end > (loadAddress < windowStart ? ioPage << 8 : romStart))
      throw new MachineError(
        `the program lies from $${hex(loadAddress, 4)} to $${hex(end - 1, 4)}, which is not all RAM on an X16`,
      )
    const sys = sysAddress(prg, basicStart)
    this.#kernal.boot(sys ?? loadAddress)
    board.bytes.set([end & 0xff, end >> 8], Variable.basicEnd)
    for (const [offset, byte] of bytes.entries()) board.write(loadAddress + offset, byte)
    const link = bytes[0] | (bytes[1] << 8)
    if (sys === undefined && loadAddress === basicStart && link === basicStart + bytes.indexOf(0, 4) + 1)
      board.stop(basicStart, "the program is written in BASIC, and hot65's firmware has no BASIC interpreter")
    board.touched.fill(0)
    board.unmapAll()
  }

  #runTo(until: number, predicate?: () => boolean): boolean {
    const board = this.#board
    const { cpu } = board
    let found = false
    while (cpu.cycle < until && !found) {
      const deadline = Math.min(until, this.#log.pending?.cycle ?? never)
      if (board.stopped || board.waiting) board.idle(deadline)
      else if (!predicate) cpu.run(deadline)
      else if (predicate()) found = true
      else cpu.step()
      this.#feedInput()
    }
    board.runChips()
    return found
  }

  #feedInput(): void {
    for (let due = this.#log.pending; due && due.cycle <= this.cycle; due = this.#log.pending) {
      this.#log.advance()
      this.input(due.input)
    }
  }
}
