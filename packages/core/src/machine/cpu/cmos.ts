/** The WDC 65C02. It is a table apart, so the NMOS processor pays nothing for it. */
import { type CpuMode, cmos, rockwell, wdc } from '../../isa/instruction-sets.ts'
import { opcodes } from '../../isa/opcodes.ts'
import { readModes, writeModes } from './addressing.ts'
import { add, increment, shiftLeft, shiftRight, subtract } from './arithmetic.ts'
import { type Cpu, type InstructionSet, StackTag } from './cpu.ts'
import { branch, otherOperations, writeOperations } from './operations.ts'

type Addressing = InstructionSet['modes'][number]
type Operation = InstructionSet['operations'][number]

const wordAt = (cpu: Cpu, address: number) => cpu.read(address) | (cpu.read((address + 1) & 0xffff) << 8)

/** It spends a cycle on the carry that the NMOS chip leaves out. */
function jumpThrough(cpu: Cpu, index: number): number {
  const base = readModes.absolute(cpu)
  cpu.idle()
  return wordAt(cpu, (base + index) & 0xffff)
}

const ownModes: Partial<Record<CpuMode, Addressing>> = {
  indirect: (cpu) => jumpThrough(cpu, 0),
  absoluteIndirectX: (cpu) => jumpThrough(cpu, cpu.x),
  zeroPageRelative: readModes.zeroPage,
  zeroPageIndirect(cpu) {
    const pointer = cpu.fetch()
    return cpu.read(pointer) | (cpu.read((pointer + 1) & 0xff) << 8)
  },
}

/** It reads twice, where the NMOS chip writes twice. */
function modifying(change: (cpu: Cpu, value: number) => number): Operation {
  return (cpu, address) => {
    cpu.read(address)
    cpu.write(address, change(cpu, cpu.read(address)))
  }
}

/** Sets Z as `bit` does, and leaves N. */
function testBits(cpu: Cpu, value: number): void {
  cpu.result = (cpu.result & 0x8080 ? 0x8000 : 0) | (cpu.a & value ? 1 : 0)
}

function pull(cpu: Cpu): number {
  cpu.idle()
  cpu.result = cpu.pull()
  return cpu.result
}

/** In decimal mode, one more cycle gives N and Z their true values. */
function withDecimalFlags(operate: (cpu: Cpu, value: number) => void): Operation {
  return (cpu, address) => {
    operate(cpu, cpu.read(address))
    if (!cpu.decimal) return
    cpu.result = cpu.a
    cpu.idle()
  }
}

function subtractCmos(cpu: Cpu, value: number): void {
  const low = (cpu.a & 0x0f) - (value & 0x0f) + cpu.carry - 1
  const difference = cpu.a - value + cpu.carry - 1
  subtract(cpu, value)
  if (cpu.decimal) cpu.a = (difference - (difference < 0 ? 0x60 : 0) - (low < 0 ? 6 : 0)) & 0xff
}

const eachBit = (stem: string, make: (mask: number) => Operation) =>
  Object.fromEntries(Array.from({ length: 8 }, (_, bit) => [stem + bit, make(1 << bit)]))

function branchOnBit(mask: number, isSet: boolean): Operation {
  return (cpu, address) => {
    const value = cpu.read(address)
    cpu.idle()
    branch(cpu, readModes.relative(cpu), !!(value & mask) === isSet)
  }
}

const shifts: Record<string, Operation> = {
  asl: modifying((cpu, value) => shiftLeft(cpu, value, 0)),
  rol: modifying((cpu, value) => shiftLeft(cpu, value, cpu.carry)),
  lsr: modifying((cpu, value) => shiftRight(cpu, value, 0)),
  ror: modifying((cpu, value) => shiftRight(cpu, value, cpu.carry)),
}

const operations: Record<string, Operation> = {
  ...otherOperations,
  ...writeOperations,
  ...shifts,
  ...eachBit('rmb', (mask) => modifying((_, value) => value & ~mask)),
  ...eachBit('smb', (mask) => modifying((_, value) => value | mask)),
  ...eachBit('bbr', (mask) => branchOnBit(mask, false)),
  ...eachBit('bbs', (mask) => branchOnBit(mask, true)),
  inc: modifying((cpu, value) => increment(cpu, value, 1)),
  dec: modifying((cpu, value) => increment(cpu, value, -1)),
  adc: withDecimalFlags(add),
  sbc: withDecimalFlags(subtractCmos),
  stz: (cpu, address) => cpu.write(address, 0),
  bra: (cpu, offset) => branch(cpu, offset, true),
  phx: (cpu) => cpu.push(cpu.x, StackTag.data),
  phy: (cpu) => cpu.push(cpu.y, StackTag.data),
  'bit immediate': (cpu, address) => testBits(cpu, cpu.read(address)),
  tsb: modifying((cpu, value) => {
    testBits(cpu, value)
    return value | cpu.a
  }),
  trb: modifying((cpu, value) => {
    testBits(cpu, value)
    return value & ~cpu.a
  }),
  'inc accumulator'(cpu) {
    cpu.a = increment(cpu, cpu.a, 1)
  },
  'dec accumulator'(cpu) {
    cpu.a = increment(cpu, cpu.a, -1)
  },
  plx(cpu) {
    cpu.x = pull(cpu)
  },
  ply(cpu) {
    cpu.y = pull(cpu)
  },
  brk(cpu) {
    otherOperations.brk(cpu, 0)
    cpu.decimal = 0
  },
  // No machine of ours gives this processor an interrupt to wait for.
  wai: otherOperations.jam,
  stp: otherOperations.jam,
}

/** Each opcode that is left does nothing, but still has a size and takes time. */
function unassigned(code: number): [Addressing, Operation] {
  const nothing = operations['nop implied']
  if ((code & 0x03) === 0x03) return [() => 0, nothing]
  if ((code & 0x0f) === 0x02) return [readModes.immediate, operations.nop]
  if ((code & 0x0f) === 0x04) return [readModes[code === 0x44 ? 'zeroPage' : 'zeroPageX'], operations.nop]
  const cycles = code === 0x5c ? 5 : 1
  return [
    readModes.absolute,
    (cpu) => {
      for (let cycle = 0; cycle < cycles; cycle++) cpu.idle()
    },
  ]
}

const added = new Map([...cmos, ...rockwell, ...wdc].map(([mnemonic, mode, code]) => [code, { mnemonic, mode }]))

const table = opcodes.map((opcode): [Addressing, Operation] => {
  const known = opcode.documented ? opcode : added.get(opcode.code)
  if (!known) return unassigned(opcode.code)
  const { mnemonic, mode } = known
  // An indexed shift saves a cycle unless it crosses a page.
  const writes = (mnemonic in writeOperations || mnemonic === 'stz') && !(mnemonic in shifts)
  const modes: typeof ownModes = { ...(writes ? writeModes : readModes), ...ownModes }
  const addressing = modes[mnemonic === 'jsr' ? 'zeroPage' : mode] as Addressing
  return [addressing, operations[`${mnemonic} ${mode}`] ?? operations[mnemonic]]
})

export const wdc65c02: InstructionSet = {
  modes: table.map(([addressing]) => addressing),
  operations: table.map(([, operation]) => operation),
}
