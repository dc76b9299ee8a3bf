/** The packages of `.macpack`, with the names and effects that the ca65 manual gives. */
import { cpuConstants } from '../isa/cpus.ts'

const macro = (head: string, ...lines: string[]) =>
  `.macro ${head}\n${lines.map((line) => `  ${line}\n`).join('')}.endmacro\n`

const generic = [
  macro('add operand, index', 'clc', '.if .paramcount = 2', 'adc operand, index', '.else', 'adc operand', '.endif'),
  macro('sub operand, index', 'sec', '.if .paramcount = 2', 'sbc operand, index', '.else', 'sbc operand', '.endif'),
  macro('bge target', 'bcs target'),
  macro('blt target', 'bcc target'),
  macro('bgt target', 'beq *+4', 'bcs target'),
  macro('ble target', 'beq target', 'bcc target'),
  macro('bnz target', 'bne target'),
  macro('bze target', 'beq target'),
]

const oppositeConditions = { eq: 'ne', ne: 'eq', mi: 'pl', pl: 'mi', cs: 'cc', cc: 'cs', vs: 'vc', vc: 'vs' }

/** Only a label that is behind, and so has a known distance, can get the short branch. */
const longBranch = Object.entries(oppositeConditions).map(([condition, opposite]) =>
  macro(
    `j${condition} target`,
    '.if .match({target}, 0)',
    `b${opposite} *+5`,
    'jmp target',
    '.elseif .def(target) && .const(* - (target)) && (* + 2 - (target) <= 127)',
    `b${condition} target`,
    '.else',
    `b${opposite} *+5`,
    'jmp target',
    '.endif',
  ),
)

const items = Array.from({ length: 9 }, (_, index) => `item${index}`)

/** `scrcode`, for a machine on which the character `code` is shown by the screen code `expression`. */
const screenCodes = (expression: string) => [
  macro('_scrcode_of code', `.byte ${expression}`),
  macro(
    `scrcode ${items.join(', ')}`,
    '.ifblank item0',
    '.exitmacro',
    '.elseif .match({item0}, "")',
    '.repeat .strlen(item0), index',
    '_scrcode_of {.strat(item0, index)}',
    '.endrepeat',
    '.else',
    '_scrcode_of {item0}',
    '.endif',
    `scrcode ${items.slice(1).join(', ')}`,
  ),
]

/** Each run of 32 character codes is a run of screen codes. The digits are the latter's numbers, last run first. */
const byRuns = (digits: string) => screenCodes(`((code) & $1F) | (($${digits} >> (((code) >> 5) * 4)) & 7) << 5`)

/** A driver's header goes first in a loadable module. With `DYN_DRV = 0` it is data, to be linked in under `label`. */
const driverModule = [
  '.ifndef DYN_DRV\nDYN_DRV = 1\n.endif\n',
  macro(
    'module_header label',
    '.if DYN_DRV = 0',
    '.data',
    '.export label := *',
    '.else',
    '.segment "HEADER"',
    '.endif',
  ),
]

const packages = {
  generic,
  longbranch: longBranch,
  apple2: screenCodes('(code) + $80'),
  atari: byRuns('75463102'),
  cbm: byRuns('32362014'),
  cpu: [...cpuConstants].map(([name, value]) => `.ifndef ${name}\n${name} = ${value}\n.endif\n`),
  module: driverModule,
}

export const macroPackages: ReadonlyMap<string, string> = new Map(
  Object.entries(packages).map(([name, parts]) => [name, parts.join('')]),
)
