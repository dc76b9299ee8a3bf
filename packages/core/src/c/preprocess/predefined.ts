import { cpuConstants, cpus } from '../../isa/cpus.ts'
import { type CompileOptions, cpuOf, standards } from '../options.ts'

const always = {
  __HOT65__: 1,
  __CC65__: '0x0330',
  __STDC__: 1,
  __STDC_HOSTED__: 1,
  __STDC_EMBED_NOT_FOUND__: 0,
  __STDC_EMBED_FOUND__: 1,
  __STDC_EMBED_EMPTY__: 2,
  ...Object.fromEntries(standards.map((name, index) => [`__CC65_STD_${name.toUpperCase()}__`, index])),
  ...Object.fromEntries(
    [...cpuConstants].flatMap(([name, bit]) => (name.includes('ISET') ? [[`__${name}__`, bit]] : [])),
  ),
}

const lacking = ['ATOMICS', 'COMPLEX', 'THREADS'].map((feature) => `__STDC_NO_${feature}__`)

/** The macros that a unit starts with, its options' own last. */
export function predefinedMacros(options: CompileOptions): Record<string, string | number> {
  const { target, standard = 'cc65' } = options
  const cpu = cpuOf(options)
  const flags = [
    ...target.defines,
    `__CPU_${cpu}__`,
    ...(options.signedChars ? ['__SIGNED_CHARS__'] : []),
    ...(standard === 'cc65' ? lacking : []),
  ]
  return {
    ...always,
    __CC65_STD__: standards.indexOf(standard),
    __CPU__: cpus.get(cpu)?.instructionSets ?? 0,
    ...(standard === 'c89' ? {} : { __STDC_VERSION__: '199901L' }),
    ...Object.fromEntries(flags.map((name) => [name, 1])),
    ...options.defines,
  }
}
