/** Programs whose size in one direction would overflow the stack of a recursive walk. */
import { expect, test } from 'vitest'
import { compile, finish, linked, load, modes, translate } from './toolchain.js'

const repeated = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n')

function resultOf(text) {
  const module = translate(`volatile unsigned char one = 1; unsigned char table[300] = { 7 };\n${text}`)
  return finish(load(linked(compile(module, modes['without spare zero page'], [], () => {}).object)))
}

test('a chain of 2,000 calls compiles', () => {
  const chain = repeated(2000, (n) => `void f${n + 1}(void) { if (--table[0]) { f${n}(); f${n}(); } table[0] = 1; }`)
  expect(resultOf(`void f0(void) {}\n${chain}\nint main(void) { f2000(); return table[0]; }`)).toBe(1)
})

test('an index that is a sum of 3,000 terms compiles', () => {
  expect(resultOf(`int main(void) { int i = -3000; ${repeated(3000, () => 'i += one;')} return table[i]; }`)).toBe(7)
})
