import { expect, test } from 'vitest'
import { diskFiles } from '../../packages/core/dist/cli/disk.js'
import { scratch, zeroPagePlace } from '../../packages/core/dist/codegen/cells.js'
import { readLinkInput } from '../../packages/core/dist/object/archive.js'
import { installation } from '../../packages/core/dist/project/installation.js'
import { libraryConvention } from '../../packages/core/dist/project/library-clobbers.js'
import { assembled, compile, modes, run, translate } from './toolchain.js'

const clobbered = (library, name, isReplaced = () => false) =>
  libraryConvention(library, name, isReplaced)
    ?.clobbers.filter((cell) => scratch.includes(cell))
    .map((cell) => Object.values(zeroPagePlace(cell)).join('+'))

const libraryOf = (...sources) => ({
  name: 'test',
  members: sources.map((it) => assembled(`.autoimport\n.importzp ptr1, tmp1\n${it}`)),
})

test('a routine clobbers what it and all that it brings in touch', () => {
  const library = libraryOf('.export outer\nouter: sta ptr1+1\njmp inner', '.export inner\ninner: inc tmp1\nrts')
  expect(clobbered(library, 'outer')).toEqual(['ptr1+1', 'tmp1+0'])
  expect(clobbered(library, 'outer', (name) => name === 'inner')).toBeUndefined()
})

test.each([
  'jmp (ptr1)',
  'sta ptr1,x',
  'ldx #ptr1',
  'sta routine+4\njmp $ffff',
  'jmp vector\n.data\nvector: jmp $ffff',
])('nothing is assumed of a routine with %j', (code) =>
  expect(clobbered(libraryOf(`.export routine\nroutine: ${code}`), 'routine')).toBeUndefined(),
)

test('nothing is assumed of the library routines that call back or return twice', () => {
  const library = readLinkInput('c64.lib', diskFiles.read(`${installation.libraries}/c64.lib`))
  expect(['_qsort', '_bsearch', '__setjmp', '_abs'].map((name) => clobbered(library, name))).toEqual([
    undefined,
    undefined,
    undefined,
    [],
  ])
})

test('a small memset or memcpy becomes a loop, unless the copy may overlap', () => {
  const source = `#include <string.h>
    static char a[200], b[200];
    int main(void) {
      memset(a, 7, sizeof a); a[0] = 1; memcpy(b, a, sizeof b); /**/
      return !(b[0] == 1 && b[199] == 7);
    }`
  const imports = (text) =>
    compile(translate(text), modes['without spare zero page']).object.imports.map(({ name }) => name)
  expect(run(source, modes['without spare zero page'])).toBe(0)
  expect(imports(source).filter((name) => name.startsWith('_mem'))).toEqual([])
  expect(imports(source.replace('/**/', 'memcpy(a, a + 1, 9);'))).toContain('_memcpy')
})

test.each(['c64', 'sim6502'])(
  'no two members of the %s library export one name, but for the twins that know long long',
  (target) => {
    const { members } = readLinkInput(target, diskFiles.read(`${installation.libraries}/${target}.lib`))
    const twins = members.filter(({ exports }) => exports.some(({ name }) => name.includes('hot65_long_long_')))
    const names = members
      .filter((it) => !twins.includes(it))
      .flatMap(({ exports }) => exports.map(({ name }) => name))
      .sort()
    expect(names.filter((name, index) => name === names[index + 1])).toEqual([])
    // The linker takes a twin only if it has passed the plain member, and has met none that needs either.
    const shares = (list, twin) => list.some(({ name }) => twin.exports.some((it) => it.name === name))
    const earlier = twins.map((twin) => {
      const before = members.slice(0, members.indexOf(twin))
      return ['exports', 'imports'].map((side) => before.filter((it) => shares(it[side], twin)).length)
    })
    expect(earlier).toEqual([
      [1, 0],
      [1, 0],
    ])
  },
)
