/** A seeded program that mixes scopes, macros, labels of every kind, segments and all the usual addressing modes. */
import fc from 'fast-check'

const routines = 40

const address = fc.oneof(
  fc.constantFrom('pointer', 'pointer+1', 'SMALL', '::SMALL*2', 'BIG+SMALL', 'LATER', 'Actor::speed', '<LATER'),
  fc
    .tuple(fc.constantFrom('table', 'routine'), fc.nat(routines - 1), fc.nat(300))
    .map(([stem, index, offset]) => `${stem}${index}+${offset}`),
  fc.nat(0x200).map(String),
)

const joined = (...parts) =>
  fc.tuple(...parts.map((it) => (Array.isArray(it) ? fc.constantFrom(...it) : it))).map((words) => words.join(''))

const statement = fc.oneof(
  { weight: 4, arbitrary: joined(['lda ', 'sta ', 'adc ', 'cmp ', 'EOR '], ['', '', 'a:'], address, ['', ',x', ',y']) },
  joined(['inc ', 'asl ', 'stz ', 'ldy '], address, ['', ',x']),
  joined(['lda #', 'ldx #'], ['<', '>', '.lobyte'], ['('], address, [')']),
  joined(['ora ', 'sta '], ['(pointer),y', '(pointer,x)', '(pointer)', '(SMALL+2),y']),
  joined(['copy {'], address, [',x}, ', '}, '], address),
  joined(['jsr routine', 'jmp routine', '.addr table'], fc.nat(routines - 1).map(String)),
  joined(['.repeat '], fc.nat(3).map(String), [', turn\n.byte turn * SMALL, "Ab"\n.endrepeat']),
  joined(['.if ::SMALL > '], fc.nat(30).map(String), ['\ninx\n.else\ndey\ndey\n.endif']),
  fc.constantFrom(
    'beq done',
    ':\nbcs :-\nbmi :+\nnop\n:',
    'jeq top',
    'bne top',
    '.scope\n@near: dex\nbne @near\n.endscope',
    'jcc done',
    'asl',
    'phx',
    '.res 2',
    '.word * - top',
  ),
)

export function generatedProgram(seed: number, cpu: string): string {
  const bodies = fc.sample(fc.array(statement, { minLength: 4, maxLength: 10 }), { seed, numRuns: routines })
  const procedures = bodies.map(
    (body, index) => `
      .code
      .proc routine${index}
      top:
      ${body.join('\n')}
      done: rts
      .endproc
      .data
      table${index}: .word routine${index}::done, .sizeof(routine${index})`,
  )
  return `
    .setcpu "${cpu}"
    .macpack longbranch
    SMALL = 14
    BIG = $C000
    .struct Actor
      place .word 2
      speed .byte
    .endstruct
    .macro copy from, to
      .local skip
      lda from
      beq skip
      sta to
      skip:
    .endmacro
    .zeropage
    pointer: .res 2
    ${procedures.join('')}
    LATER = $80`
}
