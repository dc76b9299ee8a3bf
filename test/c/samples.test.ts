// cc65's own samples, read where Debian installs them. hello.c and ascii.c are in runtime.test.ts.
import { expect, test } from 'vitest'
import { firmware } from '../../packages/core/dist/firmware/c64.js'
import { C64 } from '../../packages/core/src/machine/c64/c64.ts'
import { need } from '../support/oracles.ts'
import { workshop } from '../toolchain/workshop.ts'

async function start(context, name) {
  const source = need(context, `/usr/share/cc65/samples/${name}.c`, 'cc65')
  const { ours, bytes } = workshop(context)
  await ours(`build ${source} -o ~sample.prg`)
  const machine = new C64({ roms: firmware, program: { format: 'prg', bytes: bytes('sample.prg') } })
  const run = (frames, text = '') => {
    machine.input({ type: 'text', text })
    for (let frame = 0; frame < frames; frame++) machine.runFrame()
    expect(machine.stopped).toBeUndefined()
  }
  return { machine, run }
}

test('sieve.c lists the primes', async (context) => {
  const { machine, run } = await start(context, 'sieve')
  run(150)
  expect(machine.screenText()).toMatch(/Time used: \d+\.\d{3} seconds/)
  run(60, ' ')
  const numbers = machine
    .screenText()
    .match(/^ *\d+ *$/gm)
    .map(Number)
  const primes = Array.from({ length: 200 }, (_, n) => n).filter(
    (n, _, all) => n > 1 && all.slice(2, n).every((by) => n % by),
  )
  expect(numbers.length).toBeGreaterThan(15)
  expect(`,${primes},`).toContain(`,${numbers},`)
})

test.for(['plasma', 'fire'])('%s.c animates until a key is pressed, then reports its speed', async (name, context) => {
  const { machine, run } = await start(context, name)
  const picture = () => {
    const rgba = new Uint8Array(machine.width * machine.height * 4)
    machine.drawTo(rgba)
    return Buffer.from(rgba)
  }
  run(500)
  const earlier = picture()
  run(20)
  expect(picture().equals(earlier)).toBe(false)
  run(60, ' ')
  expect(machine.screenText()).toMatch(/fps *: *[1-9]\d*\.\d/)
})
