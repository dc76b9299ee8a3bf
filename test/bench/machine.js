// The emulators' speed, by CPU time: the C64 against real time, and `hot65 sim65` against Debian's.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeImage, Project } from '@hot65/core'
import { firmware } from '@hot65/core/firmware/c64'
import { C64 } from '@hot65/core/machine/c64'
import { diskFiles } from '@hot65/core/node'
import { LiveProgram } from '@hot65/core/patch'
import { judge, median, printTable, scratchFolder } from './report.js'
import { hot65Path, toolsIn } from './tools.js'

const frames = 1500
const rounds = 3

/** Scrolls a multicolour screen without pause, under 32 multiplexed sprites, and plays three filtered voices. */
const busy = `
.macro poke address, value
        lda #value
        sta address
.endmacro
        sei
        poke $dc0d, $7f
        lda $dc0d
        poke $0314, <irq
        poke $0315, >irq
        poke $d011, $1b
        poke $d012, 40
        poke $d01a, 1
        poke $d015, $ff
        poke $d01c, $aa
        poke $d417, $f7
        poke $d418, $1f
.repeat 3, voice
        poke $d403+7*voice, 8
        poke $d406+7*voice, $f4
        poke $d404+7*voice, 1+($10<<voice)
.endrepeat
        ldx #0
fill:   txa
.repeat 4, page
        sta $0400+256*page,x
        sta $d800+256*page,x
.endrepeat
        sta $3000,x
        inx
        bne fill
.repeat 8, sprite
        poke $07f8+sprite, $c0+(sprite&3)
.endrepeat
        cli
scroll: ldx #0
column:
.repeat 4, quarter
        lda $0401+250*quarter,x
        adc $dc00
        sta $0400+250*quarter,x
.endrepeat
        inx
        cpx #250
        bne column
        beq scroll

irq:    inc $fb
        lda $d012
        clc
        adc #8
.repeat 8, sprite
        sta $d001+2*sprite
.endrepeat
        adc #42
        cmp #230
        bcc :+
        lda #40
:       sta $d012
        lda $fb
.repeat 8, sprite
        adc #29
        sta $d000+2*sprite
.endrepeat
.repeat 3, voice
        lsr
        sta $d401+7*voice
.endrepeat
        sta $d416
        and #7
        ora #$18
        sta $d016
        asl $d019
        jmp $ea81
`

const long = `#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static unsigned char flags[8192];
static int values[400];
static char text[40];
static int order(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }
int main(void) {
  unsigned long sum = 0;
  unsigned round, i, k;
  for (round = 0; round < 100; ++round) {
    memset(flags, 1, sizeof flags);
    for (i = 2; i < sizeof flags; ++i)
      if (flags[i]) for (sum += i, k = i + i; k < sizeof flags; k += i) flags[k] = 0;
    for (i = 0; i < 400; ++i) values[i] = (sum = sum * 69069 + 1) >> 20;
    qsort(values, 400, sizeof *values, order);
    for (i = 0; i < 400; i += 4) sum += sprintf(text, "%d %lx", values[i], sum / (i + 1));
  }
  printf("%lu\\n", sum);
  return 0;
}
`

function cpuSeconds(work) {
  const before = process.cpuUsage()
  work()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1e6
}

/** How many times faster than real time `machine` runs, with `eachFrame` after every frame. */
function speedOf(machine, eachFrame = () => {}) {
  const seconds = cpuSeconds(() => {
    while (machine.frame < frames) {
      machine.runFrame()
      eachFrame()
    }
  })
  if (machine.stopped) throw new Error(machine.stopped.message)
  return frames / machine.framesPerSecond / seconds
}

/** As the player does: first with a picture, sound and a joystick, and then from the log with neither of the two. */
function playAndReplay(bytes) {
  const [played, replayed] = [0, 1].map(() => new C64({ roms: firmware, program: { format: 'prg', bytes } }))
  const rgba = new Uint8Array(played.width * played.height * 4)
  played.setAudioOutput({ sampleRate: 48000, write() {} })
  const play = speedOf(played, () => {
    played.drawTo(rgba)
    if (played.frame % 5 === 0) played.input({ type: 'joystick', port: 2, state: played.frame & 0x1f })
  })
  replayed.replay(played.inputLog)
  const replay = speedOf(replayed)
  if (Buffer.compare(played.ram, replayed.ram) !== 0) throw new Error('the replay went another way')
  return { play, replay }
}

/** As the dev server's player does: with a picture and sound, and with the patcher following every address. */
function playTracked(path) {
  const { program, link } = new Project(diskFiles, path).build()
  const machine = new C64({ roms: firmware, program })
  const live = new LiveProgram(machine, describeImage(link))
  const rgba = new Uint8Array(machine.width * machine.height * 4)
  machine.setAudioOutput({ sampleRate: 48000, write() {} })
  const speed = speedOf(machine, () => machine.drawTo(rgba))
  if (live.fault) throw new Error(live.fault.reason)
  return speed
}

/** A whole process, with its start-up. The shell's `times` gives its children's user and system time last. */
function timeCommand(cwd, ...command) {
  const { stdout } = spawnSync('sh', ['-c', '"$@"; times', 'sh', ...command], { cwd, encoding: 'utf8' })
  const lines = stdout.trim().split('\n')
  const times = [...lines.at(-1).matchAll(/(\d+)m([\d.]+)s/g)]
  return {
    output: lines[0],
    seconds: times.reduce((sum, [, minutes, seconds]) => sum + 60 * minutes + Number(seconds), 0),
  }
}

function simSpeed(folder, target) {
  toolsIn(folder).theirs(`cl65 -t ${target} -O -o long long.c`)
  const ratio = () => {
    const theirs = timeCommand(folder, 'sim65', 'long')
    const ours = timeCommand(folder, process.execPath, hot65Path, 'sim65', 'long')
    if (ours.output !== theirs.output) throw new Error(`sim65 printed ${theirs.output}, and ours ${ours.output}`)
    return theirs.seconds / ours.seconds
  }
  return median(Array.from({ length: rounds }, ratio))
}

export function run() {
  const folder = scratchFolder({ 'busy.s': busy, 'long.c': long })
  toolsIn(folder).ours('build busy.s -o busy.prg')
  const runs = Array.from({ length: rounds }, () => playAndReplay(readFileSync(join(folder, 'busy.prg'))))
  for (const it of runs) it.tracked = playTracked(join(folder, 'busy.s'))
  for (const it of runs) it['tracked C'] = playTracked(join(folder, 'long.c'))
  printTable(`A busy C64 for ${frames} frames, in times real time`, [
    ['', ...runs.map((_, round) => `round ${round + 1}`)],
    ...['play', 'replay', 'tracked', 'tracked C'].map((kind) => [kind, ...runs.map((it) => it[kind].toFixed(1))]),
  ])
  return [
    judge('with video and sound', median(runs.map(({ play }) => play)), '>=', 8),
    judge('with the patcher’s tracking too', median(runs.map(({ tracked }) => tracked)), '>=', 8),
    judge('the same, for C that is busy with pointers', median(runs.map((it) => it['tracked C'])), '>=', 8),
    judge('replay', median(runs.map(({ replay }) => replay)), '>=', 25),
    ...['sim6502', 'sim65c02'].map((target) =>
      judge(`${target}, Debian's time over ours`, simSpeed(folder, target), '>=', 1),
    ),
  ].every(Boolean)
}
