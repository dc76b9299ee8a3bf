/** Brings a machine from reset to the first instruction of a PRG. */
import { type Prg, sysAddress } from '../../formats/prg.ts'
import { lineBuffer, remarkOf, runLine } from '../basic/remark.ts'
import { hex } from '../hex.ts'
import { MachineError } from '../machine-error.ts'
import type { CommodoreBoard } from './board.ts'
import { romAdvice } from './firmware-host.ts'
import { keyBufferSize, type RomLayout } from './roms.ts'

const bootSeconds = 10

function runUntil(board: CommodoreBoard, maxCycles: number, done: () => boolean): boolean {
  const { cpu } = board
  const limit = cpu.cycle + maxCycles
  while (!done()) {
    if (cpu.cycle >= limit || board.stopped) return false
    board.step(limit)
  }
  return true
}

const wait = (board: CommodoreBoard, cycles: number) => runUntil(board, cycles, () => false)

function setWord(board: CommodoreBoard, address: number, value: number): void {
  board.memory.ram.set([value & 0xff, value >> 8], address)
}

/** As LOAD"*",8,1 would, except that what lies under the I/O area goes to RAM. */
function load(board: CommodoreBoard, { loadAddress, bytes }: Prg): void {
  const { variables } = board.system
  const skipped = Math.max(0, 2 - loadAddress)
  setWord(board, variables.basicEnd, loadAddress + bytes.length)
  setWord(board, variables.loadEnd, loadAddress + bytes.length)
  board.memory.ram[variables.device] = 8
  board.memory.ram.set(bytes.subarray(skipped), loadAddress + skipped)
}

/** A BASIC line ends in a zero, and its link is the address after that. */
function isBasic({ loadAddress, bytes }: Prg, basicStart: number): boolean {
  const next = (bytes[0] | (bytes[1] << 8)) - basicStart
  return loadAddress === basicStart && (next === -basicStart || next === bytes.indexOf(0, 4) + 1)
}

/** Nothing for a program that is all BASIC. */
function startAddress(prg: Prg, { basicStart, variables }: RomLayout): number | undefined {
  const vector = variables.basicLoopVector - prg.loadAddress
  const sys = sysAddress(prg, basicStart)
  if (sys !== undefined || isBasic(prg, basicStart)) return sys
  // A file that covers BASIC's main loop vector means to start itself through it.
  const hooked = vector >= 0 ? prg.bytes[vector] | (prg.bytes[vector + 1] << 8) : -1
  return hooked >= prg.loadAddress && hooked < prg.loadAddress + prg.bytes.length ? hooked : prg.loadAddress
}

export function launchOnOwnFirmware(board: CommodoreBoard, prg: Prg, args: readonly string[]): void {
  const { clockRate } = board.timing
  const { basicStart, launchPoint, variables } = board.system
  const start = startAddress(prg, board.system)
  runUntil(board, bootSeconds * clockRate, () => board.cpu.pc === launchPoint)
  board.memory.ram.set(runLine(args), lineBuffer)
  load(board, prg)
  if (start === undefined) {
    const what = `the program at $${hex(basicStart, 4)} is written in BASIC, and hot65's firmware has no BASIC interpreter`
    board.stop(basicStart, `${what}. ${romAdvice(board.system)}`)
    return
  }
  setWord(board, variables.sysAddress, start)
  runUntil(board, clockRate, () => board.cpu.pc === start)
}

/** Waits for the prompt, and types RUN or SYS at it. */
export function launchFromBasic(
  board: CommodoreBoard,
  prg: Prg,
  args: readonly string[],
  screenText: () => string,
): void {
  const { clockRate } = board.timing
  const { cpu, memory } = board
  const { basicStart, variables } = board.system
  const pause = clockRate / 20
  do {
    if (board.stopped || cpu.cycle > bootSeconds * clockRate) {
      throw new MachineError(`the ROMs did not reach BASIC's READY prompt in ${bootSeconds} seconds`)
    }
    wait(board, pause)
  } while (!screenText().includes('READY'))
  wait(board, pause)
  load(board, prg)
  const start = startAddress(prg, board.system)
  const hasBasicLine =
    start === undefined || (prg.loadAddress === basicStart && sysAddress(prg, basicStart) !== undefined)
  const keysOf = (text: string) => [...new TextEncoder().encode(text)]
  const remark = args.length > 0 ? [...keysOf(':REM'), ...remarkOf(args)] : []
  const keys = [...keysOf(hasBasicLine ? 'RUN' : `SYS${start}`), ...remark, ...keysOf('\r')]
  while (keys.length > 0) {
    runUntil(board, clockRate, () => memory.ram[variables.keyCount] === 0 && !cpu.interruptMask)
    const some = keys.splice(0, keyBufferSize)
    memory.ram.set(some, variables.keyBuffer)
    memory.ram[variables.keyCount] = some.length
  }
  runUntil(board, clockRate, () => (start === undefined ? memory.ram[variables.keyCount] === 0 : cpu.pc === start))
}
