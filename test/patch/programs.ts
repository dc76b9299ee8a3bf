import { readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { Live, waitFrame } from './live.ts'

export const out = 0xc000
export const OUT = '#define OUT (*(unsigned *)0xc000)\n'

/** A program that runs `body` each frame. `ticks` shows that it never started afresh. */
export const looping = (declarations, body, setUp = '') => ({
  'main.c': `${OUT}${waitFrame}unsigned ticks;\n${declarations}
int main(void) { ${setUp}\n for (;;) { wait_frame(); ++ticks; ${body} } }`,
})

/** Enough code to move all that comes after it. */
export const bulk = Array.from({ length: 12 }, (_, index) => `*(char *)${0xc100 + index} = ${index};`).join(' ')

export function expectKept(live, least = 10) {
  expect(live.word('ticks')).toBeGreaterThanOrEqual(least)
  expect(live.rate('ticks')).toBe(1)
}

export const padding = (count = 20) => 'nop\n'.repeat(count)
export const add = (amount) => `clc\nlda $c000\nadc #${amount}\nsta $c000\nbcc :+\ninc $c001\n:\n`
export const wait = 'wait: bit $d011\nbmi wait\n@on: bit $d011\nbpl @on\nrts\n'

export const loopingAssembly = (body, rest = '', setUp = '') => ({
  'main.s': `sei\n${setUp}\nloop: jsr wait\ninc ticks\n${body}\njmp loop\n${wait}${rest}\n.segment "DATA"\nticks: .byte 100\n`,
})

const plainConfig = readFileSync(new URL('../../packages/core/runtime/cfg/c64-asm.cfg', import.meta.url), 'utf8')

/** With more segments, and more memory areas, than the usual cfg for assembly has. */
export function withConfig(sources, segment, memory = '') {
  const cfg = plainConfig
    .replace(/^ {4}BSS:/m, (line) => `${segment}\n${line}`)
    .replace(/^ {4}MAIN:.*/m, (line) => `${line}\n${memory}`)
  const main = `.forceimport __EXEHDR__\n${sources['main.s']}`
  return new Live({ ...sources, 'main.s': main, 'game.cfg': cfg }, { cfg: 'game.cfg' })
}
