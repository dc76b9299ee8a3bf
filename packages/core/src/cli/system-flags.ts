/** The flags of `hot65 run` that describe the computer. All come from the systems' tables of options. */
import { basename, join } from 'node:path'
import type { ParseArgsConfig } from 'node:util'
import type { Option, System } from '../machine/system.ts'
import { UsageError } from './usage-error.ts'

type Systems = Readonly<Record<string, System>>
type Read = (path: string) => Uint8Array

interface SystemFlag {
  readonly option: Option
  /** Those that have it. */
  readonly targets: string[]
}

const helpColumn = 23

function flagsOf(systems: Systems): Map<string, SystemFlag> {
  const flags = new Map<string, SystemFlag>()
  for (const [target, system] of Object.entries(systems)) {
    for (const option of Object.values(system.options)) {
      if (!option.flag) continue
      const flag = flags.get(option.flag) ?? { option, targets: [] }
      flag.targets.push(target)
      flags.set(option.flag, flag)
    }
  }
  return flags
}

const takesValue = ({ kind }: Option) => kind !== 'switch' && kind !== 'either'

/** As `parseArgs` takes them. */
export function flagSyntax(systems: Systems): NonNullable<ParseArgsConfig['options']> {
  const entries = [...flagsOf(systems)].map(([name, { option }]) => [
    name,
    { type: takesValue(option) ? 'string' : 'boolean', multiple: option.kind === 'files' },
  ])
  return Object.fromEntries(entries)
}

function usageLine(option: Option): string {
  const line = (value: string, more = '') =>
    `${`  --${option.flag} ${value}`.padEnd(helpColumn)}${option.help}${more}\n`
  if (option.kind === 'files') return line('FILE', '; may be repeated')
  if (option.kind === 'roms') return line('DIR')
  if (option.kind !== 'choice') return line('')
  const value = option.unit ?? (typeof option.choices[0] === 'number' ? 'N' : 'X')
  return line(value, ` (${option.choices.join(', ')})`)
}

/** A paragraph for each set of targets that share flags. */
export function flagUsage(systems: Systems): string {
  const paragraphs = new Map<string, string>()
  for (const { option, targets } of flagsOf(systems).values()) {
    const heading = `For ${targets.join(', ')}:\n`
    paragraphs.set(heading, (paragraphs.get(heading) ?? heading) + usageLine(option))
  }
  return [...paragraphs.values()].join('\n')
}

function settingOf(option: Option, given: unknown, read: Read): unknown {
  switch (option.kind) {
    case 'switch':
      return true
    case 'either':
      return option.choices[1]
    case 'files':
      return Object.fromEntries((given as string[]).map((path) => [basename(path), read(path)]))
    case 'roms':
      return Object.fromEntries(option.names.map((name) => [name, read(join(given as string, name))]))
    case 'choice': {
      const { flag, choices, unit } = option
      const choice = choices.find((it) => it === given || it === Number(given))
      if (choice !== undefined) return choice
      throw new UsageError(`--${flag} takes one of ${choices.join(', ')}${unit ? ` ${unit}` : ''}, not '${given}'`)
    }
  }
}

/** The options for `target`'s computer. `values` has the flags that were given. Another computer's is an error. */
export function optionsFrom(
  systems: Systems,
  target: string,
  values: Readonly<Record<string, unknown>>,
  read: Read,
): Record<string, unknown> {
  for (const [name, { targets }] of flagsOf(systems)) {
    if (values[name] === undefined || targets.includes(target)) continue
    const why = targets.length === 1 ? `applies only to ${targets[0]}` : `does not apply to ${target}`
    throw new UsageError(`--${name} ${why}`)
  }
  const options: Record<string, unknown> = {}
  for (const [name, option] of Object.entries(systems[target].options)) {
    const given = option.flag === undefined ? undefined : values[option.flag]
    if (given !== undefined) options[name] = settingOf(option, given, read)
  }
  return options
}
