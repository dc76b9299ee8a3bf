import { basicErrors } from '../basic/float.ts'
import { FloatLibrary, floatRoutineNames } from '../basic/float-library.ts'
import { pal } from '../chips/vic-timing.ts'
import { endOfFile, noData } from '../drive/channel.ts'
import { hex } from '../hex.ts'
import type { CommodoreBoard } from './board.ts'
import { type RomLayout, type Roms, Variable } from './roms.ts'

/** The firmware asks for one with opcode $02 and then this byte. `runtime/firmware/common.inc` has the same list. */
const Service = {
  attention: 0x10,
  send: 0x11,
  receive: 0x12,
  break: 0x13,
  standard: 0x14,
  c64Mode: 0x15,
  error: 0x16,
  firstFloat: 0x40,
} as const

const c64Floats = { fac: 0x61, arg: 0x69, seed: 0x8b, address: 0x14, textPointer: 0x7a, trustsCaller: true }

/** Bits of the KERNAL's ST. */
const Status = { readTimeout: 0x02, endOfFile: 0x40, deviceNotPresent: 0x80 } as const

const commandBits = 0xe0
const talk = 0x40
const errorVector = 0x300
const jumpOpcodes = [0x20, 0x4c, 0x6c]

export const romAdvice = ({ name }: RomLayout) =>
  `Supply ${name} ROMs to run it: --roms DIR for \`hot65 run\`, or the \`roms\` option of \`mount\``

export const noC64Mode = "the program switches to C64 mode, which hot65's C128 does not have"

/** The emulator's half of hot65's own firmware: the serial bus, floating point, and a guard on the addresses that are not routines. */
export class FirmwareHost {
  readonly #board: CommodoreBoard
  readonly #roms: Roms
  readonly #floats: FloatLibrary

  constructor(board: CommodoreBoard, roms: Roms, entryPoints: readonly number[]) {
    this.#board = board
    this.#roms = roms
    const memory = { peek: (at: number) => board.peek(at), write: (at: number, byte: number) => board.poke(at, byte) }
    this.#floats = new FloatLibrary({ cpu: board.cpu, ...memory }, c64Floats)
    board.cpu.traps.fill(1, ...board.system.basicCode).fill(1, board.system.kernalStart)
    for (const address of entryPoints) board.cpu.traps[address] = 0
  }

  /** Stops a jump from outside to an address that is no entry point, where our code is not what the program means. */
  refusesEntry(address: number): boolean {
    const { cpu, memory } = this.#board
    const from = cpu.instructionAddress
    if (cpu.traps[from] !== 0 && Math.abs(address - from) <= 3) return false
    if (!memory.isFirmware(address) || memory.isFirmware(from)) return false
    if (!jumpOpcodes.includes(this.#board.peek(from))) return false
    this.#stopMissing(address)
    return true
  }

  /** Deals with a jam opcode at `address`, if it is the firmware's, in ROM or in a program's copy of the ROM. */
  serve(address: number): boolean {
    const board = this.#board
    const { cpu, drive, memory } = board
    const service = board.peek((address + 1) & 0xffff)
    const isOurs = this.#romByte(address) === 0x02 && this.#romByte(address + 1) === service
    if (isOurs && service >= Service.firstFloat && this.#calculate(service)) return true
    let status = 0
    if (isOurs && service === Service.attention) status = this.#attention()
    else if (isOurs && service === Service.send) status = drive.write(cpu.a) ? 0 : Status.deviceNotPresent
    else if (isOurs && service === Service.receive) status = this.#receive()
    else if (isOurs && service === Service.break) this.#stopAtBreak()
    else if (isOurs && service === Service.standard) cpu.a = cpu.result = board.timing.lines === pal.lines ? 1 : 0
    else if (isOurs && service === Service.c64Mode) board.stop(address, noC64Mode)
    else if (isOurs && service === Service.error) this.#stopAtError(address)
    else if (memory.isFirmware(address)) this.#stopMissing(address)
    else return false
    memory.ram[Variable.status] |= status
    if (!board.stopped) cpu.pc += 2
    return true
  }

  #romByte(address: number): number | undefined {
    const { kernalStart, basicCode } = this.#board.system
    return address < kernalStart ? this.#roms.basic[address - basicCode[0]] : this.#roms.kernal[address - kernalStart]
  }

  /** False if there is no such routine. An error goes through BASIC's vector, which the program may have taken. */
  #calculate(service: number): boolean {
    const { cpu, memory } = this.#board
    const name = floatRoutineNames[service - Service.firstFloat]
    if (!name) return false
    const error = this.#floats.run(name)
    cpu.x = error ?? cpu.x
    cpu.pc = error ? memory.ram[errorVector] | (memory.ram[errorVector + 1] << 8) : cpu.pc + 2
    return true
  }

  #stopAtError(address: number): void {
    const { x } = this.#board.cpu
    this.#board.stop(address, `the program ends in BASIC's error ${basicErrors[x] ?? x}`)
  }

  #attention(): number {
    const { cpu, drive, system } = this.#board
    const wasTalking = drive.role === 'talker'
    const answered = drive.attention(cpu.a)
    const callsAgain = wasTalking && drive.role === 'talker' && (cpu.a & commandBits) === talk
    if (callsAgain && system.garblesSecondTalk && drive.slot.disk.geometry.format === 'd64') drive.outOfStep = true
    return answered ? 0 : Status.deviceNotPresent
  }

  #receive(): number {
    const { cpu, drive } = this.#board
    const next = drive.peek()
    drive.advance()
    cpu.a = cpu.result = next === noData ? 0x0d : next & 0xff
    if (next === noData) return Status.endOfFile | Status.readTimeout
    return next & endOfFile ? Status.endOfFile : 0
  }

  #stopAtBreak(): void {
    const address = ((this.#board.cpu.callStack()[0]?.returnAddress ?? 2) - 2) & 0xffff
    this.#board.stop(address, `the program ran into a BRK at $${hex(address, 4)}`)
  }

  #stopMissing(address: number): void {
    const { system } = this.#board
    const rom = address < system.kernalStart ? 'BASIC' : 'KERNAL'
    const what = `the program calls $${hex(address, 4)} in the ${rom} ROM, which hot65's firmware does not have`
    this.#board.stop(address, `${what}. ${romAdvice(system)}`)
  }
}
