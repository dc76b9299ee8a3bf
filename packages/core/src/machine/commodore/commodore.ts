import { firstProgram } from '../../formats/d64.ts'
import { isDiskFormat } from '../../formats/disk-geometry.ts'
import { type Prg, readPrg } from '../../formats/prg.ts'
import { type ProgramFile, programFile } from '../../formats/program-file.ts'
import { overhang, standards, type Timing } from '../chips/vic-timing.ts'
import type { AudioOutput, Insides, Registers, Snapshot, Stop } from '../computer.ts'
import { never } from '../cpu/cpu.ts'
import { InputLog, type Logged } from '../input-log.ts'
import { MachineError } from '../machine-error.ts'
import { loadState, saveState } from '../state.ts'
import type { CommodoreBoard } from './board.ts'
import { MemoryCells } from './cells.ts'
import { type Key, keysFor } from './controls.ts'
import { launchFromBasic, launchOnOwnFirmware } from './launch.ts'
import { keyBufferSize, type Roms } from './roms.ts'
import { Typist } from './typist.ts'

export interface CommodoreOptions {
  readonly roms: Roms
  readonly program: ProgramFile
  /** A D64, D71 or D81 for drive 8. By default the drive holds the program, if that is a disk, or else a blank disk. */
  readonly disk?: Uint8Array
  /** For `main`, as after `RUN:REM`. */
  readonly args?: readonly string[]
  /** The default is PAL. */
  readonly standard?: 'pal' | 'ntsc'
  /** The kilobytes of a RAM Expansion Unit: a power of two from 128 to 16384. By default, or with 0, there is none. */
  readonly reu?: number
}

export type Input =
  | { readonly type: 'key'; readonly key: Key; readonly down: boolean }
  /** `state` is a sum of `Joystick` bits. */
  | { readonly type: 'joystick'; readonly port: 1 | 2; readonly state: number }
  /** A 1351, plugged in by its first event. `dx` is pixels to the right and `dy` down. `buttons` is 1 for left plus 2 for right. */
  | { readonly type: 'mouse'; readonly port: 1 | 2; readonly dx: number; readonly dy: number; readonly buttons: number }
  /** Typed key by key. What the keyboard lacks is left out. */
  | { readonly type: 'text'; readonly text: string }

export type LoggedInput = Logged<Input>

export function timingOf(standard: CommodoreOptions['standard'] = 'pal'): Timing {
  if (!Object.hasOwn(standards, standard)) throw new MachineError(`the standard is pal or ntsc, not ${standard}`)
  return standards[standard]
}

/** Runs a C64's or a C128's board: frames, input and snapshots. `Event` is the input that the computer takes. */
export abstract class Commodore<Board extends CommodoreBoard, Event extends object> {
  readonly rasterLines: number
  readonly cyclesPerFrame: number
  readonly framesPerSecond: number

  readonly #board: Board
  readonly #afresh: Insides['afresh']
  readonly #typist = new Typist()
  #startCycle = 0
  #frame = 0
  readonly #log = new InputLog<Event>()

  constructor(board: Board, afresh: Insides['afresh']) {
    const { timing } = board
    this.#board = board
    this.#afresh = afresh
    this.rasterLines = timing.lines
    this.cyclesPerFrame = timing.cyclesPerLine * timing.lines
    this.framesPerSecond = timing.clockRate / this.cyclesPerFrame
  }

  abstract screenText(): string
  protected abstract showsLowerCase(): boolean
  protected abstract apply(input: Event): void

  protected get board(): Board {
    return this.#board
  }

  /** Frames finished since the program's start. */
  get frame(): number {
    return this.#frame
  }

  /** Cycles since the program's start. */
  get cycle(): number {
    return this.board.time - this.#startCycle
  }

  /** Where the beam is as the next instruction starts. Both count from 0. */
  get raster(): { readonly line: number; readonly cycle: number } {
    const { time, timing } = this.board
    const inFrame = time % this.cyclesPerFrame
    return { line: Math.floor(inFrame / timing.cyclesPerLine), cycle: inFrame % timing.cyclesPerLine }
  }

  /** Set once the CPU has stopped for good. The other chips run on. */
  get stopped(): Stop | undefined {
    return this.board.stopped
  }

  get cpu(): Registers {
    return this.board.cpu
  }

  get insides(): Insides {
    const { cpu, memory } = this.board
    return { cpu, cells: new MemoryCells(memory), afresh: this.#afresh }
  }

  /** All 64 KB, whatever is banked over them. */
  get ram(): Uint8Array {
    return this.board.memory.ram
  }

  /** For each page of RAM, `Touch` bits for who has read or written it since the program's start. */
  get touchedPages(): Uint8Array {
    return this.board.memory.touched
  }

  /** The image in drive 8, with what the program has written to it. Files that are open stay as they were. */
  get disk(): Uint8Array {
    return this.board.drive.image
  }

  set disk(image: Uint8Array) {
    this.board.drive.insert(image)
  }

  /** Every input since the program's start. */
  get inputLog(): readonly Logged<Event>[] {
    return this.#log.entries
  }

  /** What the CPU would read, without a read's side effects. */
  peek(address: number): number {
    return this.board.peek(address & 0xffff)
  }

  /** Writes as the CPU would. */
  poke(address: number, value: number): void {
    this.board.poke(address & 0xffff, value & 0xff)
  }

  /** With no output, no time is spent on sound. */
  setAudioOutput(output: AudioOutput | undefined): void {
    this.board.sid.mixer.connect(output)
  }

  /** All input comes through here, and is logged. */
  input(input: Event): void {
    this.apply(input)
    this.#log.add(this.cycle, { ...input })
  }

  /** Feeds each input at its cycle as the machine runs, in place of any earlier replay. */
  replay(log: readonly Logged<Event>[]): void {
    this.#log.replay(log)
    this.#feedInput()
  }

  /** Runs to the end of the present frame. */
  runFrame(): void {
    this.#run(this.#frameEnd)
  }

  /** Asks `predicate` before each instruction. True if it stopped the run; false after `maxCycles`. */
  runUntil(predicate: () => boolean, maxCycles: number): boolean {
    return this.#run(this.board.time + maxCycles, predicate)
  }

  snapshot(): Snapshot {
    return { state: saveState(this.#parts()) }
  }

  restore({ state }: Snapshot): void {
    ;[this.#startCycle, this.#frame] = loadState(this.#parts(), state) as number[]
    this.board.memory.unmapAll()
  }

  /** Starts a PRG, or the first program of a disk, and counts time from there. */
  protected start({ roms, program: { format, bytes }, disk, args = [] }: CommodoreOptions): void {
    const { board } = this
    let prg: Prg | undefined = format === 'prg' ? readPrg(programFile(format, bytes).bytes) : undefined
    if (isDiskFormat(format)) {
      board.drive.insert(bytes)
      const first = firstProgram(bytes)
      if (!first) throw new MachineError('the disk holds no program file')
      prg = readPrg(first)
    }
    if (disk) board.drive.insert(disk)
    if (!prg && args.length > 0) throw new MachineError('a cartridge takes no arguments')
    if (prg && roms.entryPoints) launchOnOwnFirmware(board, prg, args)
    else if (prg) launchFromBasic(board, prg, args, () => this.screenText())
    board.catchUpAll()
    board.memory.touched.fill(0)
    board.memory.unmapAll()
    this.#startCycle = board.time
  }

  protected applyCommon(input: Input): void {
    const { board } = this
    if (input.type === 'joystick') board.controls.joysticks[input.port - 1] = input.state & 0x1f
    else if (input.type === 'mouse')
      board.controls.mice[input.port - 1].move(input.dx, input.dy, input.buttons, board.now)
    else if (input.type === 'text') this.#typist.text += [...input.text].filter(keysFor).join('')
    else if (input.key !== 'Restore') board.controls.setKey(input.key, input.down)
    else if (input.down) board.pressRestore()
  }

  #parts(): unknown[] {
    return [this.#startCycle, this.#frame, this.board, this.#typist, this.#log]
  }

  /** Line 0 starts in every multiple of `cyclesPerFrame`. A frame ends there, or else with its last visible line. */
  get #frameEnd(): number {
    const late = overhang(this.board.timing)
    return (
      (Math.floor(Math.max(0, this.#startCycle - late) / this.cyclesPerFrame) + this.#frame + 1) * this.cyclesPerFrame +
      late
    )
  }

  #run(until: number, predicate?: () => boolean): boolean {
    const board = this.board
    const { cpu } = board
    let found = false
    while (board.time < until && !found) {
      const frameEnd = this.#frameEnd
      const nextInput = this.#log.pending
      const deadline = board.cpuCycleAt(
        Math.min(until, frameEnd, nextInput ? this.#startCycle + nextInput.cycle : never),
      )
      if (board.stopped) cpu.cycle = Math.ceil(deadline)
      else if (board.dmaDue) board.runDma(deadline)
      else if (predicate) found = this.#stepUntil(deadline, predicate)
      else cpu.run(deadline)
      board.catchUpAll()
      if (board.time >= frameEnd) {
        this.#frame++
        const bufferFull = this.ram[board.system.variables.keyCount] === keyBufferSize
        this.#typist.endFrame(board.controls, this.showsLowerCase(), bufferFull)
      }
      this.#feedInput()
    }
    return found
  }

  #stepUntil(deadline: number, predicate: () => boolean): boolean {
    const board = this.board
    const { cpu } = board
    cpu.deadline = deadline
    while (cpu.cycle < cpu.deadline && !board.stopped && !board.dmaDue) {
      if (predicate()) return true
      cpu.step()
    }
    return false
  }

  #feedInput(): void {
    for (let next = this.#log.pending; next && next.cycle <= this.cycle; next = this.#log.pending) {
      this.#log.advance()
      this.input(next.input)
    }
  }
}
