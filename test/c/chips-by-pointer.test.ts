/** Where the chips are is the target's to say. */
import { compile } from '@hot65/core'
import { expect, test } from 'vitest'

/** How often a function that reads twice through its parameter does so, when it is given `address` and the next. */
function readsOf(address, options) {
  const text = `
    __attribute__((noinline)) static unsigned char read_pad(unsigned char *port)
    {
      unsigned char first = *port & 1;
      return first * 2 + (*port & 1);
    }
    unsigned char pads;
    void poll(void)
    {
      pads = read_pad((unsigned char *)ADDRESS);
      pads += read_pad((unsigned char *)ADDRESS + 1);
    }`
  const { assembly, diagnostics } = compile(text, { ...options, define: { ADDRESS: address } })
  expect(diagnostics).toEqual([])
  return assembly.match(/^\s+[a-z]{3}\s+\(\w+\)/gm).length
}

test.each(['speed', 'size'])('two reads of a NES joypad through a pointer stay two, optimised for %s', (optimise) => {
  expect(readsOf(0x4016, { target: 'nes', optimise })).toBe(2)
})

test('on a C64, which has RAM at that address, they become one', () => {
  expect(readsOf(0x4016, { target: 'c64' })).toBe(1)
})

test.each([
  ['c64', 0xdc00],
  ['atmos', 0x0300],
  ['supervision', 0x2020],
  ['none', 0x4016],
])('two reads of a chip stay two on %s', (target, address) => {
  expect(readsOf(address, { target })).toBe(2)
})
