import { add, andRotate, compare, increment, shiftLeft, shiftRight, subtract } from './arithmetic.ts'
import { breakFlag, type Cpu, StackTag } from './cpu.ts'

type Operations = Record<string, (cpu: Cpu, address: number) => void>

/** The analogue constant in ANE and LAX #: chips differ, and this is the commonest value. */
const unstableBits = 0xee

function setA(cpu: Cpu, value: number): void {
  cpu.a = cpu.result = value
}

function setX(cpu: Cpu, value: number): void {
  cpu.x = cpu.result = value
}

function setY(cpu: Cpu, value: number): void {
  cpu.y = cpu.result = value
}

/** A read-modify-write instruction first writes the old value back. `inc $d019` acknowledges that way. */
function readToModify(cpu: Cpu, address: number): number {
  const value = cpu.read(address)
  cpu.write(address, value)
  return value
}

function store(cpu: Cpu, address: number, value: number): number {
  cpu.write(address, value)
  return value
}

/** SHA, SHX, SHY and TAS mask the value with the base's high byte plus one. Across a page, that is also the page. */
function storeMasked(cpu: Cpu, address: number, index: number, value: number): void {
  const basePage = ((address - index) >> 8) & 0xff
  const masked = value & (basePage + 1)
  cpu.write(basePage === address >> 8 ? address : (masked << 8) | (address & 0xff), masked)
}

export function branch(cpu: Cpu, offset: number, taken: boolean): void {
  if (!taken) return
  const target = (cpu.pc + offset) & 0xffff
  cpu.read(cpu.pc)
  if ((target ^ cpu.pc) & 0xff00) cpu.read((cpu.pc & 0xff00) | (target & 0xff))
  else cpu.pollEarly(1)
  cpu.pc = target
}

/** The instructions that write to their operand. */
export const writeOperations: Operations = {
  sta: (cpu, address) => cpu.write(address, cpu.a),
  stx: (cpu, address) => cpu.write(address, cpu.x),
  sty: (cpu, address) => cpu.write(address, cpu.y),
  sax: (cpu, address) => cpu.write(address, cpu.a & cpu.x),
  asl: (cpu, address) => cpu.write(address, shiftLeft(cpu, readToModify(cpu, address), 0)),
  rol: (cpu, address) => cpu.write(address, shiftLeft(cpu, readToModify(cpu, address), cpu.carry)),
  lsr: (cpu, address) => cpu.write(address, shiftRight(cpu, readToModify(cpu, address), 0)),
  ror: (cpu, address) => cpu.write(address, shiftRight(cpu, readToModify(cpu, address), cpu.carry)),
  inc: (cpu, address) => cpu.write(address, increment(cpu, readToModify(cpu, address), 1)),
  dec: (cpu, address) => cpu.write(address, increment(cpu, readToModify(cpu, address), -1)),
  slo: (cpu, address) => setA(cpu, cpu.a | store(cpu, address, shiftLeft(cpu, readToModify(cpu, address), 0))),
  rla: (cpu, address) => setA(cpu, cpu.a & store(cpu, address, shiftLeft(cpu, readToModify(cpu, address), cpu.carry))),
  sre: (cpu, address) => setA(cpu, cpu.a ^ store(cpu, address, shiftRight(cpu, readToModify(cpu, address), 0))),
  rra: (cpu, address) => add(cpu, store(cpu, address, shiftRight(cpu, readToModify(cpu, address), cpu.carry))),
  isc: (cpu, address) => subtract(cpu, store(cpu, address, increment(cpu, readToModify(cpu, address), 1))),
  dcp: (cpu, address) => compare(cpu, cpu.a, store(cpu, address, increment(cpu, readToModify(cpu, address), -1))),
  sha: (cpu, address) => storeMasked(cpu, address, cpu.y, cpu.a & cpu.x),
  shx: (cpu, address) => storeMasked(cpu, address, cpu.y, cpu.x),
  shy: (cpu, address) => storeMasked(cpu, address, cpu.x, cpu.y),
  tas(cpu, address) {
    cpu.s = cpu.a & cpu.x
    storeMasked(cpu, address, cpu.y, cpu.s)
  },
}

/** By mnemonic, or by mnemonic and mode where the mode changes the operation. */
export const otherOperations: Operations = {
  lda: (cpu, address) => setA(cpu, cpu.read(address)),
  ldx: (cpu, address) => setX(cpu, cpu.read(address)),
  ldy: (cpu, address) => setY(cpu, cpu.read(address)),
  ora: (cpu, address) => setA(cpu, cpu.a | cpu.read(address)),
  and: (cpu, address) => setA(cpu, cpu.a & cpu.read(address)),
  eor: (cpu, address) => setA(cpu, cpu.a ^ cpu.read(address)),
  adc: (cpu, address) => add(cpu, cpu.read(address)),
  sbc: (cpu, address) => subtract(cpu, cpu.read(address)),
  cmp: (cpu, address) => compare(cpu, cpu.a, cpu.read(address)),
  cpx: (cpu, address) => compare(cpu, cpu.x, cpu.read(address)),
  cpy: (cpu, address) => compare(cpu, cpu.y, cpu.read(address)),
  bit(cpu, address) {
    const value = cpu.read(address)
    cpu.result = ((value & 0x80) << 8) | (value & cpu.a)
    cpu.overflow = (value >> 6) & 1
  },
  nop: (cpu, address) => cpu.read(address),
  'nop implied': () => {},

  'asl accumulator': (cpu) => setA(cpu, shiftLeft(cpu, cpu.a, 0)),
  'rol accumulator': (cpu) => setA(cpu, shiftLeft(cpu, cpu.a, cpu.carry)),
  'lsr accumulator': (cpu) => setA(cpu, shiftRight(cpu, cpu.a, 0)),
  'ror accumulator': (cpu) => setA(cpu, shiftRight(cpu, cpu.a, cpu.carry)),
  inx: (cpu) => setX(cpu, (cpu.x + 1) & 0xff),
  iny: (cpu) => setY(cpu, (cpu.y + 1) & 0xff),
  dex: (cpu) => setX(cpu, (cpu.x - 1) & 0xff),
  dey: (cpu) => setY(cpu, (cpu.y - 1) & 0xff),
  tax: (cpu) => setX(cpu, cpu.a),
  tay: (cpu) => setY(cpu, cpu.a),
  txa: (cpu) => setA(cpu, cpu.x),
  tya: (cpu) => setA(cpu, cpu.y),
  tsx: (cpu) => setX(cpu, cpu.s),
  txs(cpu) {
    cpu.s = cpu.x
  },

  clc(cpu) {
    cpu.carry = 0
  },
  sec(cpu) {
    cpu.carry = 1
  },
  cld(cpu) {
    cpu.decimal = 0
  },
  sed(cpu) {
    cpu.decimal = 1
  },
  clv(cpu) {
    cpu.overflow = 0
  },
  cli(cpu) {
    // The flag changes while the CPU waits for the bus, and so in time for the poll.
    if (cpu.lastStall === 0) cpu.delayMask()
    cpu.interruptMask = 0
  },
  sei(cpu) {
    cpu.pollEarly(0)
    cpu.delayMask()
    cpu.interruptMask = 1
  },

  pha: (cpu) => cpu.push(cpu.a, StackTag.data),
  php: (cpu) => cpu.push(cpu.status | breakFlag, StackTag.data),
  pla(cpu) {
    cpu.idle()
    setA(cpu, cpu.pull())
  },
  plp(cpu) {
    cpu.idle()
    const status = cpu.pull()
    cpu.delayMask()
    cpu.status = status
  },

  bpl: (cpu, offset) => branch(cpu, offset, (cpu.result & 0x8080) === 0),
  bmi: (cpu, offset) => branch(cpu, offset, (cpu.result & 0x8080) !== 0),
  bne: (cpu, offset) => branch(cpu, offset, (cpu.result & 0xff) !== 0),
  beq: (cpu, offset) => branch(cpu, offset, (cpu.result & 0xff) === 0),
  bcc: (cpu, offset) => branch(cpu, offset, cpu.carry === 0),
  bcs: (cpu, offset) => branch(cpu, offset, cpu.carry !== 0),
  bvc: (cpu, offset) => branch(cpu, offset, cpu.overflow === 0),
  bvs: (cpu, offset) => branch(cpu, offset, cpu.overflow !== 0),
  jmp(cpu, address) {
    cpu.pc = address
  },
  jsr(cpu, low) {
    cpu.idle()
    cpu.push(cpu.pc >> 8, StackTag.callHigh)
    cpu.push(cpu.pc & 0xff, StackTag.callLow)
    cpu.pc = low | (cpu.read(cpu.pc) << 8)
  },
  rts(cpu) {
    cpu.idle()
    cpu.pc = cpu.pull() | (cpu.pull() << 8)
    cpu.fetch()
  },
  rti(cpu) {
    cpu.idle()
    cpu.status = cpu.pull()
    cpu.pc = cpu.pull() | (cpu.pull() << 8)
  },
  brk(cpu) {
    cpu.pc = (cpu.pc + 1) & 0xffff
    cpu.enterHandler(cpu.status | breakFlag)
  },
  jam: (cpu) => cpu.jam(),

  lax(cpu, address) {
    cpu.a = cpu.x = cpu.result = cpu.read(address)
  },
  'lax immediate'(cpu, address) {
    cpu.a = cpu.x = cpu.result = (cpu.a | unstableBits) & cpu.read(address)
  },
  las(cpu, address) {
    cpu.a = cpu.x = cpu.s = cpu.result = cpu.s & cpu.read(address)
  },
  anc(cpu, address) {
    setA(cpu, cpu.a & cpu.read(address))
    cpu.carry = cpu.a >> 7
  },
  axs(cpu, address) {
    compare(cpu, cpu.a & cpu.x, cpu.read(address))
    cpu.x = cpu.result
  },
  alr: (cpu, address) => setA(cpu, shiftRight(cpu, cpu.a & cpu.read(address), 0)),
  arr: (cpu, address) => andRotate(cpu, cpu.read(address)),
  ane: (cpu, address) => setA(cpu, (cpu.a | unstableBits) & cpu.x & cpu.read(address)),
}
