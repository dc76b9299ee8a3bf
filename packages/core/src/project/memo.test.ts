import { expect, test } from 'vitest'
import { Memo } from './memo.ts'

test('work is redone when its input or an answer that it asked for changes, and only then', () => {
  const memo = new Memo()
  const input = {}
  let runs = 0
  const build = (sizes, given = input) => {
    memo.begin({ size: (name) => ({ bytes: sizes[name] }) })
    return memo.get('total', given, () => ({
      run: ++runs,
      total: memo.ask('size')('a').bytes + memo.ask('size')('b').bytes,
    }))
  }
  expect(build({ a: 1, b: 2, c: 3 })).toEqual({ run: 1, total: 3 })
  expect(build({ a: 1, b: 2, c: 9 })).toEqual({ run: 1, total: 3 })
  expect(build({ a: 1, b: 5, c: 9 })).toEqual({ run: 2, total: 6 })
  expect(build({ a: 1, b: 5, c: 9 }, {})).toEqual({ run: 3, total: 6 })
})
