/** Command lines, as cc65's tools read them. A command is a table of flags. */

import { type Platform, targets } from '../platforms/table.ts'
import { suggestion } from '../source/near-name.ts'
import type { Terminal } from './command.ts'
import { readInput } from './disk.ts'
import { version } from './dispatch.ts'
import { UsageError } from './usage-error.ts'

export interface Flag {
  readonly names: readonly string[]
  /** What its value is called, if it takes one. */
  readonly value: string | undefined
  /** Empty for a flag that is accepted only so that cc65's command lines work. */
  readonly help: string
  apply(value: string): void
  /** For a flag that asks a question: what to print instead of running the command. */
  answer?(value: string): string
}

/** `spelling` is the flag's names, then in capitals its value if it has one: `-t --target NAME`. */
export function flag(spelling: string, help = '', apply: (value: string) => unknown = () => {}): Flag {
  const words = spelling.split(' ')
  return { names: words.filter((word) => word[0] === '-'), value: words.find((word) => word[0] !== '-'), help, apply }
}

/** A flag that stores its value under `key`. */
export function textFlag<Key extends string>(
  spelling: string,
  help: string,
  settings: { [key in Key]?: string },
  key: Key,
) {
  return flag(spelling, help, (value) => Object.assign(settings, { [key]: value }))
}

/** A flag that turns `key` on. */
export function switchFlag<Key extends string>(
  spelling: string,
  help: string,
  settings: { [key in Key]?: boolean },
  key: Key,
) {
  return flag(spelling, help, () => Object.assign(settings, { [key]: true }))
}

export function ignoredFlags(...spellings: string[]): Flag[] {
  return spellings.map((spelling) => flag(spelling))
}

export function targetFlag(settings: { target?: Platform }): Flag {
  const names = [...targets.keys()].join(', ')
  return flag('-t --target NAME', 'the machine, such as c64; --list-targets names them all', (name) => {
    settings.target = targets.get(name.toLowerCase())
    if (!settings.target)
      throw new UsageError(`unknown target '${name}'${suggestion(name, targets.keys()) || `; there are ${names}`}`)
  })
}

export function parseNumber(text: string): number {
  const value = /^-?(\d+|(\$|0x)[\da-f]+)$/i.test(text) ? Number(text.replace('-', '').replace('$', '0x')) : undefined
  if (value === undefined) throw new UsageError(`'${text}' is not a number`)
  return text[0] === '-' ? -value : value
}

/** `NAME=VALUE`, or `NAME` with the value `otherwise`. */
export function splitDefinition(text: string, otherwise: string): [name: string, value: string] {
  const [, name, value = otherwise] = /^([a-z_]\w*(?:\([^)]*\))?)(?:=(.*))?$/is.exec(text) ?? []
  if (!name) throw new UsageError(`'${text}' is not a definition such as NAME=1`)
  return [name, value]
}

export function unknownOption(arg: string, names: readonly string[]): UsageError {
  const [name] = arg.split('=')
  if (names.includes(name)) return new UsageError(`the option '${name}' takes no value`)
  const longer = name.length > 3 && names.find((it) => it.startsWith(name))
  const advice = suggestion(name, names) || (longer ? `; did you mean '${longer}'?` : '')
  return new UsageError(`unknown option '${arg}'${advice}`)
}

/** Applies the flags in order, and passes each other argument to `operand`. `@FILE` stands for that file's lines. */
export function applyFlags(args: readonly string[], flags: readonly Flag[], operand: (text: string) => void): void {
  const byName = new Map(flags.toReversed().flatMap((it) => it.names.map((name) => [name, it] as const)))
  const linesOf = (path: string) =>
    new TextDecoder()
      .decode(readInput(path))
      .split(/\s*[\r\n]\s*/)
      .filter(Boolean)
  const rest = args.flatMap((arg) => (arg[0] === '@' ? linesOf(arg.slice(1)) : [arg]))
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg[0] !== '-') {
      operand(arg.replaceAll('\\', '/'))
      continue
    }
    // A value may be joined to its flag: `-Iinclude`, `-Lnlabels`, `--target=c64`.
    const heads = arg.startsWith('--') ? [arg.split('=')[0]] : [arg.slice(0, 3), arg.slice(0, 2)]
    const head = byName.has(arg) ? arg : heads.find((name) => byName.get(name)?.value)
    const found = head && byName.get(head)
    if (!found) throw unknownOption(arg, [...byName.keys()])
    const joined = arg.slice(head.length + +arg.startsWith('--'))
    const value = found.value && head === arg ? rest.shift() : joined
    if (value === undefined) throw new UsageError(`the option '${arg}' needs a ${found.value}`)
    found.apply(value)
  }
}

export interface Usage {
  readonly synopsis: string
  readonly summary: string
}

/** Reads a command line into `operands`. False if it only asked for help or the version, which has been printed. */
export function readCommandLine(
  args: readonly string[],
  { synopsis, summary }: Usage,
  flags: readonly Flag[],
  operands: string[],
  terminal: Terminal,
): boolean {
  const answers: string[] = []
  const help = () => {
    const shown = all.filter((it) => it.help).map((it) => [`${it.names.join(', ')} ${it.value ?? ''}`, it.help])
    const width = Math.max(...shown.map(([spelling]) => spelling.length)) + 2
    const lines = shown.map(([spelling, text]) => `  ${spelling.padEnd(width)}${text}\n`)
    return `Usage: hot65 ${synopsis}\n\n${summary}\n\n${lines.join('')}`
  }
  const all: Flag[] = [
    ...flags.map(({ answer, ...it }) =>
      answer ? { ...it, apply: (value: string) => void answers.push(answer(value)) } : it,
    ),
    flag('-V --version', 'print the version', () => answers.push(`hot65 ${version()}\n`)),
    flag('-h --help', 'print this text', () => answers.push(help())),
    flag('--list-targets', '', () => answers.push(`${[...targets.keys()].join('\n')}\n`)),
  ]
  applyFlags(args, all, (operand) => operands.push(operand))
  if (answers.length > 0) terminal.out(answers[0])
  else if (operands.length === 0)
    throw new UsageError(`no ${synopsis.endsWith(' DIR') ? 'folder' : 'input file'}\nUsage: hot65 ${synopsis}`)
  return answers.length === 0
}

export function onlyOperand(operands: readonly string[]): string {
  if (operands.length > 1) throw new UsageError(`expected one input file, not ${operands.join(', ')}`)
  return operands[0]
}
