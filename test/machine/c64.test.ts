import { expect, test } from 'vitest'
import { writeCrt } from '../../packages/core/src/formats/crt.ts'
import { C64, Touch } from '../../packages/core/src/platforms/c64/c64.ts'
import { code, firmware, lines, openRoms, runFrames, start } from './support.ts'

/** Mixes the joystick, the keyboard, noise, a timer and the raster into memory, the picture and the sound. */
const busy = `
  lda #$ff | sta $d40f | sta $d414 | sta $d015 | lda #$81 | sta $d412 | lda #15 | sta $d418
  loop: lda $dc00 | adc $cb | adc $d41b | adc $dc04 | adc $d012 | adc $fb | sta $fb
  sta $0400,x | sta $d020 | sta $d001 | inx | jmp loop`

function cartridge(hardware, exrom, game, chips) {
  const bytes = writeCrt({ name: 'TEST', hardware, exrom, game, chips })
  return runFrames(new C64({ roms: firmware, program: { format: 'crt', bytes } }), 2)
}

function rom(source) {
  const bytes = new Uint8Array(0x2000)
  bytes.set(code(`.word main, main | .byte $c3, $c2, $cd, $38, $30 | main: ${source}`, 0x8000))
  return bytes
}

test('a machine starts at the first instruction of its program, in frame 0', () => {
  const machine = start('jmp *')
  expect([machine.cpu.pc, machine.frame, machine.cycle]).toEqual([0xc000, 0, 0])
  expect(runFrames(machine, 3).frame).toBe(3)
})

test('neither peeking nor listening changes what a program computes', () => {
  const watched = start(busy)
  watched.setAudioOutput({ sampleRate: 44100, write() {} })
  watched.runUntil(() => [0xdc0d, 0xdc04, 0xd01e, 0xd41b].some((address) => watched.peek(address) < 0), 50000)
  const plain = start(busy)
  plain.runUntil(() => false, 50000)
  expect(Buffer.compare(watched.ram, plain.ram)).toBe(0)
})

test('the touched pages are those that the CPU or the VIC-II has used', () => {
  const { touchedPages } = runFrames(start('lda $5000 | sta $e000 | lda $b000 | lda #$18 | sta $d018 | jmp *'), 1)
  const { cpu, video } = Touch
  expect([0x50, 0xe0, 0xb0, 0x60, 0x04, 0x27, 0x28].map((page) => touchedPages[page])).toEqual([
    cpu,
    cpu,
    0,
    0,
    video,
    video,
    0,
  ])
})

test('the 6510 port banks ROM, I/O and RAM', () => {
  const machine = start('sei | jmp *')
  machine.ram.fill(0x55, 0xa000, 0xc000).fill(0x55, 0xd000)
  const seen = (port) => {
    machine.poke(1, port)
    return [0xa000, 0xd020, 0xfffc].map((address) => machine.peek(address))
  }
  expect([0x37, 0x36, 0x35, 0x34, 0x33].map(seen)).toEqual([
    [0x94, 0xfe, 0xe2],
    [0x55, 0xfe, 0xe2],
    [0x55, 0xfe, 0x55],
    [0x55, 0x55, 0x55],
    [0x94, firmware.chargen[0x20], 0xe2],
  ])
})

test("CIA 2's timer raises an NMI each time it is acknowledged", () => {
  const machine = start(`lda #<nmi | sta $0318 | lda #>nmi | sta $0319 | lda #<999 | sta $dd04 | lda #>999 | sta $dd05
    lda #$81 | sta $dd0d | lda #$11 | sta $dd0e | jmp *
    nmi: inc $fb | bit $dd0d | rti`)
  machine.runUntil(() => false, 100500)
  expect(machine.peek(0xfb)).toBe(100)
})

test('a latch written in the cycle of an underflow is the value reloaded', () => {
  const machine = start(`sei | lda #5 | sta $dd04 | lda #0 | sta $dd05 | ldy #0
    lda #$11 | sta $dd0e | lda #20 | nop | sta $dd04 | sty $dd0e | jmp *`)
  expect(runFrames(machine, 1).peek(0xdd04)).toBe(15)
})

test('the time of day runs from 11:59:59 AM into the afternoon', () => {
  const machine = start(
    'lda #$81 | sta $dc0e | lda #$11 | sta $dc0b | lda #$59 | sta $dc0a | sta $dc09 | lda #0 | sta $dc08 | jmp *',
  )
  runFrames(machine, 62)
  expect([0xdc0b, 0xdc0a, 0xdc09, 0xdc08].map((address) => machine.peek(address))).toEqual([0x92, 0, 0, 2])
})

test('the SID plays A at 440 Hz, and its envelope settles at the sustain level', () => {
  const machine = start(`lda #<7493 | sta $d40e | lda #>7493 | sta $d40f | lda #$a0 | sta $d414
    lda #15 | sta $d418 | lda #$11 | sta $d412 | jmp *`)
  const samples = []
  runFrames(machine, 5).setAudioOutput({ sampleRate: 44100, write: (block) => samples.push(...block) })
  runFrames(machine, 52)
  const rises = samples.slice(0, 44100).filter((sample, at) => sample >= 0 && samples[at - 1] < 0).length
  expect(Math.abs(rises - 440)).toBeLessThanOrEqual(1)
  expect(machine.peek(0xd41c)).toBe(0xaa)
})

test('the low-pass filter silences a high note, and the high-pass lets it through', () => {
  const peak = (mode) => {
    const machine = start(`lda #$ff | sta $d401 | lda #$f0 | sta $d406 | lda #1 | sta $d417 | lda #4 | sta $d416
      lda #${mode + 15} | sta $d418 | lda #$11 | sta $d404 | jmp *`)
    let loudest = 0
    runFrames(machine, 5).setAudioOutput({ sampleRate: 44100, write: (block) => (loudest = Math.max(...block)) })
    runFrames(machine, 5)
    return loudest
  }
  expect(peak(0x10)).toBeLessThan(0.01)
  expect(peak(0x40)).toBeGreaterThan(0.15)
})

test('a 16K cartridge starts, and covers BASIC', () => {
  const bytes = Uint8Array.from([...rom('lda $a000 | sta $fb | jmp *'), ...Array(0x2000).fill(7)])
  expect(cartridge(0, 0, 0, [{ bank: 0, address: 0x8000, bytes }]).peek(0xfb)).toBe(7)
})

test('an Ultimax cartridge starts from its own reset vector', () => {
  const bytes = rom('inc $fb | bne *')
  bytes.set([9, 0xe0], 0x1ffc)
  expect(cartridge(0, 1, 0, [{ bank: 0, address: 0xe000, bytes }]).peek(0xfb)).toBe(1)
})

test.for([
  ['Ocean', 5, 1],
  ['Magic Desk', 19, 0],
])('a cartridge of type %s switches banks at $DE00', ([, hardware, afterBit7]) => {
  const chips = [0, 1].map((bank) => ({
    bank,
    address: 0x8000,
    bytes: rom(`lda #1 | sta $de00 | lda $8100 | sta $fb | jmp * | .res $200, ${bank}`),
  }))
  const machine = cartridge(hardware, 0, 1, chips)
  machine.poke(0xde00, 0x81)
  expect([machine.peek(0xfb), machine.peek(0x8100)]).toEqual([1, afterBit7])
})

test('a cartridge of another type is refused by number', () => {
  expect(() => cartridge(33, 1, 0, [{ bank: 0, address: 0x8000, bytes: rom('rts') }])).toThrow('cartridge type 33')
})

test('Open ROMs boot, and start a program that then reads the keyboard', (context) => {
  const machine = start('lda #$93 | : jsr $ffd2 | : jsr $ffe4 | beq :- | bne :--', { roms: openRoms(context) })
  expect(machine.cpu.pc).toBe(0xc000)
  machine.input({ type: 'text', text: 'hello, 64!' })
  expect(lines(runFrames(machine, 50))[0]).toBe('HELLO, 64!')
})
