import type { Directive } from '../assembler.ts'
import { controlDirectives } from './control.ts'
import { dataDirectives } from './data.ts'
import { linkageDirectives } from './linkage.ts'
import { macroDirectives } from './macros.ts'
import { scopeDirectives } from './scopes.ts'
import { segmentDirectives } from './segments.ts'
import { tracingDirectives } from './tracing.ts'

/** Their operand is the name of a `.define`, which must not be replaced. */
const readingRaw = ['.define', '.undef', '.undefine']

const groups: readonly Record<string, Directive>[] = [
  controlDirectives,
  dataDirectives,
  linkageDirectives,
  macroDirectives,
  scopeDirectives,
  segmentDirectives,
  tracingDirectives,
]

/** Every directive but the conditionals. In a group's keys, spaces part the spellings of one directive. */
export const directives = new Map(
  groups
    .flatMap((group) => Object.entries(group))
    .flatMap(([names, run]) => names.split(' ').map((name) => [name, { run, readsRaw: readingRaw.includes(name) }])),
)
