import { afterEach, expect, test, vi } from 'vitest'
import { Pacer } from './pacer.ts'

afterEach(() => vi.unstubAllGlobals())

function framesAt(times) {
  let refresh = (_time) => {}
  let total = 0
  vi.stubGlobal('requestAnimationFrame', (callback) => {
    refresh = callback
    return 1
  })
  new Pacer(50.125, (frames) => {
    total += frames
  }).setRunning(true)
  for (const time of times) refresh(time)
  return total
}

test.for([30, 50, 60, 144, 240])('ten seconds on a %i Hz display are 501 frames after the first', (rate) => {
  expect(framesAt(Array.from({ length: 10 * rate + 1 }, (_, index) => (index * 1000) / rate))).toBe(502)
})

test('a long stall is not made up for', () => {
  expect(framesAt([0, 60_000])).toBe(7)
})
