// cc65's own samples, read where Debian installs them, built by each toolchain.
// hello.c and ascii.c are in runtime.test.ts.
// mandelbrot.c takes too long for the suite.
import { hash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { need } from '../support/oracles.ts'
import { workshop } from '../toolchain/workshop.ts'
import { debianDrivers, ourDrivers, session } from './c64-session.js'

/** Plays `script` on our build and on cc65's, each with its own drivers. Both must give the same. */
async function compare(context, name, script, { overlays = [], files = {}, edit = (text) => text } = {}) {
  const source = need(context, `/usr/share/cc65/samples/${name}.c`, 'cc65')
  const { ours, theirs, bytes } = workshop(context, { 'sample.c': edit(readFileSync(source, 'utf8')) })
  const flags = `-t c64${overlays.length > 0 ? ' -C c64-overlay.cfg' : ''}`
  await ours(`cl65 -O ${flags} -o ~ours ~sample.c`)
  theirs(`cl65 -O ${flags} -o theirs sample.c`)
  const play = (file, drivers) => {
    const parts = overlays.map((overlay, index) => [overlay, bytes(`${file}.${index + 1}`)])
    return script(session(bytes(file), { ...drivers, ...files, ...Object.fromEntries(parts) }))
  }
  const byName = (drivers) =>
    Object.fromEntries(
      Object.entries(drivers)
        .filter(([it]) => /hi|1351|ram/.test(it))
        .sort(),
    )
  expect(play('ours', byName(ourDrivers()))).toEqual(play('theirs', byName(debianDrivers())))
  expect(bytes('ours').length).toBeLessThanOrEqual(bytes('theirs').length)
}

test('sieve.c lists the same primes', (context) =>
  compare(context, 'sieve', ({ until, run }) => {
    until(/Time used/)
    return run(60, ' ')
      .match(/^ *\d+ *$/gm)
      .map(Number)
  }))

test.for(['plasma', 'fire'])('%s.c makes the same characters and moves, then reports its speed', (name, context) =>
  compare(context, name, ({ machine, until, run, picture }) => {
    until(() => (machine.peek(0xdd00) & 3) === 0)
    run(250)
    const earlier = picture()
    run(20)
    expect(picture().equals(earlier)).toBe(false)
    run(10, ' ')
    // The speeds differ.
    return [until(/fps *: *[1-9]/).replace(/\d+ */g, '0'), machine.ram.slice(0xe800, 0xf000)]
  }),
)

// With Debian's library this sample takes drive 8 for "80" and lists nothing, so there is no screen to compare with.
test('enumdevdir.c lists the disk', async (context) => {
  const { ours, bytes } = workshop(context)
  await ours(`cl65 -O -t c64 -o ~ours ${need(context, '/usr/share/cc65/samples/enumdevdir.c', 'cc65')}`)
  const screen = session(bytes('ours'), { notes: Uint8Array.of(1) }).until(/ready/i)
  expect(screen).toMatch(/^Device 8:\s+Dir 8:\s+File program\s+File notes\s+ready/)
})

test('overlaydemo.c loads its overlays', (context) =>
  compare(context, 'overlaydemo', ({ until }) => until(/ready/i), {
    overlays: ['ovrldemo.1', 'ovrldemo.2', 'ovrldemo.3'],
  }))

test('multidemo.c keeps its overlays in extended memory', (context) =>
  compare(
    context,
    'multidemo',
    ({ run, until }) => [until(/Stored overlay 3[\s\S]*Press any key\.\.\./), run(40, '\n'), run(40, '\n')],
    { overlays: ['multdemo.1', 'multdemo.2', 'multdemo.3'] },
  ))

test('gunzip65.c unpacks a file', (context) => {
  const text = Buffer.from(Array.from({ length: 300 }, (_, index) => `${index * index} `).join(''))
  const script = ({ machine, run, until }) => {
    run(80, 'in\n')
    until(/Uncompressed file name/i)
    run(30, 'out\n')
    const screen = until(/ready/i)
    expect(Buffer.from(machine.disk).includes(text.subarray(0, 200))).toBe(true)
    return screen
  }
  return compare(context, 'gunzip65', script, { files: { in: new Uint8Array(gzipSync(text)) } })
})

test('mousedemo.c shows the same state', (context) =>
  compare(context, 'mousedemo', ({ machine, run }) => {
    const sprite = () => [0xd000, 0xd001, 0xd015].map((address) => machine.peek(address))
    return ['', 'y', 's', 'j', 'h', 'q'].map((key) => [run(40, key), key && sprite()])
  }))

test('nachtm.c shows the same title', (context) => compare(context, 'nachtm', ({ run }) => run(100)))

// cc65 2.19 rounds a negative number down when it divides by 256, where C rounds toward zero. A shift is the same in both.
test('tgidemo.c draws the same diagram and lines', (context) =>
  compare(
    context,
    'tgidemo',
    ({ machine, run, until, picture }) => {
      run(10, 'y')
      // The first two pictures keep changing, until a key ends each.
      for (const color of [0x81, 0x01]) {
        until(() => machine.ram[0xd000] === color)
        run(10, ' ')
      }
      until(() => machine.peek(0xc6) === 0)
      run(200)
      const diagram = picture()
      run(450, ' ')
      return [diagram, picture()].map((it) => hash('sha1', it)).concat(run(30, ' '))
    },
    { edit: (text) => text.replace('/ 256', '>> 8') },
  ))
