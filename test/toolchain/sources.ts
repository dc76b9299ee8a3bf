/** Assembly that both assemblers must turn into the same bytes. */
import fc from 'fast-check'
import { cpus } from '../../packages/core/src/isa/cpus.ts'
import { generatedProgram } from './generated-program.ts'

const operands = {
  implied: '',
  accumulator: 'a',
  immediate: '#$12',
  zeroPage: '$12',
  zeroPageX: '$12,x',
  zeroPageY: '$12,y',
  absolute: '$1234',
  absoluteX: '$1234,x',
  absoluteY: '$1234,y',
  indirect: '($1234)',
  indirectX: '($12,x)',
  indirectY: '($12),y',
  relative: '*-5',
  zeroPageIndirect: '($12)',
  absoluteIndirectX: '($1234,x)',
  zeroPageRelative: '$12,*+9',
  ...{ long: '$123456', longX: '$123456,x', indirectLong: '[$12]', indirectLongY: '[$12],y', stack: '1,s' },
  ...{ absoluteIndirectLong: '[$1234]', stackIndirectY: '(1,s),y', immediateA: '#1', immediateIndex: '#1' },
  ...{ relativeLong: '*+300', relativeWord: '*+300', blockMove: '$123456,#7', indirectZ: '($12),z' },
  ...{
    immediateWord: '#$1234',
    transfer: '1,2,$345',
    register: 'r3',
    registerIndirect: '@r15',
    registerWord: 'r1,$1234',
  },
  ...{ maskZeroPage: '#1,2', maskAbsolute: '#1,$234', maskZeroPageX: '#1,2,x', maskAbsoluteX: '#1,$234,x' },
}

function everyInstruction(cpu: string): string {
  const lines = [...cpus.get(cpu).instructions].flatMap(([mnemonic, encodings]) =>
    Object.keys(encodings).map((mode) => `${mnemonic} ${operands[mode]}`),
  )
  // cc65 2.19 lacks these, or checks their operands.
  const lacking = /^(brk #|(wai|stp) $|cop( #| $)|wdm|pea #|pei \$|tma #)/
  return `.setcpu "${cpu}"\n${lines.filter((line) => !lacking.test(line)).join('\n')}\n${cpu === '65816' ? '' : '.word .cpu'}`
}

const numbers = fc.oneof(fc.nat(9), fc.nat(300), fc.nat(0xffff)).map(String)
const names = fc.constantFrom('early', 'late', 'small', 'big', 'later', 'zero', '*', '(late-early)')
const operators = fc.constantFrom(...'+ - * & | ^ = <> < > <= >= && || .xor .bitand'.split(' '))

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(numbers, names),
    fc.tuple(tie('expression'), operators, tie('expression'), operators, numbers).map((parts) => parts.join(' ')),
    fc
      .tuple(tie('expression'), fc.constantFrom('/ 3', '.mod 7', '<< 2', '& $7FFF >> 3'))
      .map((parts) => parts.join(' ')),
    fc
      .tuple(fc.constantFrom('<', '>', '^', '-', '~', '.loword', '.hibyte'), tie('expression'))
      .map(([a, b]) => `${a}(${b})`),
  ),
}))

function generated(seed: number): string {
  const lines = fc.sample(expression, { seed, numRuns: 400 }).map((it) => `.word .loword(${it})\nlda <(${it}),x`)
  return `small = 7\nbig = $1234\n.zeropage\nzero: .res 1\n.code\nearly:\n${lines.join('\n')}\nlate:\nlater = 9`
}

export const sources: Record<string, string> = {
  ...Object.fromEntries(
    ['6502', '6502X', '65SC02', '65C02', '65816', 'HUC6280', 'SWEET16'].map((cpu) => [
      `the ${cpu}'s instructions`,
      everyInstruction(cpu),
    ]),
  ),
  'generated expressions': generated(65),
  ...Object.fromEntries(
    [1, 2, 3].map((seed) => [`generated program ${seed}`, generatedProgram(seed, seed === 3 ? '65816' : '65C02')]),
  ),
  "the 65816's register widths, far calls and banks": `
    .p816
    .smart
    .segment "DATA"
    .code
    rep #$30
    lda #1
    ldx #2
    sep #$10
    ldy #3
    .word .asize, .isize
    .a8
    .i16
    bit #4
    cpx #5
    wdm 6
    .proc distant: far
      jsr $123456
      jmp $123456
      rts
    .endproc
    near: lda f:near
    lda near,x
    lda f:$12
    jsl near
    mvn near, $7E0000
    .addr near, $123456
    per near
    rts`,
  'constants that are worked out from labels': `
    .zeropage
    low: .res 3
    high: .res 1
    .code
    from: nop
    to: nop
    span = to - from
    gap = high - low
    lda span | 5
    lda 5 | span
    lda 256 - gap
    lda 300 / gap
    lda .loword(gap)
    lda low + (from - from)
    lda low + from - from
    lda gap - -1
    page = soon & $FF00
    soon = $20
    lda page,x`,
  'an import in a zero-page segment': `
    .zeropage
    .global pointer
    .code
    lda pointer
    pointer = 5`,
  "the Atari's screen codes": '.macpack atari\n.repeat 256, code\nscrcode code\n.endrepeat',
  "the Apple's screen codes": '.macpack apple2\n.repeat 128, code\nscrcode code\n.endrepeat',
  'the character map': `
    .feature string_escapes
    .byte "${Array.from({ length: 256 }, (_, code) => `\\x${code.toString(16).padStart(2, '0')}`).join('')}"
    .byte 'a', .strat("Zz", 1), "\\n\\t\\\\\\""
    .charmap $41, 1
    .asciiz "ABA", "b"`,
  'the choice of address size': `
    small = $10
    .globalzp declared
    .zeropage
    pointer: .res 2
    .code
    lda pointer+1
    lda pointer+small
    lda small+$100
    lda a:small
    lda z:ahead
    lda ahead
    lda <ahead
    lda <ahead+1
    lda pointer+ahead
    lda pointer & $FF
    lda * & $FF
    lda pointer*2
    lda declared,x
    stx ahead,y
    lda pointer,y
    alias = pointer+1
    lda alias
    base: .res 3
    length = * - base
    lda length,x
    lda * - base
    lda pointer + length
    unknown = ahead+1
    lda unknown
    .proc outer
      lda small
      lda pointer+1
      sta $D800 + 40 * small,x
      lda small + 300
      lda pointer | $100
      .scope
        lda small,x
        lda ahead
        lda ::pointer
      .endscope
    .endproc
    ahead = $20
    declared = $30
    lda unknown`,
  'scopes and labels': `
    value = 1
    .proc first
      lda #value
      value = 2
    loop: bne @next
    @next: beq :+
      bcc :++
    : bcs :-
    : jmp second
      .proc inner
        jmp loop
      .endproc
    .endproc
    second: bne @next
    @next: .word first::loop, first::inner, first::value, ::value
    table: .byte 1, 2, 3
    .byte .sizeof(first), .sizeof(first::inner), .sizeof(table), .def(second), .def(none), .ref(table), .const(table)
    .res table - second, $EA
    .dbyt table, $1234
    .faraddr table
    .dword $FFFFFFFF, table << 8
    .lobytes table, 300
    .hibytes table, 300
    .bankbytes $123456`,
  'macros and token functions': `
    .macro load arg, unused
      .local skip
      .if .match(.left(1, {arg}), #)
        lda #<(.right(.tcount({arg})-1, {arg}))
      .elseif .xmatch({.mid(2, 1, {arg})}, x)
        lda arg
        .exitmacro
      .else
        bne skip
      .endif
    skip: .byte .paramcount, .blank(unused)
    .endmacro
    load #$1234
    load {$12,x}
    load 3,
    load 3, 4
    .macro count n
      .if n > 0
        count n-1
        .byte n
      .endif
    .endmacro
    count 4
    .define TWICE(v) v, v
    .define LIST 1, 2
    .byte TWICE 7
    .byte LIST, 3
    .undefine LIST
    LIST = 9
    total .set 0
    .repeat 3, row
      .repeat 2, column
        total .set total + row * column
        .ident(.sprintf("cell_%d_%02X", row, column)): .byte total
      .endrepeat
    .endrepeat
    .word cell_2_01
    .byte .concat("a", .string(LIST), .string(4 + 4)), .sprintf("%s|%5d|%c|%%|%x", "ab", -3, 65, 255), .strlen("four")
    .ifdef none
      .if garbage
      .else
      .endif
    .elseif .definedmacro(load) && .ismnemonic(lda)
      .byte .min(3, 4), .max(3, 4), !0 && 0
    .endif`,
  'structs and enums': `
    .struct Point
      across .word
      down .word
    .endstruct
    .struct Shape
      kind .byte 3
      corner .tag Point
      .union
        radius .dword
        side .res 2
      .endunion
      .if 1
      last .addr
      .endif
    .endstruct
    .enum Colour
      black
      red = 2
      cyan
    .endenum
    .enum
      minus = -1
      nought
    .endenum
    .byte .sizeof(Shape), Shape::side, Shape::last, .sizeof(Shape::corner), Colour::cyan, nought
    here: .tag Shape
    lda here + Shape::corner + Point::down`,
  'origins, alignment and segments': `
    .byte 1
    .align 4, $FF
    .org $C003
    fixed: jmp fixed
    .align 8
    .pushseg
    .data
    .word *
    .popseg
    .word *
    .reloc
    .word *
    .org $80
    low: lda low
    .assert * = $82, error, "misplaced"`,
  'the macro packages': `
    .macpack generic
    .macpack longbranch
    .macpack cbm
    .macpack cpu
    back: add #1
    sub 2,x
    bgt back
    ble back
    jeq back
    jcc ahead
    .res 130
    jmi back
    ahead: jne $1000
    .repeat 256, code
      scrcode code
    .endrepeat
    scrcode "Hello, @", 'z', 13
    .word CPU_6502, CPU_65C02, CPU_65816, CPU_HUC6280, CPU_ISET_65SC02, CPU_SWEET16, .version`,
  features: `
.feature labels_without_colons, pc_assignment, loose_char_term, c_comments, dollar_is_pc, force_range
.feature at_in_identifiers, leading_dot_in_identifiers, underline_in_numbers, missing_char_term
.linecont +
* = $2000
start lda #"a" /* a comment */
.mine@ jmp $
  lda #-1
  lda #'b
  .word start, .mine@, \\
    %1010_0101, 0FFh
.localchar '?'
?cheap: bne ?cheap
.case -
Mixed = 3
  .byte MIXED`,
}
