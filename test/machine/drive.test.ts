import { describe, expect, test } from 'vitest'
import { readD64, writeD64 } from '../../packages/core/src/formats/d64.ts'
import { C64 } from '../../packages/core/src/platforms/c64/c64.ts'
import { bytesOf, firmware, openRoms, prg, runFrames, start } from './support.ts'

const diskOf = (files) =>
  writeD64({
    name: bytesOf('TEST'),
    files: Object.entries(files).map(([name, content]) => ({
      name: bytesOf(name),
      type: 'prg',
      bytes: bytesOf(content),
    })),
  })
const filesOf = (machine) =>
  Object.fromEntries(
    readD64(machine.disk).files.map(({ name, bytes }) => [Buffer.from(name), Buffer.from(bytes).toString('latin1')]),
  )

/** Open ROMs' CHKIN takes the file's number for its channel, so the low four bits of the two agree. */
const file = (channel, name, device = 8) => `lda #${16 + channel} | ldx #${device} | ldy #${channel} | jsr $ffba
  jmp :++ | : .byte "${name}" | : lda #${name.length} | ldx #<:-- | ldy #>:-- | jsr $ffbd`
const close = (channel) => `jsr $ffcc | lda #${16 + channel} | jsr $ffc3`
const read = (
  channel,
  name,
) => `${file(channel, name)} | jsr $ffc0 | ldx #${16 + channel} | jsr $ffc6 | lda #0 | sta $fb
  : jsr $ffcf | ldx $fb | sta $5000,x | inc $fb | jsr $ffb7 | beq :- | ${close(channel)}`
const write = (name, text) => `${file(2, name)} | jsr $ffc0 | ldx #18 | jsr $ffc9
  ${[...text].map((character) => `lda #'${character}' | jsr $ffd2`).join('\n')} | ${close(2)}`
const received = (machine) => String.fromCharCode(...machine.ram.subarray(0x5000, 0x5000 + machine.ram[0xfb]))

describe.for([
  ['our firmware', () => firmware],
  ['Open ROMs, over the serial bus', openRoms],
])('under %s', ([, roms]) => {
  function run(context, source) {
    const machine = start(`${source} | jmp $c800 | .res $400`, {
      roms: roms(context),
      disk: diskOf({ DATA: '\0\x40abc' }),
    })
    expect(machine.runUntil(() => machine.cpu.pc === 0xc800, 3e6)).toBe(true)
    return machine
  }

  test('LOAD puts a file at its own address, or at the one given', (context) => {
    const machine = run(
      context,
      `${file(1, 'D*')} | lda #0 | jsr $ffd5 | ${file(0, 'DATA')} | lda #0 | tax | ldy #$41 | jsr $ffd5`,
    )
    expect([0x4000, 0x4002, 0x4100].map((address) => machine.peek(address))).toEqual([97, 99, 97])
    expect([machine.cpu.x, machine.cpu.y, machine.cpu.status & 1]).toEqual([3, 0x41, 0])
  })

  test('LOAD reports a missing file', (context) => {
    const { cpu } = run(context, `${file(1, 'NONE')} | lda #0 | jsr $ffd5`)
    expect([cpu.status & 1, cpu.a]).toEqual([1, 4])
  })

  test('SAVE writes a PRG', (context) => {
    const source = `${file(1, 'OUT')} | lda #7 | sta $4001 | lda #0 | sta $fb | lda #$40 | sta $fc | lda #$fb | ldx #2 | ldy #$40 | jsr $ffd8`
    expect(filesOf(run(context, source)).OUT).toMatch(new RegExp(`^${'\0'}@.${'\x07'}$`, 's'))
  })

  test('the directory lists the files and the free blocks', (context) => {
    const listing = received(run(context, read(0, '$')))
    expect(listing).toHaveLength(96)
    expect(listing).toMatch(/"TEST {12}" 65 2A.* {3}"DATA" {13}PRG.*\x97.BLOCKS FREE\./s)
  })

  test('the command channel scratches, renames and reports', (context) => {
    expect(received(run(context, read(15, 'S0:D?TA')))).toBe('01, FILES SCRATCHED,01,00\r')
    expect(Object.keys(filesOf(run(context, read(15, 'R0:NEW=DATA'))))).toEqual(['NEW'])
    expect(received(run(context, read(15, 'X')))).toBe('31,SYNTAX ERROR,00,00\r')
  })
})

test('a disk starts its first program, which sees a disk that has been swapped in', () => {
  const bytes = diskOf({ MAIN: String.fromCharCode(...prg(`${read(2, 'DATA')} | jmp *`)), DATA: 'old' })
  const machine = new C64({ roms: firmware, program: { format: 'd64', bytes } })
  machine.disk = diskOf({ DATA: 'new' })
  expect(received(runFrames(machine, 2))).toBe('new')
})

test('a fast loader stops the machine with the reason', () => {
  expect(runFrames(start(read(15, 'M-W')), 2).stopped.message).toMatch(/fast loader/)
})

test('OPEN reports a missing device', () => {
  const { cpu } = runFrames(start(`sei | ${file(2, 'DATA', 9)} | jsr $ffc0 | sei | jmp *`), 1)
  expect([cpu.status & 1, cpu.a]).toEqual([1, 5])
})

// Not under Open ROMs, whose CHROUT sends zeros to a drive and whose CLOSE does not address it.
test('a file that is written and appended to reads back, and is on the disk', () => {
  const machine = start(`${write('0:LOG,S,W', 'AB')} | ${write('LOG,S,A', 'C')} | ${read(2, 'LOG,S,R')} | jmp *`)
  expect([received(runFrames(machine, 3)), filesOf(machine).LOG]).toEqual(['ABC', 'ABC'])
})
