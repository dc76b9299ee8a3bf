/** A cfg as plain data, for a program that wants to know its memory map. */
import type { AddressSize, Expression } from '../object/object-file.ts'
import { type Diagnostic, Diagnostics } from '../source/diagnostics.ts'
import { decodeSource } from '../source/source-file.ts'
import { bind } from './bind.ts'
import { type MemoryRule, type SegmentRule, startAddressName } from './config.ts'
import { EvaluationError, Evaluator } from './evaluate.ts'
import { parseConfig } from './parse-config.ts'

/** A number is left out where the cfg gives none, or where only a link can tell. Weak symbols have their defaults. */
export interface LinkerConfig {
  /** What `%S` is by default. */
  readonly startAddress?: number
  readonly memory: Readonly<
    Record<
      string,
      Pick<MemoryRule, 'type' | 'file' | 'define' | 'fill'> & Numbers<'start' | 'size' | 'fillValue' | 'bank'>
    >
  >
  readonly segments: Readonly<
    Record<
      string,
      Pick<SegmentRule, 'load' | 'run' | 'type' | 'define' | 'optional'> &
        Numbers<'align' | 'alignLoad' | 'offset' | 'start' | 'fillValue'>
    >
  >
  readonly symbols: Readonly<
    Record<
      string,
      { readonly type: 'import' | 'export' | 'weak'; readonly addressSize: AddressSize } & Numbers<'value'>
    >
  >
}

type Numbers<Name extends string> = { readonly [Key in Name]?: number }

function byName<Rule extends { name: string }, Described>(rules: readonly Rule[], describe: (rule: Rule) => Described) {
  return Object.fromEntries(rules.map((rule) => [rule.name, describe(rule)]))
}

/** It gives no cfg after an error. */
export function describeConfig(
  path: string,
  bytes: Uint8Array,
): { config?: LinkerConfig; diagnostics: readonly Diagnostic[] } {
  const diagnostics = new Diagnostics()
  const parsed = parseConfig(decodeSource(path, bytes), diagnostics)
  if (diagnostics.failed) return { diagnostics: diagnostics.list }
  const known = new Map<string, number>()
  // With no objects, what the cfg imports is unresolved. That is no fault of the cfg.
  const binding = bind([], parsed, {}, new Diagnostics())
  const evaluator = new Evaluator(binding, { symbols: known, runAddress: () => undefined, bank: () => undefined })
  const number = (expression: Expression | undefined, as?: string) => {
    try {
      const value = expression && evaluator.value(expression)
      if (as && value !== undefined) known.set(as, value)
      return value
    } catch (error) {
      if (error instanceof EvaluationError) return undefined
      throw error
    }
  }
  const config: LinkerConfig = {
    startAddress: number({ kind: 'import', name: startAddressName }),
    memory: byName(parsed.memory, ({ name, start, size, fillValue, bank, type, file, define, fill }) => ({
      start: number(start, `__${name}_START__`),
      size: number(size, `__${name}_SIZE__`),
      type,
      file,
      define,
      fill,
      fillValue: number(fillValue),
      bank: number(bank),
    })),
    segments: byName(parsed.segments, ({ load, run, type, define, optional, ...rule }) => ({
      load,
      run,
      type,
      define,
      optional,
      align: number(rule.align),
      alignLoad: number(rule.alignLoad),
      offset: number(rule.offset),
      start: number(rule.start),
      fillValue: number(rule.fillValue),
    })),
    symbols: byName(parsed.symbols, (rule) => ({
      type: rule.type,
      addressSize: rule.addressSize,
      value: rule.type === 'import' ? undefined : number(rule.value),
    })),
  }
  return { config, diagnostics: diagnostics.list }
}
