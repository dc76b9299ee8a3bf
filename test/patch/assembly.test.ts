import { describe, expect, test } from 'vitest'
import { Live } from './live.ts'
import { add, loopingAssembly as looping, out, padding, wait, withConfig } from './programs.ts'

describe('assembly', () => {
  test('a main loop grows, and its data stays', () => {
    const live = new Live(looping(add(1))).patch(['main.s', 'inc ticks', `${padding()}inc ticks\n${add(4)}`])
    expect(live.rate(out)).toBe(5)
    expect(live.byte('ticks')).toBeGreaterThan(112)
  })

  test('an edit that moves no instruction is written in place', () => {
    const live = new Live(looping(add(1)))
    const before = live.address('loop')
    expect(live.patch(['main.s', 'adc #1', 'adc #9']).rate(out)).toBe(9)
    expect(live.address('loop')).toBe(before)
  })

  test('code falls through from one label into the next', () => {
    const live = new Live(looping('jsr first\njsr second', `first: ${add(1)}second: ${add(10)}rts`))
    expect(live.rate(out)).toBe(21)
    expect(live.patch(['main.s', 'first: ', `first: ${add(100)}`]).rate(out)).toBe(121)
  })

  test('self-modified operands keep their present values, even with code put in before them', () => {
    const body = 'count: nop\nlda #0\nsta $c002\ninc count+2\nfetch: lda table\nsta $c003\ninc fetch+1'
    const live = new Live(looping(body, '.align 256\ntable: .repeat 200, i\n.byte i\n.endrepeat'))
    const [count, fetched] = [live.byte(0xc002), live.byte(0xc003)]
    live.patch(['main.s', 'count: nop', `${padding()}count: nop\nclc`], ['main.s', 'count+2', 'count+3']).run(5)
    expect(live.byte(0xc002) - count).toBeGreaterThanOrEqual(4)
    expect(live.byte(0xc003) - fetched).toBe(live.byte(0xc002) - count)
    expect(live.address('table') % 256).toBe(0)
  })

  test('a chain of raster handlers is edited while it runs', () => {
    const vector = (name, line) => `lda #<${name}\nsta $314\nlda #>${name}\nsta $315\nlda #${line}\nsta $d012\n`
    const handler = (name, next, line) => `${name}: asl $d019\n${add(1)}${vector(next, line)}jmp $ea81\n`
    const setUp = `lda #$7f\nsta $dc0d\nlda $dc0d\nlda #$1b\nsta $d011\n${vector('top', 60)}lda #1\nsta $d01a\ncli`
    const live = new Live(looping('', handler('top', 'bottom', 150) + handler('bottom', 'top', 60), setUp))
    expect(live.rate(out)).toBe(2)
    for (const rate of [5, 8]) expect(live.patch(['main.s', 'top: ', `top: ${add(3)}`]).rate(out)).toBe(rate)
  })

  test('a handler that outlives its program is patched', () => {
    const source = `sei\nlda #<irq\nsta $314\nlda #>irq\nsta $315\ncli\nrts\nirq: lda #1\nsta $c000\njmp $ea31`
    const live = new Live({ 'main.s': source }).patch(['main.s', 'lda #1\n', `${padding()}lda #2\n`])
    expect(live.run(3).byte(out)).toBe(2)
  })

  test('code under .org grows where it is', () => {
    const live = new Live({ 'main.s': `.org $1000\n${looping(add(1))['main.s'].replace('.segment "DATA"', '')}` })
    expect(live.patch(['main.s', 'inc ticks', `${padding()}inc ticks\n${add(2)}`]).rate(out)).toBe(3)
    expect(live.byte('ticks')).toBeGreaterThan(112)
  })

  test('a constant in an include file changes', () => {
    const live = new Live({ ...looping(`.include "tuning.inc"\n${add('SPEED')}`), 'tuning.inc': 'SPEED = 2' })
    expect(live.patch(['tuning.inc', '2', '6']).rate(out)).toBe(6)
  })

  test('a variable is added in front of others, and a zero-page pointer follows what it points to', () => {
    const rest = '.zeropage\npointer: .res 2\n.bss\n;new\ncounter: .res 1\n'
    const setUp = 'lda #<counter\nsta pointer\nlda #>counter\nsta pointer+1\nlda #50\nsta counter'
    const sources = looping('ldy #0\nlda (pointer),y\nclc\nadc #1\nsta (pointer),y', '', setUp)
    const live = new Live({ 'main.s': `${rest}.code\n${sources['main.s']}` })
      .patch(['main.s', ';new', 'buffer: .res 9'])
      .run(5)
    expect(live.byte('counter') - 50).toBe(live.byte('ticks') - 100)
  })

  test('an included binary in a pinned segment is rewritten there, and may grow', () => {
    const sources = { ...looping('', '.segment "SPRITES"\n.incbin "ship.bin"'), 'ship.bin': Uint8Array.of(1, 2, 3) }
    const live = withConfig(sources, 'SPRITES: type = ro, load = MAIN, start = $2000;')
    live.patch(['ship.bin', Uint8Array.of(9, 8, 7, 6, 5)])
    expect([...live.machine.ram.subarray(0x2000, 0x2005)]).toEqual([9, 8, 7, 6, 5])
  })

  test('code that was copied under the KERNAL is patched where it runs and where it was loaded', () => {
    const copy =
      '.import __HIGH_LOAD__, __HIGH_RUN__, __HIGH_SIZE__\nldx #<__HIGH_SIZE__\n: lda __HIGH_LOAD__-1,x\nsta __HIGH_RUN__-1,x\ndex\nbne :-'
    const sources = looping(
      'lda #$35\nsta 1\njsr hidden\nlda #$37\nsta 1\n;again',
      `.segment "HIGH"\nhidden: ${add(1)}rts`,
      copy,
    )
    const live = withConfig(
      sources,
      'HIGH: type = ro, load = MAIN, run = UNDER, define = yes;',
      'UNDER: start = $e000, size = $1000, file = "";',
    )
    expect(live.patch(['main.s', 'hidden: ', `hidden: ${add(6)}`]).rate(out)).toBe(7)
    expect(live.address('hidden')).toBe(0xe000)
    expect(live.patch(['main.s', ';again', copy.replace(/^.*\n/, '')]).rate(out)).toBe(7)
  })

  test('code in cartridge banks is patched in the ROM, while another bank is selected', () => {
    const cfg = `MEMORY {
      RAM: start = $0200, size = $7e00, file = "";
      FIRST: start = $8000, size = $2000, fill = yes; SECOND: start = $8000, size = $2000, fill = yes; }
    SEGMENTS { CODE: load = FIRST; DATA: load = FIRST, run = RAM, define = yes; FAR: load = SECOND; }`
    const source = `.import __DATA_LOAD__, __DATA_RUN__, __DATA_SIZE__
      .addr start, start\n.byte $c3, $c2, $cd, $38, $30
      start: ldx #<__DATA_SIZE__\n: lda __DATA_LOAD__-1,x\nsta __DATA_RUN__-1,x\ndex\nbne :-
      loop: jsr far_call\ninc ticks\n;near\njmp loop
      .data\nticks: .byte 100\nfar_call: lda #1\nsta $de00\njsr far\nlda #0\nsta $de00\nrts
      .segment "FAR"\nfar: jsr wait\n${add(1)}rts\n${wait}`
    const live = new Live({ 'main.s': source, 'game.cfg': cfg }, { cfg: 'game.cfg', format: 'crt' })
    expect([live.rate(out), live.machine.cartridge.bank]).toEqual([1, 1])
    live.patch(
      ['main.s', 'far: ', `far: ${padding()}${add(2)}`],
      ['main.s', ';near', add(10)],
      ['main.s', 'loop: ', `${padding()}loop: `],
    )
    expect(live.rate(out)).toBe(13)
    expect(live.byte('ticks')).toBeGreaterThan(118)
  })

  test('a segment that the cfg moves takes its data, and the sprite pointer to it, along', () => {
    const sources = looping('inc shape', '.segment "SPRITES"\nshape: .byte 1', 'lda #<(shape / 64)\nsta $07f8')
    const live = withConfig(sources, 'SPRITES: type = rw, load = MAIN, start = $2000;')
    live.patch(['game.cfg', '$2000', '$3000'])
    expect([live.byte(0x7f8), live.byte(0x3000)]).toEqual([0xc0, live.byte('ticks') - 99])
  })

  test('a cfg that says something else and lays out the same changes nothing', () => {
    const live = withConfig(looping(add(1)), '')
    const edit = ['game.cfg', '    BSS:', '    SPARE: type = rw, load = MAIN, optional = yes;\n    BSS:']
    expect(live.save(edit)).toEqual({ kind: 'patched', changed: [] })
  })

  test('code that aligns something in the first segment is still reached from the BASIC line', () => {
    const live = withConfig(looping(add(1), '.align 256\ntable: .byte 1'), '')
    expect([live.address('table') % 256, live.rate(out)]).toEqual([0, 1])
  })

  test('an edit to start-up code that has run is refused', () => {
    const live = new Live({
      'main.c': '#pragma link("setup.s")\nint main(void) { for (;;); }',
      'setup.s': '.constructor setup\n.segment "ONCE"\nsetup: lda #1\nsta $d020\nrts',
    })
    expect(live.save(['setup.s', '#1', '#2'])).toEqual({
      kind: 'refused',
      reason: 'start-up code that has already run has changed (segment ONCE of setup.s)',
    })
  })

  test('C that an assembly loop calls is patched, and so is the loop', () => {
    const live = new Live({
      'main.c':
        '#pragma link("loop.s")\nvoid run(void); void step(void) { *(unsigned *)0xc000 += 1; }\nint main(void) { run(); return 0; }',
      'loop.s': `.export _run\n.import _step\n_run: jsr wait\njsr _step\njmp _run\n${wait}`,
    })
    expect(live.patch(['main.c', '+= 1', '+= 300']).rate(out)).toBe(300)
    expect(live.patch(['loop.s', 'jsr _step', 'jsr _step\njsr _step']).rate(out)).toBe(600)
  })
})
