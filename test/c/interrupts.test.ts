import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { workshop } from '../toolchain/workshop.ts'

const [sweep, install] = ['sweep.c', 'install.s'].map((name) =>
  fileURLToPath(new URL(`interrupts/${name}`, import.meta.url)),
)
const whole = (flags, more = '') => [`cl65 -t c64 ${flags} -o ~test.prg ${sweep}${more}`]
const lone = (flags) => [`cc65 -t c64 ${flags} -o ~test.s ${sweep}`, 'cl65 -t c64 -o ~test.prg ~test.s']

test.for([
  ['stored to $0314', whole('-O')],
  ['stored to $0314 in a lone unit', lone('-O')],
  ['given to set_irq', whole('-O -DSET_IRQ')],
  ['given to set_irq in a lone unit', lone('-O -DSET_IRQ')],
  ['called from assembly', whole('-O -DFROM_ASSEMBLY', ` ${install}`)],
])('a handler %s can share code with the program that it interrupts, at any cycle', async ([, commands], context) => {
  const { ours } = workshop(context)
  for (const command of commands) await ours(command)
  expect(await ours('run ~test.prg --frames 700 --screen')).toMatch(/(^|\s)0 wrong in \d+ rounds/)
})
