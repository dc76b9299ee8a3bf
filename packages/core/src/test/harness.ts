/**
 * The C that a test build gains. The optimiser inlines, removes and re-conventions functions that nothing outside
 * names, so one unoptimised function calls each of them, with arguments from memory. Only that function is named from
 * outside: it alone pays for being entered at any moment, and the others are compiled as callees.
 */

import { compileUnit } from '../c/compile.ts'
import { instructionsOf } from '../ir/graph.ts'
import type { IrFunction } from '../ir/ir.ts'
import type { Harness } from '../project/project.ts'
import { isIr, type Unit } from '../project/units.ts'
import { memoryFiles } from '../source/files.ts'
import { suggestion } from '../source/near-name.ts'
import { decodeSource } from '../source/source-file.ts'

/** `slots` are 64 bits each: the callee's index and then its result, followed by the arguments. */
export const harnessNames = { entry: '_hot65_call', slots: '_hot65_slots' } as const

export type Callee = Pick<IrFunction, 'name' | 'title' | 'signature' | 'longLongs'>

const unitName = 'hot65-test.c'
const integers = { 0: 'void', 1: 'char', 2: 'int', 4: 'long', 8: 'long long' }

/** Its signature as C has it, where a `long long` is no address. */
export function sizesOf({ signature, longLongs }: Callee) {
  const written = signature.parameters.slice(longLongs?.result ? 1 : 0)
  const parameters = written.map((width, index) => (longLongs?.parameters[index] ? 8 : width))
  return { ...signature, parameters, result: longLongs?.result ? (8 as const) : signature.result }
}

type Sizes = ReturnType<typeof sizesOf>

const slot = (index: number, size: number) => `hot65_slots[${index}].${size === 8 ? 'all' : 'low'}`

function prototype({ parameters, result, signedResult, convention }: Sizes, index: number): string {
  const list = [
    ...parameters.map((width) => `unsigned ${integers[width]}`),
    ...(convention === 'variadic' ? ['...'] : []),
  ]
  const sign = result === 0 ? '' : signedResult ? 'signed' : 'unsigned'
  return `${sign} ${integers[result]} ${convention === 'cdecl' ? '__cdecl__' : ''} hot65_${index}(${list.join() || 'void'});`
}

function dispatch({ parameters, result }: Sizes, index: number): string {
  const call = `hot65_${index}(${parameters.map((size, at) => slot(at + 1, size)).join()})`
  return `case ${index}: ${slot(0, result)} = ${result ? call : `(${call}, 0)`}; break;`
}

function sourceFor(callees: readonly Callee[], needsMain: boolean): string {
  const signatures = callees.map(sizesOf)
  return `${signatures.map(prototype).join('\n')}
    volatile union { unsigned long low; unsigned long long all; } hot65_slots[${1 + Math.max(0, ...signatures.map((it) => it.parameters.length))}];
    ${needsMain ? 'int main(void) { for (;;) {} }' : ''}
    #pragma optimize(off)
    void hot65_call(void) { switch ((unsigned)hot65_slots[0].low) { ${signatures.map(dispatch).join('\n')} } }`
}

/** Makes the `wanted` functions callable, or by default all. `callees` is filled in as the program is built. */
export function harnessFor(wanted: readonly string[] | undefined, callees: Callee[]): Harness {
  return (units, hasMain, { target, diagnostics }) => {
    const defined = units.flatMap((unit: Unit) => (isIr(unit) ? [...unit.module.functions.values()] : []))
    const callable = defined.filter(({ name, interrupt }) => name !== '_main' && !interrupt)
    const titles = callable.map(({ title }) => title)
    for (const name of wanted ?? []) {
      if (!titles.includes(name))
        diagnostics.error(undefined, `there is no C function '${name}'${suggestion(name, titles)}`)
    }
    callees.push(...callable.filter(({ title }) => wanted?.includes(title) ?? true))
    const needsMain = !hasMain && units.slice(0, 1).some(isIr)
    if (callees.length === 0 && !needsMain) return undefined

    const source = decodeSource(unitName, new TextEncoder().encode(sourceFor(callees, needsMain)))
    const unit = compileUnit(
      source,
      { files: memoryFiles({}), target, unitName, includeDirectories: [], systemDirectories: [], defines: {} },
      diagnostics,
    )
    // C cannot name another file's static function, but the IR can.
    const realNames = new Map(callees.map(({ name }, index) => [`_hot65_${index}`, name]))
    for (const name of realNames.keys()) unit.module.externals.delete(name)
    for (const fn of unit.module.functions.values()) {
      for (const instruction of instructionsOf(fn)) {
        instruction.operands = instruction.operands.map((it) =>
          it.op === 'global' ? { ...it, symbol: realNames.get(it.symbol) ?? it.symbol } : it,
        )
      }
    }
    return { unit: { kind: 'ir', module: unit.module }, entry: harnessNames.entry }
  }
}
