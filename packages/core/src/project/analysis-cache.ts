import type { IrModule } from '../ir/ir.ts'
import type { Surroundings } from '../opt/entry-points.ts'
import type { PlatformFacts } from '../opt/facts.ts'
import type { Prepared } from '../opt/pipeline.ts'
import { analyseProgram, type ProgramFacts } from '../opt/program-facts.ts'
import { sameData } from '../source/same-data.ts'

interface Inputs {
  readonly module: IrModule
  readonly prepared: ReadonlyMap<string, Prepared>
  readonly surroundings: Surroundings | undefined
  readonly zeroPageForVariables: number
  /** The same in every build. */
  readonly platform: PlatformFacts
}

function sameEntries<T>(a: ReadonlyMap<string, T>, b: ReadonlyMap<string, T>, outline: (value: T) => unknown): boolean {
  if (a.size !== b.size) return false
  const others = b.entries()
  for (const [name, value] of a) {
    const [otherName, other] = others.next().value as [string, T]
    if (name !== otherName || (value !== other && !sameData(outline(value), outline(other)))) return false
  }
  return true
}

const placeless = (definition: object) => ({ ...definition, span: undefined })

function sameInputs(a: Inputs, b: Inputs, withSafePoints: ReadonlySet<string>): boolean {
  const outlineOf = ({ source, summary }: Prepared) => {
    const both = [summary, withSafePoints.has(source.name) ? summary.withSafePoints?.() : undefined]
    const summaries = both.map((it) => it && { ...it, withSafePoints: undefined })
    return [
      { ...source, span: undefined, extent: undefined, blocks: undefined, slots: undefined, nextId: undefined },
      summaries,
    ]
  }
  return (
    a.zeroPageForVariables === b.zeroPageForVariables &&
    sameEntries(a.prepared, b.prepared, outlineOf) &&
    sameEntries(a.module.globals, b.module.globals, placeless) &&
    sameEntries(a.module.externals, b.module.externals, placeless) &&
    sameData(a.surroundings, b.surroundings)
  )
}

/** Most edits change what a function computes and not what it calls or touches, and so leave the analysis as it was. */
export class AnalysisCache {
  private last: { inputs: Inputs; readonly facts: ProgramFacts } | undefined

  /** The module must not be changed afterwards. */
  analyse(inputs: Inputs): ProgramFacts {
    if (this.last && sameInputs(this.last.inputs, inputs, this.last.facts.withSafePoints)) this.last.inputs = inputs
    else {
      const { module, prepared, surroundings, zeroPageForVariables, platform } = inputs
      const summaries = new Map([...prepared].map(([name, { summary }]) => [name, summary]))
      this.last = { inputs, facts: analyseProgram(module, summaries, surroundings, zeroPageForVariables, platform) }
    }
    return this.last.facts
  }
}
