/** What ca65 has gained since 2.19, for which Debian's is no oracle. */
import { expect, test } from 'vitest'
import { targets } from '../platforms/table.ts'
import { Diagnostics } from '../source/diagnostics.ts'
import { memoryFiles } from '../source/files.ts'
import { sourceOf } from '../source/source-file.ts'
import { assemble } from './assemble.ts'

function run(lines) {
  const diagnostics = new Diagnostics()
  const source = sourceOf('a.s', lines.replaceAll(' / ', '\n'))
  const { sections } = assemble(source, { files: memoryFiles({}), target: targets.get('c64') }, diagnostics)
  return diagnostics.list[0]?.message ?? Buffer.from(sections[0].bytes).toString('hex')
}

test.for([
  ['@: bne @- / beq @> / : bcc :<', 'd0fef00090fe'],
  ['.org $300 / bar = 1 / lda later::bar / .scope later / bar: .endscope', 'ad0303'],
  [
    '.proc one / lda #::two::three::four / .endproc / .scope two / .scope three / four = 4 / .endscope / .endscope',
    'a904',
  ],
  [".feature string_escapes / .byte '\\n', '\\x01'", '0d01'],
  ['.macro unused / nop .endmacro / .endmacro / rts', '60'],
  ['.pwc02 / .ifpwc02 / wai / .endif / .byte .cap(cpu_has_stz, CPU_HAS_BRA8), .cpu = CPU_W65C02', 'cb0101'],
  ['.if .cpu .bitand CPU_ISET_65SC02 / brk / .endif / .byte .cap(cpu_has_ina), CPU_6502 / CPU_6502 = 9', '0009'],
  ['.p816 / cop / cop #1 / wdm #2 / pea #$304 / pei 5', '0202014202f40403d405'],
  ['.p816 / .smart / .feature long_jsr_jmp_rts - / .proc distant: far / rts / .endproc', '60'],
  ['.pdtv / sac #1 / sir #2 / bra * / lax 3', '3201420212fea703'],
  ['.pce02 / lda (1),z / sta (2,sp),y / lbra * / phw #$304 / neg', 'b201820283fefff4040342'],
  ['.p45gs02 / map / lda [1],z / ldq 2 / stq [3]', '5ceab2014242a5024242ea9203'],
  ['.pm740 / jsr $FF01 / jsr (2) / ldm 3, #4 / seb1 a / clb0 5', '220102023c03042b1f05'],
])('%s', ([lines, bytes]) => expect(run(lines)).toBe(bytes))

test.for([
  [
    '.scope one / here: jmp two::here / .endscope / .scope two / here: .endscope',
    "there is no scope 'two'; one that is defined further on needs its full name, from ::",
  ],
  ['jmp ($10FF)', 'this vector crosses a page, so the 6502 reads its high byte from the wrong address'],
  ['lda 1,s', "'lda' cannot take offset,s on the 6502"],
  ['.p816 / .smart / .import bits / rep #<bits', 'this value is not known yet, so .smart cannot follow it'],
])('%s is explained', ([lines, message]) => expect(run(lines)).toBe(message))
