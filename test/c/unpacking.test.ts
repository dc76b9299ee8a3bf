import { constants, deflateSync, gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { workshop } from '../toolchain/workshop.ts'

let seed = 1
const random = (limit) => {
  seed = (Math.imul(seed, 1103515245) + 12345) >>> 0
  return (seed >>> 12) % limit
}
/** Noise, skewed text, long runs and far repeats. */
const noise = Buffer.from(Array.from({ length: 1200 }, () => random(256)))
const text = Buffer.from(Array.from({ length: 2500 }, () => 97 + random(1 + random(20))))
const data = Buffer.concat([noise, text, Buffer.alloc(900, 7), noise.subarray(0, 257), text.subarray(9, 140)])
const array = (name, bytes) => `static const unsigned char ${name}[] = { ${[...bytes]} };`

async function check(context, declarations, conditions) {
  const { ours, attempt } = workshop(context, {
    'main.c': `#include <lz4.h>\n#include <string.h>\n#include <zlib.h>\n${declarations.join('\n')}
      static unsigned char out[6000]; static unsigned size;
      int main(void) { ${conditions.map((it, index) => `memset(out, 0, sizeof out); if (!(${it})) return ${index + 1};`).join('\n')} return 0; }`,
  })
  await ours('cl65 -t sim6502 -o ~test ~main.c')
  expect((await attempt('sim65 ~test')).status).toBe(0)
}

test("uncompress reads zlib's stored, fixed and dynamic blocks, and notices a wrong checksum", (context) => {
  const streams = [{ level: 0 }, { strategy: constants.Z_FIXED }, { level: 9 }, { memLevel: 2 }].map((it) =>
    deflateSync(data, it),
  )
  const damaged = deflateSync(text)
  damaged[damaged.length - 1] ^= 1
  const sum = gzipSync(data).subarray(-8).readUInt32LE()
  return check(
    context,
    [array('data', data), array('damaged', damaged), ...streams.map((it, index) => array(`z${index}`, it))],
    [
      ...streams.map(
        (_, n) => `!uncompress(out, &size, z${n}, sizeof z${n}) && size == sizeof data && !memcmp(out, data, size)`,
      ),
      'uncompress(out, &size, damaged, sizeof damaged) == Z_DATA_ERROR',
      `crc32(crc32(crc32(5, Z_NULL, 0), (char *)data, 300), (char *)data + 300, sizeof data - 300) == ${sum}UL`,
    ],
  )
})

test('decompress_lz4 copies long literals and overlapping matches', (context) => {
  const literals = noise.subarray(0, 15 + 255 + 30)
  const block = [0xff, 255, 30, ...literals, 2, 0, 255, 0, 0x10, 9, 44, 1, 0x20, 5, 6]
  const expected = [...literals]
  const match = (distance, count) => Array.from({ length: count }, () => expected.push(expected.at(-distance)))
  match(2, 4 + 15 + 255)
  expected.push(9)
  match(300, 4)
  expected.push(5, 6, 0)
  return check(
    context,
    [array('block', block), array('expected', expected)],
    ['decompress_lz4(block, out, sizeof expected - 1), !memcmp(out, expected, sizeof expected)'],
  )
})
