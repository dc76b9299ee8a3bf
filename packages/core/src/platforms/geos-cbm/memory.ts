/** Arithmetic on words in zero page, blocks of memory, strings, and the RAM expansion. */
import { r0, r1, r2, r3, r8, Var } from './addresses.ts'
import { DiskStatus } from './disk.ts'
import { inline } from './graphics.ts'
import type { Kernal, Routines } from './kernal.ts'

const Reu = { status: 0xdf00, command: 0xdf01, addresses: 0xdf02, execute: 0x90, outcome: 0x60 } as const
const Transfer = { stash: 0, fetch: 1, swap: 2, verify: 3 } as const
const crcPolynomial = 0x1021
const Cost = { fill: 11, move: 18, crc: 250 } as const

const signed = (word: number) => (word << 16) >> 16

/** X and Y hold the addresses of the operands, and the result replaces the first. */
function arithmetic(cycles: number, result: (first: number, second: number, k: Kernal) => number): Routines[string] {
  return (k) => {
    k.setWord(k.cpu.x, result(k.word(k.cpu.x), k.word(k.cpu.y), k))
    k.cpu.result = +(k.word(k.cpu.x) !== 0)
    k.spend(cycles)
  }
}

function divide(dividend: number, divisor: number, k: Kernal): number {
  k.setWord(r8, divisor ? Math.abs(dividend % divisor) : dividend)
  return divisor ? Math.trunc(dividend / divisor) : 0xffff
}

function store(k: Kernal, address: number, bytes: ArrayLike<number>, cyclesEach: number): void {
  k.setBytes(address, bytes)
  k.spend(bytes.length * cyclesEach)
}

/** X and Y hold the addresses of pointers. A `count` of 0 means up to and with the terminator. */
function sourceString(k: Kernal, count: number): number[] {
  const source = k.word(k.cpu.x)
  return count ? k.bytes(source, count) : [...k.string(source), 0]
}

const copyString = (k: Kernal, count: number) => store(k, k.word(k.cpu.y), sourceString(k, count), Cost.move)

function compareStrings(k: Kernal, count: number): void {
  const source = sourceString(k, count)
  const differences = source.map((code, at) => code - k.byte(k.word(k.cpu.y) + at))
  const difference = differences.find(Boolean) ?? 0
  k.answer(difference)
  k.cpu.carry = +(difference >= 0)
  k.spend(source.length * Cost.move)
}

/** r0 is the address in the computer, r1 that in the bank r3L, and r2 the count. */
function transfer(k: Kernal, kind: number): void {
  const isPresent = k.byte(r3) < k.byte(Var.ramExpSize)
  k.cpu.x = isPresent ? 0 : DiskStatus.deviceNotFound
  if (!isPresent) return
  k.withIo((board) => {
    k.setBytes(Reu.addresses, [...k.bytes(r0, 4), k.byte(r3), ...k.bytes(r2, 2), 0, 0])
    k.setByte(Reu.command, Reu.execute | (kind & 3))
    board.runDma(Number.POSITIVE_INFINITY)
    k.answer(board.read(Reu.status) & Reu.outcome)
  })
}

export const memory: Routines = {
  DShiftLeft: arithmetic(60, (value, _, k) => value << Math.min(16, k.cpu.y)),
  DShiftRight: arithmetic(60, (value, _, k) => value >> Math.min(16, k.cpu.y)),
  BBMult: arithmetic(220, (first, second) => (first & 0xff) * (second & 0xff)),
  BMult: arithmetic(600, (first, second) => first * (second & 0xff)),
  DMult: arithmetic(700, (first, second) => first * second),
  Ddiv: arithmetic(800, divide),
  DSdiv: arithmetic(900, (first, second, k) => divide(signed(first), signed(second), k)),
  Dabs: arithmetic(20, (value) => Math.abs(signed(value))),
  Dnegate: arithmetic(25, (value) => -value),
  Ddec: arithmetic(15, (value) => value - 1),

  ClearRam: (k) => store(k, k.word(r1), new Uint8Array(k.word(r0)), Cost.fill),
  FillRam: (k) => store(k, k.word(r1), new Uint8Array(k.word(r0)).fill(k.byte(r2)), Cost.fill),
  MoveData: (k) => store(k, k.word(r1), k.bytes(k.word(r0), k.word(r2)), Cost.move),
  i_FillRam: inline('FillRam', r0, 5),
  i_MoveData: inline('MoveData', r0, 6),
  InitRam(k) {
    for (let at = k.word(r0); k.word(at) !== 0 && at <= 0xffff; at += 3 + k.byte(at + 2))
      store(k, k.word(at), k.bytes(at + 3, k.byte(at + 2)), Cost.move)
  },
  CopyString: (k) => copyString(k, 0),
  CopyFString: (k) => copyString(k, k.cpu.a),
  CmpString: (k) => compareStrings(k, 0),
  CmpFString: (k) => compareStrings(k, k.cpu.a),
  CRC(k) {
    let sum = 0xffff
    for (const byte of k.bytes(k.word(r0), k.word(r1))) {
      sum ^= byte << 8
      for (let bit = 0; bit < 8; bit++) sum = ((sum << 1) & 0xffff) ^ (sum & 0x8000 ? crcPolynomial : 0)
    }
    k.setWord(r2, sum)
    k.spend(k.word(r1) * Cost.crc)
  },

  StashRAM: (k) => transfer(k, Transfer.stash),
  FetchRAM: (k) => transfer(k, Transfer.fetch),
  SwapRAM: (k) => transfer(k, Transfer.swap),
  VerifyRAM: (k) => transfer(k, Transfer.verify),
  DoRAMOp: (k) => transfer(k, k.cpu.y),
}
