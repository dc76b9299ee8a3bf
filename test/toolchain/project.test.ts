import { expect, test } from 'vitest'
import { diskFiles } from '../../packages/core/src/cli/disk.ts'
import { Project } from '../../packages/core/src/index.ts'
import { memoryFiles } from '../../packages/core/src/source/files.ts'

/** A project whose own files are the returned record, which a test may edit. */
function game(root = '/game', options = {}) {
  const contents = {
    'main.c': '#include "score.h"\n#pragma link("irq.s")\nvoid irq(void);\nint main(void) { irq(); return add(1); }',
    'score.h': '#include "sub/sound.h"\nint add(int);',
    'score.c':
      '#include "score.h"\nint score;\nstatic volatile int calls;\nint add(int n) { calls++; beep(); return score += n; }',
    'sub/sound.h': 'void beep(void);',
    'sub/sound.s': '.export _beep\n.proc _beep\nloop: rts\n.endproc',
    'irq.s': '.export _irq\n_irq: rts',
  }
  const read = (path) =>
    path.startsWith(`${root}/`) ? memoryFiles(contents).read(path.slice(root.length + 1)) : diskFiles.read(path)
  return { contents, project: new Project({ read }, `${root}/main.c`, options) }
}

test('sources are found through twins and #pragma link, and their names become symbols', () => {
  const { program, diagnostics, paths } = game().project.build()
  expect(diagnostics).toEqual([])
  expect(program).toMatchObject({ name: 'main', target: 'c64', format: 'prg', loadAddress: 0x0801 })
  expect(program.symbols.score).toBe(program.symbols._score)
  expect(Object.keys(program.symbols)).toEqual(expect.arrayContaining(['score', 'calls', 'main', '_beep::loop']))
  expect(paths).toEqual(expect.arrayContaining(['/game/sub/sound.c', '/game/sub/sound.s', '/game/score.h']))
})

test('a save translates only the units that read the file', () => {
  const { contents, project } = game()
  const first = project.build()
  expect(project.build('d64')).toMatchObject({ translated: [], paths: first.paths })
  contents['score.c'] = contents['score.c'].replace('+=', '-=')
  const second = project.build()
  expect(second.translated).toEqual(['/game/score.c'])
  expect(second.program.bytes).not.toEqual(first.program.bytes)
  contents['score.h'] += '\n'
  expect(project.build().translated).toEqual(['/game/main.c', '/game/score.c'])
})

test('an error is reported until it is mended, here by creating a file that was looked for', () => {
  const { contents, project } = game()
  contents['irq.s'] += '\n.include "later.inc"'
  for (const { program, diagnostics, paths } of [project.build(), project.build()]) {
    expect(program).toBeUndefined()
    expect(diagnostics.map(({ message }) => message)).toEqual(["cannot find the file 'later.inc'"])
    expect(paths).toContain('/game/later.inc')
  }
  contents['later.inc'] = 'nop'
  expect(project.build()).toMatchObject({ diagnostics: [], translated: ['/game/irq.s'] })
})

test('a program is the same wherever its folder is', () => {
  expect(game('/some/where/else').project.build('crt').program).toEqual(game().project.build('crt').program)
})

test('a define reaches both C and assembly', () => {
  const { contents, project } = game('/game', { define: { LIVES: 3 } })
  contents['irq.s'] += '\n.assert LIVES = 3, error'
  contents['main.c'] += '\n#if LIVES != 3\n#error\n#endif'
  expect(project.build().diagnostics).toEqual([])
})
