// The X16 on a busy program, by CPU time.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { firmware } from '../../packages/core/dist/firmware/c64.js'
import { Cx16 } from '../../packages/core/dist/platforms/cx16/cx16.js'
import { judge, median, printTable, scratchFolder } from './report.js'
import { toolsIn } from './tools.js'

const frames = 120
const rounds = 3

/** Two layers of 640 by 480 that scroll, 128 sprites, 32 FM operators and 16 voices. The CPU never waits. */
const busy = `#include <cx16.h>
#include <stdlib.h>
#include <vera.h>
#include <ym2151.h>
int main(void) {
  unsigned at, time;
  unsigned char index;
  vpoke(0, 0x100000);
  for (at = 0; at < 0xC000; ++at) VERA.data0 = at * 77 >> 3;
  VERA.layer0.config = LAYER_CONFIG_8BPP | MAP_WIDTH_64 | MAP_HEIGHT_64;
  VERA.layer1.config = LAYER_CONFIG_4BPP | MAP_WIDTH_64 | MAP_HEIGHT_64;
  VERA.layer1.mapbase = VERA.layer1.tilebase = 0;
  vera_layer_enable(3);
  vera_sprites_enable(1);
  for (index = 0; index < 128; ++index) {
    at = rand() % 450;
    vpoke(index, SPRITE_ATTR0 + 8 * index);
    VERA.data0 = SPRITE_8BPP; VERA.data0 = 0; VERA.data0 = index & 1; VERA.data0 = at; VERA.data0 = at >> 8;
    VERA.data0 = 0x10 | SPRITE_LAYER1; VERA.data0 = SPRITE_WIDTH_32 | SPRITE_HEIGHT_32;
  }
  vpoke(0, 0x11F9BF);
  for (index = 0; index < 16; ++index) {
    VERA.data0 = 0; VERA.data0 = 2 + index; VERA.data0 = 0xE8; VERA.data0 = index << 6 | 63;
  }
  YMREG(YM_LFRQ, 200); YMREG(YM_PMD_AMD, 0xC0);
  for (index = 0; index < 32; ++index) { YMREG(YM_KS_AR + index, 31); YMREG(YM_TL_M1 + index, 20); }
  for (index = 0; index < 8; ++index) {
    YMREG(YM_OP_CTRL + index, YM_RL_ENABLE | YM_FB_PI_4 | index); YMREG(YM_KC + index, 0x30 + 4 * index);
    YMREG(YM_PMS_AMS + index, 0x40); YMREG(YM_KEY_ON, YM_SN_ALL | index);
  }
  for (time = 0;; ++time) {
    VERA.layer0.hscroll = VERA.layer1.vscroll = time;
    for (index = 0; index < 128; ++index) vpoke(time + index * index, SPRITE_ATTR2 + 8 * index);
  }
}`

function speedOf(bytes) {
  const machine = new Cx16({ chargen: firmware.chargen, program: { format: 'prg', bytes } })
  const rgba = new Uint8Array(machine.width * machine.height * 4)
  let loudest = 0
  while (machine.frame < 60) machine.runFrame()
  machine.setAudioOutput({ sampleRate: 48000, write: (block) => (loudest = Math.max(loudest, block[0])) })
  const before = process.cpuUsage()
  for (let frame = 0; frame < frames; frame++) {
    machine.runFrame()
    machine.drawTo(rgba)
  }
  const { user, system } = process.cpuUsage(before)
  if (machine.stopped || loudest < 0.05) throw new Error('the busy program did not run')
  return frames / machine.framesPerSecond / ((user + system) / 1e6)
}

export function run() {
  const folder = scratchFolder({ 'busy.c': busy })
  toolsIn(folder).ours('build busy.c -t cx16 -o busy.prg')
  const speeds = Array.from({ length: rounds }, () => speedOf(readFileSync(join(folder, 'busy.prg'))))
  printTable(`A busy X16 for ${frames} frames, in times real time`, [speeds.map((speed) => speed.toFixed(1))])
  return judge('the X16, with video and sound', median(speeds), '>=', 2)
}
