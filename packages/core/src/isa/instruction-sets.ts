/** The NMOS 6502's instructions, and those that each of its relatives adds. */
import { type Mode, opcodes } from './opcodes.ts'

export type CpuMode =
  | Mode
  | ('zeroPageIndirect' | 'absoluteIndirectX' | 'zeroPageRelative')
  /** The 65816's. An immediate is as wide as the accumulator, or as the index registers. */
  | ('long' | 'longX' | 'indirectLong' | 'indirectLongY' | 'absoluteIndirectLong' | 'stack' | 'stackIndirectY')
  | ('immediateA' | 'immediateIndex' | 'relativeLong' | 'blockMove')
  /** The 65CE02's. Its word branches count from their own last byte. */
  | ('indirectZ' | 'indirectLongZ' | 'immediateWord' | 'relativeWord')
  /** The HuC6280's block transfers, and its `tst #mask, address`. */
  | ('transfer' | 'maskZeroPage' | 'maskAbsolute' | 'maskZeroPageX' | 'maskAbsoluteX')
  /** The M740's. The special page is the last. */
  | ('accumulatorRelative' | 'zeroPageImmediate' | 'specialPage')
  /** SWEET16's, with the register's number in the opcode. */
  | ('register' | 'registerIndirect' | 'registerWord')

/** A code above 255 has prefix bytes, which come first. */
export type Row = readonly [mnemonic: string, mode: CpuMode, code: number]

/** Each text is mnemonics, each followed by its code in hexadecimal. */
function rows(byMode: Partial<Record<CpuMode, string>>): Row[] {
  return Object.entries(byMode).flatMap(([mode, text]) =>
    [...text.matchAll(/(\w+) (\w+)/g)].map(([, name, code]): Row => [name, mode as CpuMode, Number.parseInt(code, 16)]),
  )
}

/** These eight have the same modes. The top three bits of an opcode choose among them. */
const arithmetic = ['ora', 'and', 'eor', 'adc', 'sta', 'lda', 'cmp', 'sbc']
const eachArithmetic = (mode: CpuMode, first: number) =>
  arithmetic.map((name, at): Row => [name, mode, first + 32 * at])

const eachBit = (stem: string, mode: CpuMode, first: number, step: number) =>
  Array.from({ length: 8 }, (_, bit): Row => [stem + bit, mode, first + step * bit])

const fromTable = (documented: boolean) =>
  opcodes.filter((it) => it.documented === documented).map((it): Row => [it.mnemonic, it.mode, it.code])

export const nmos = [...fromTable(true), ...rows({ immediate: 'brk 00' })]
export const undocumented = fromTable(false)

export const dtv = [
  ...undocumented.filter(([name]) => 'nop anc rla rra alr arr axs lax las shx shy'.includes(name)),
  ...rows({ relative: 'bra 12', immediate: 'sac 32, sir 42' }),
]

export const cmos = [
  ...eachArithmetic('zeroPageIndirect', 0x12),
  ...rows({
    implied: 'ina 1a, dea 3a, phy 5a, ply 7a, phx da, plx fa',
    accumulator: 'inc 1a, dec 3a',
    immediate: 'bit 89',
    zeroPage: 'tsb 04, trb 14, stz 64',
    zeroPageX: 'bit 34, stz 74',
    absolute: 'tsb 0c, trb 1c, stz 9c',
    absoluteX: 'bit 3c, stz 9e',
    absoluteIndirectX: 'jmp 7c',
    relative: 'bra 80',
  }),
]

export const rockwell = [
  ...eachBit('rmb', 'zeroPage', 0x07, 16),
  ...eachBit('smb', 'zeroPage', 0x87, 16),
  ...eachBit('bbr', 'zeroPageRelative', 0x0f, 16),
  ...eachBit('bbs', 'zeroPageRelative', 0x8f, 16),
]

export const wdc = rows({ implied: 'wai cb, stp db' })

export const w65816 = [
  ...eachArithmetic('stack', 0x03),
  ...eachArithmetic('indirectLong', 0x07),
  ...eachArithmetic('immediateA', 0x09).filter(([name]) => name !== 'sta'),
  ...eachArithmetic('long', 0x0f),
  ...eachArithmetic('stackIndirectY', 0x13),
  ...eachArithmetic('indirectLongY', 0x17),
  ...eachArithmetic('longX', 0x1f),
  ...rows({
    implied: `phd 0b, tcs 1b, tas 1b, pld 2b, tsc 3b, tsa 3b, phk 4b, tcd 5b, tad 5b, rtl 6b, tdc 7b, tda 7b,
      phb 8b, txy 9b, plb ab, tyx bb, xba eb, swa eb, xce fb, cop 02`,
    immediate: 'cop 02, wdm 42, rep c2, sep e2',
    immediateA: 'bit 89',
    immediateIndex: 'ldy a0, ldx a2, cpy c0, cpx e0',
    immediateWord: 'pea f4',
    zeroPage: 'pei d4',
    zeroPageIndirect: 'pei d4',
    absolute: 'pea f4',
    long: 'jsl 22, jsr 22, jml 5c, jmp 5c',
    indirect: 'jml dc',
    absoluteIndirectLong: 'jml dc, jmp dc',
    absoluteIndirectX: 'jsr fc',
    relativeLong: 'per 62, brl 82',
    blockMove: 'mvp 44, mvn 54',
  }),
]

/** It has a Z register, which indexes what the 65C02 writes as `(address)`. */
export const ce02 = [
  ...cmos.map(([name, mode, code]): Row => [name, mode === 'zeroPageIndirect' ? 'indirectZ' : mode, code]),
  ...rows({
    implied: `cle 02, see 03, tsy 0b, inz 1b, tys 2b, dez 3b, taz 4b, tab 5b, aug 5c, tza 6b, tba 7b, phz db, eom ea,
      plz fb`,
    accumulator: 'neg 42, asr 43',
    immediate: 'rtn 62, ldz a3, cpz c2',
    immediateWord: 'phw f4, phd f4',
    zeroPage: 'asr 44, dew c3, cpz d4, inw e3',
    zeroPageX: 'asr 54',
    absolute: 'ldz ab, asw cb, cpz dc, row eb, phw fc, phd fc',
    absoluteX: 'sty 8b, ldz bb',
    absoluteY: 'stx 9b',
    indirect: 'jsr 22',
    absoluteIndirectX: 'jsr 23',
    stackIndirectY: 'sta 82, lda e2',
    relativeWord: 'lbpl 13, lbmi 33, lbvc 53, bsr 63, lbvs 73, lbra 83, lbcc 93, lbcs b3, lbne d3, lbeq f3',
  }),
]

export const csg4510 = rows({ implied: 'map 5c' })

/** NEG NEG before an instruction makes it work on all four registers. NOP before `(address),z` makes the pointer long. */
const quadNames: Record<string, string> = {
  ...Object.fromEntries('adc and asl asr bit cmp eor lsr rol ror sbc'.split(' ').map((name) => [name, `${name}q`])),
  ora: 'orq',
  lda: 'ldq',
  sta: 'stq',
  inc: 'inq',
  dec: 'deq',
}

export const gs02 = [...nmos, ...ce02].flatMap(([name, mode, code]): Row[] => {
  const quad = quadNames[name]
  if (!quad) return []
  if (mode === 'indirectZ') {
    const [near, far] =
      name === 'lda' ? (['indirectZ', 'indirectLongZ'] as const) : (['zeroPageIndirect', 'indirectLong'] as const)
    return [
      [name, 'indirectLongZ', 0xea00 + code],
      [quad, near, 0x424200 + code],
      [quad, far, 0x4242ea00 + code],
    ]
  }
  const isIndexed = (mode === 'zeroPageX' || mode === 'absoluteX') && !arithmetic.includes(name) && name !== 'bit'
  return isIndexed || ['accumulator', 'zeroPage', 'absolute'].includes(mode) ? [[quad, mode, 0x424200 + code]] : []
})

export const huc6280 = rows({
  implied: 'sxy 02, sax 22, say 42, csl 54, cla 62, clx 82, cly c2, csh d4, set f4',
  immediate: 'st0 03, st1 13, st2 23, tma 43, tam 53',
  relative: 'bsr 44',
  transfer: 'tii 73, tdd c3, tin d3, tia e3, tai f3',
  maskZeroPage: 'tst 83',
  maskAbsolute: 'tst 93',
  maskZeroPageX: 'tst a3',
  maskAbsoluteX: 'tst b3',
})

// `tam3` is `tam #8`: one bit for each mapping register.
for (let bit = 0; bit < 8; bit++)
  huc6280.push([`tma${bit}`, 'implied', 0x4300 + 2 ** bit], [`tam${bit}`, 'implied', 0x5300 + 2 ** bit])

export const m740 = [
  ...Object.entries({ bbs: 0x03, bbc: 0x13 }).flatMap(([stem, code]) => [
    ...eachBit(stem, 'accumulatorRelative', code, 32),
    ...eachBit(stem, 'zeroPageRelative', code + 4, 32),
  ]),
  ...Object.entries({ seb: 0x0b, clb: 0x1b }).flatMap(([stem, code]) => [
    ...eachBit(stem, 'accumulator', code, 32),
    ...eachBit(stem, 'zeroPage', code + 4, 32),
  ]),
  ...rows({
    implied: 'clt 12, set 32, stp 42, slw c2, fst e2',
    accumulator: 'inc 1a, dec 3a',
    zeroPage: 'com 44, tst 64, rrf 82',
    zeroPageIndirect: 'jsr 02, jmp b2',
    zeroPageImmediate: 'ldm 3c',
    specialPage: 'jsr 22',
    relative: 'bra 80',
  }),
]

export const sweet16 = rows({
  implied: 'rtn 00, bk 0a, rs 0b',
  relative: 'br 01, bnc 02, bc 03, bp 04, bm 05, bz 06, bnz 07, bm1 08, bnm1 09, bs 0c',
  registerWord: 'set 10',
  register: 'ld 20, st 30, add a0, sub b0, cpr d0, inr e0, dcr f0',
  registerIndirect: 'ld 40, st 50, ldd 60, std 70, pop 80, stp 90, popd c0',
})
