// The assembler against Debian's ca65, and against itself at ten times the size. Times are CPU times.
import { spawnSync } from 'node:child_process'
import { assemble } from '../../packages/core/dist/asm/assemble.js'
import { writeObject } from '../../packages/core/dist/object/write-object.js'
import { targets } from '../../packages/core/dist/platforms/table.js'
import { Diagnostics } from '../../packages/core/dist/source/diagnostics.js'
import { memoryFiles } from '../../packages/core/dist/source/files.js'
import { decodeSource } from '../../packages/core/dist/source/source-file.js'
import { judge, median, printTable, scratchFolder } from './report.js'

const head = `.import print
.macro store value, address
        lda #<(value)
        sta address
        lda #>(value)
        sta address+1
.endmacro
.zeropage
pointer: .res 2
`

/** Twenty-five lines in the usual mix: instructions, labels, a macro, a conditional, data and comments. */
const routine = (index) => `
; Copies row ${index} to the screen.
LENGTH_${index} = ${(index % 30) + 3}
.code
.proc row_${index}
        store text_${index}, pointer
        ldy #LENGTH_${index} - 1
@next:  lda (pointer),y         ; from the end
        beq :+
        ora #%10000000
:       sta $0400 + 40 * ${index % 25},y
        dey
        bpl @next
.if ::LENGTH_${index} > 20
        inc $D020
.endif
        ldx table_${index},y
        bne done
        jsr print
        clc
done:   jmp row_${index >> 1}
.endproc
.rodata
text_${index}: .byte "row ${index}", 0
table_${index}: .byte $01, $02, $04, $08, $10, $20, $40, $80
        .word row_${index}, text_${index}`

/** Ten lines with one label and no scope or macro, on which ca65 is at its fastest. */
const plain = (index) => `
loop_${index}: lda $10,x
        sta $0400,y
        clc
        adc #${index & 255}
        inx
        iny
        bne loop_${index}
        lda (pointer),y
        jmp loop_${index >> 1}
        .byte 1, 2, 3, ${index & 255}`

const sourceOf = (part, lines) =>
  `${head}.code${Array.from({ length: lines / (part(0).split('\n').length - 1) }, (_, index) => part(index)).join('')}\n`

function translate(bytes) {
  const diagnostics = new Diagnostics()
  const object = assemble(
    decodeSource('a.s', bytes),
    { files: memoryFiles({}), target: targets.get('c64') },
    diagnostics,
  )
  if (diagnostics.list.length > 0) throw new Error(diagnostics.list[0].message)
  return { object, file: writeObject(object) }
}

/** Of all threads, so the garbage collector's work counts. */
function ours(bytes, times) {
  const before = process.cpuUsage()
  for (let turn = 0; turn < times; turn++) translate(bytes)
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1000 / times
}

function theirs(folder, times) {
  const script = `TIMEFORMAT='%3U %3S'; time for turn in {1..${times}}; do ca65 -t c64 a.s || exit; done`
  const { stderr, status } = spawnSync('bash', ['-c', script], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C' },
  })
  if (status !== 0) throw new Error(`ca65 failed with ${stderr.split('\n')[0]}`)
  const [user, system] = stderr.split(' ').map(Number)
  return ((user + system) * 1000) / times
}

/** What is live at the file's last line, when the assembler holds the most. */
function megabytes(text) {
  const live = () => {
    globalThis.gc()
    const { heapUsed, arrayBuffers } = process.memoryUsage()
    return (heapUsed + arrayBuffers) / 1e6
  }
  const bytes = Buffer.from(`${text}.out "end"\n`)
  let peak = 0
  const print = () => {
    peak = live()
  }
  assemble(decodeSource('a.s', bytes), { files: memoryFiles({}), target: targets.get('c64'), print }, new Diagnostics())
  return peak - live()
}

function measure(part) {
  const [small, large] = [50_000, 500_000].map((lines) => sourceOf(part, lines))
  const [smallBytes, largeBytes] = [small, large].map((text) => Buffer.from(text))
  const folder = scratchFolder({ 'a.s': small })
  ours(smallBytes, 10)
  const rounds = Array.from({ length: 5 }, () => [theirs(folder, 5), ours(smallBytes, 10), ours(largeBytes, 1)])
  const [ca65, time, largeTime] = [0, 1, 2].map((column) => median(rounds.map((round) => round[column])))
  return { ca65, time, largeTime, memory: megabytes(small), largeMemory: megabytes(large) }
}

export function run() {
  const results = Object.entries({ mixed: routine, plain }).map(([name, part]) => [name, measure(part)])
  printTable('Assembling 50,000 lines to an object file, and 500,000', [
    ['source', 'ca65 ms', 'hot65 ms', 'x10 ms', 'hot65 MB', 'x10 MB'],
    ...results.map(([name, figures]) => [name, ...Object.values(figures).map((value) => value.toFixed(0))]),
  ])
  return results
    .flatMap(([name, { ca65, time, largeTime, memory, largeMemory }]) => [
      judge(`${name}: time over ca65's`, time / ca65, '<=', 1.5),
      judge(`${name}: time for ten times the lines`, largeTime / time, '<=', 13),
      judge(`${name}: memory for ten times the lines`, largeMemory / memory, '<=', 11),
    ])
    .every(Boolean)
}
