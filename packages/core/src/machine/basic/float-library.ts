/** BASIC's floating-point routines, served by the host for hot65's firmware. They work on FAC and ARG in zero page. */
import type { Cpu } from '../cpu/cpu.ts'
import {
  BasicError,
  bias,
  compare,
  Fault,
  type Float,
  fromNumber,
  lastPlace,
  negated,
  normalised,
  overTen,
  product,
  quotient,
  rounded,
  sum,
  timesTen,
  toNumber,
  truncated,
  zero,
} from './float.ts'
import { floatText, readFloat } from './float-text.ts'

/** In the order of the X16's jump table, and then those that only the C64 has. `runtime/firmware/floats.inc` has the same list. */
export const floatRoutineNames =
  `AYINT GIVAYF FOUT VAL_1 GETADR FLOATC FSUB FSUBT FADD FADDT FMULT FMULTT FDIV FDIVT LOG
  INT SQR NEGOP FPWR FPWRT EXP COS SIN TAN ATN ROUND ABS SIGN FCOMP RND_0 CONUPK ROMUPK MOVFRM MOVFM MOVMF MOVFA MOVAF
  FADDH ZEROFC NORMAL NEGFAC MUL10 DIV10 MOVEF SGN FLOAT FLOATS QINT FINLOG FOUTC POLYX POLY FLOATB FIN RND`.split(
    /\s+/,
  )

export interface FloatMachine {
  readonly cpu: Pick<Cpu, 'a' | 'x' | 'y' | 'carry' | 'result'>
  peek(address: number): number
  write(address: number, value: number): void
}

/** Where a computer's BASIC keeps things. */
export interface FloatLayout {
  /** An exponent, four bytes of mantissa, and a sign. */
  readonly fac: number
  /** The same. After it come the two signs' difference, and the eight more bits of FAC's mantissa. */
  readonly arg: number
  /** A packed number. */
  readonly seed: number
  /** GETADR's result. */
  readonly address: number
  /** What FIN reads at. */
  readonly textPointer?: number
  /**
   * On the C64, a routine that takes ARG believes the Z flag about whether FAC is zero, and the byte after ARG about
   * the signs. CONUPK sets both; a caller that fills ARG otherwise must see to them.
   */
  readonly trustsCaller: boolean
}

const packedSize = 5
const signOffset = 5
const signsOffset = 6
const extraOffset = 7
const textBuffer = 0x100
const longestText = 0xff
const randomFactor = rounded(fromNumber(11_879_546))
const randomStep = rounded(fromNumber(3.927677739e-8))

const signedByte = (byte: number) => (byte << 24) >> 24
const signedWord = (word: number) => (word << 16) >> 16
const bytesOf = (mantissa: number) => [4, 3, 2, 1, 0].map((place) => Math.floor(mantissa / 0x100 ** place) % 0x100)
const mantissaOf = (bytes: readonly number[]) => bytes.reduce((total, byte) => total * 0x100 + byte)

export class FloatLibrary {
  readonly #machine: FloatMachine
  readonly #layout: FloatLayout
  readonly #routines: Readonly<Record<string, () => unknown>>

  constructor(machine: FloatMachine, layout: FloatLayout) {
    this.#machine = machine
    this.#layout = layout
    this.#routines = { ...this.#moves(), ...this.#conversions(), ...this.#operations(), ...this.#functions() }
  }

  /** Gives the number of BASIC's error, if there is one. */
  run(name: string): number | undefined {
    try {
      this.#routines[name]()
    } catch (error) {
      if (error instanceof BasicError) return error.code
      throw error
    }
  }

  #moves() {
    const { cpu } = this.#machine
    const load = () => {
      this.#fac = this.#packedAt(this.#pointer)
      cpu.y = 0
    }
    const unpack = () => this.#unpackOperand()
    const copyToArg = (value: Float) => {
      this.#fac = value
      this.#put(this.#layout.arg, value)
      cpu.x = cpu.result = 0
    }
    return {
      MOVFM: load,
      MOVFRM: load,
      CONUPK: unpack,
      ROMUPK: unpack,
      MOVMF: () => {
        this.#store(cpu.x | (cpu.y << 8))
        cpu.y = 0
      },
      MOVFA: () => {
        this.#fac = this.#arg
        cpu.x = cpu.result = 0
      },
      MOVAF: () => copyToArg(rounded(this.#fac)),
      MOVEF: () => copyToArg(truncated(this.#fac)),
    }
  }

  #conversions() {
    const { cpu } = this.#machine
    const { fac, address, textPointer = 0 } = this.#layout
    const whole = () => Math.floor(toNumber(this.#fac))
    const putInteger = (value: number) => this.#write(fac + 1, bytesOf(value >>> 0).slice(1))
    const print = (at: number) => {
      this.#write(at, [...Array.from(floatText(this.#fac), (character) => character.charCodeAt(0)), 0])
      cpu.a = textBuffer & 0xff
      cpu.y = cpu.result = textBuffer >> 8
    }
    const textAt = (at: number, length: number) => String.fromCharCode(...this.#read(at, length))
    /** The mantissa as it stands, with the exponent in X. A clear carry negates it. */
    const floatMantissa = (bytes: number) => {
      const mantissa = mantissaOf([...this.#read(fac + 1, bytes), 0, 0, 0].slice(0, 5))
      const negative = !cpu.carry
      this.#fac = normalised({
        exponent: cpu.x,
        mantissa: negative ? (2 ** 40 - mantissa) % 2 ** 40 : mantissa,
        negative,
      })
    }
    return {
      GIVAYF: () => (this.#fac = fromNumber(signedWord((cpu.a << 8) | cpu.y))),
      FLOAT: () => (this.#fac = fromNumber(signedByte(cpu.a))),
      FLOATS: () => {
        cpu.carry = +(this.#machine.peek(fac + 1) < 0x80)
        floatMantissa(2)
      },
      FLOATC: () => floatMantissa(2),
      FLOATB: () => floatMantissa(4),
      QINT: () => putInteger(whole()),
      AYINT: () => {
        if (this.#fac.exponent > bias + 15 && compare(this.#fac, fromNumber(-0x8000)) !== 0)
          throw new BasicError(Fault.illegalQuantity)
        putInteger(whole())
      },
      GETADR: () => {
        const value = whole()
        if (value < 0 || value > 0xffff) throw new BasicError(Fault.illegalQuantity)
        putInteger(value)
        cpu.a = value >> 8
        cpu.y = cpu.result = value & 0xff
        this.#write(address, [cpu.y, cpu.a])
      },
      FOUT: () => print(textBuffer),
      FOUTC: () => print(textBuffer - 1 + cpu.y),
      VAL_1: () => (this.#fac = readFloat(textAt(cpu.x | (cpu.y << 8), cpu.a)).value),
      FIN: () => {
        const [low, high] = this.#read(textPointer, 2)
        const start = low | (high << 8)
        const { value, length } = readFloat(textAt(start, longestText))
        this.#fac = value
        this.#write(textPointer, [start + length, (start + length) >> 8])
      },
    }
  }

  #operations() {
    const { cpu } = this.#machine
    const { arg, trustsCaller } = this.#layout
    const right = () => (trustsCaller && (cpu.result & 0xff) === 0 ? zero : this.#fac)
    const signsDiffer = () =>
      trustsCaller ? this.#machine.peek(arg + signsOffset) >= 0x80 : this.#arg.negative !== this.#fac.negative
    const add = () => (this.#fac = sum(this.#arg, right(), signsDiffer()))
    const subtract = () => (this.#fac = sum(this.#arg, negated(this.#fac)))
    const multiply = () => {
      if (right() !== zero) this.#fac = product(this.#arg, this.#fac, signsDiffer())
    }
    const divide = () => (this.#fac = quotient(this.#arg, right(), signsDiffer()))
    const raise = () => {
      const base = toNumber(this.#arg)
      const power = toNumber(rounded(right()))
      this.#fac = fromNumber(base === 0 && power !== 0 ? 0 : base ** power)
    }
    const withOperand = (operation: () => unknown) => () => {
      this.#unpackOperand()
      operation()
    }
    return {
      FADD: withOperand(add),
      FADDT: add,
      FSUB: withOperand(subtract),
      FSUBT: subtract,
      FMULT: withOperand(multiply),
      FMULTT: multiply,
      FDIV: withOperand(divide),
      FDIVT: divide,
      FPWR: () => {
        this.#fac = this.#packedAt(this.#pointer)
        raise()
      },
      FPWRT: raise,
      FINLOG: () => (this.#fac = sum(rounded(this.#fac), fromNumber(signedByte(cpu.a)))),
      FCOMP: () => this.#give(compare(this.#fac, this.#packedAt(this.#pointer))),
      SIGN: () => this.#give(Math.sign(toNumber(this.#fac))),
      POLY: () => (this.#fac = this.#polynomial(rounded(this.#fac))),
      POLYX: () => {
        const x = rounded(this.#fac)
        this.#fac = product(x, this.#polynomial(rounded(product(x, x))))
      },
    }
  }

  #functions() {
    const { cpu } = this.#machine
    const exact = (change: (value: Float) => Float) => () => (this.#fac = change(this.#fac))
    const real = (change: (value: number) => number) => exact((value) => fromNumber(change(toNumber(value))))
    return {
      ZEROFC: exact(() => zero),
      NORMAL: exact(normalised),
      /** It uses up only the first of the eight more bits, so storing the result may round it again. */
      ROUND: exact((value) => {
        const result = rounded(value)
        return { ...result, mantissa: result.mantissa + ((2 * value.mantissa) % lastPlace) }
      }),
      NEGOP: exact(negated),
      NEGFAC: exact(negated),
      ABS: exact((value) => ({ ...value, negative: false })),
      FADDH: exact((value) => sum(fromNumber(0.5), value)),
      MUL10: exact(timesTen),
      DIV10: exact((value) => ({ ...overTen(value), negative: false })),
      INT: real(Math.floor),
      SGN: real(Math.sign),
      SQR: real(Math.sqrt),
      LOG: real((value) => (value === 0 ? Number.NaN : Math.log(value))),
      EXP: real(Math.exp),
      SIN: real(Math.sin),
      COS: real(Math.cos),
      TAN: real(Math.tan),
      ATN: real(Math.atan),
      RND: () => this.#random(Math.sign(toNumber(this.#fac))),
      RND_0: () => this.#random((cpu.result & 0xff) === 0 ? 0 : cpu.result & 0x8080 ? -1 : 1),
    }
  }

  /** A positive `sign` steps the seed, a negative one makes a seed of FAC, and 0 makes one of the registers. */
  #random(sign: number): void {
    const { cpu } = this.#machine
    const { seed } = this.#layout
    const source = sign < 0 ? this.#fac : sum(randomStep, product(randomFactor, this.#packedAt(seed)))
    const [first, second, third, fourth] = bytesOf(source.mantissa)
    const mixed = sign === 0 ? [cpu.a ^ fourth, cpu.x ^ third, cpu.y ^ second, first] : [fourth, third, second, first]
    this.#fac = normalised({ exponent: bias, mantissa: mantissaOf([...mixed, source.exponent]), negative: false })
    this.#store(seed)
  }

  /** The table at A and Y has the degree, and then the coefficients from the highest. */
  #polynomial(x: Float): Float {
    const table = this.#pointer
    const coefficient = (index: number) => this.#packedAt(table + 1 + packedSize * index)
    let total = sum(coefficient(1), product(coefficient(0), x))
    for (let index = 2; index <= this.#machine.peek(table); index++) total = sum(coefficient(index), product(x, total))
    return total
  }

  #unpackOperand(): void {
    const { arg, fac } = this.#layout
    const operand = this.#packedAt(this.#pointer)
    this.#put(arg, operand)
    this.#write(arg + signsOffset, [operand.negative === this.#fac.negative ? 0 : 0xff])
    this.#machine.cpu.y = 0
    this.#give(this.#machine.peek(fac))
  }

  /** Rounds FAC, and packs it: the sign takes the place of the mantissa's first bit. */
  #store(address: number): void {
    const value = rounded(this.#fac)
    const [first, ...rest] = bytesOf(value.mantissa).slice(0, -1)
    this.#fac = value
    this.#write(address, [value.exponent, (first & 0x7f) | (value.negative ? 0x80 : 0), ...rest])
  }

  #packedAt(address: number): Float {
    const [exponent, first, ...rest] = this.#read(address, packedSize)
    return { exponent, mantissa: mantissaOf([first | 0x80, ...rest, 0]), negative: first >= 0x80 }
  }

  #unpackedAt(address: number, extra: number): Float {
    const [exponent, ...bytes] = this.#read(address, packedSize)
    return {
      exponent,
      mantissa: mantissaOf([...bytes, extra]),
      negative: this.#machine.peek(address + signOffset) >= 0x80,
    }
  }

  #put(address: number, { exponent, mantissa, negative }: Float): void {
    this.#write(address, [exponent, ...bytesOf(mantissa).slice(0, -1), negative ? 0xff : 0])
  }

  get #arg(): Float {
    return this.#unpackedAt(this.#layout.arg, 0)
  }

  get #fac(): Float {
    const { fac, arg } = this.#layout
    return this.#unpackedAt(fac, this.#machine.peek(arg + extraOffset))
  }

  /** Leaves the exponent in A and the flags, as the operations that take ARG want it. */
  set #fac(value: Float) {
    const { fac, arg } = this.#layout
    this.#put(fac, value)
    this.#write(arg + extraOffset, [value.mantissa % lastPlace])
    this.#give(value.exponent)
  }

  get #pointer(): number {
    return this.#machine.cpu.a | (this.#machine.cpu.y << 8)
  }

  #give(value: number): void {
    this.#machine.cpu.a = this.#machine.cpu.result = value & 0xff
  }

  #read(address: number, length: number): number[] {
    return Array.from({ length }, (_, offset) => this.#machine.peek((address + offset) & 0xffff))
  }

  #write(address: number, bytes: readonly number[]): void {
    for (const [offset, byte] of bytes.entries()) this.#machine.write((address + offset) & 0xffff, byte & 0xff)
  }
}
