/** The compiler's flags, as `hot65 build` and the option `flags` take them. */
import type { CompilerChoices } from '../project/project-options.ts'
import { CompilerSettings } from './compiler-settings.ts'
import { applyFlags, type Flag, ignoredFlags } from './flags.ts'
import { UsageError } from './usage-error.ts'

/** A list, or one string as on a command line. */
export type FlagWords = string | readonly string[]

export const wordsOf = (flags: FlagWords | undefined) => [flags ?? []].flat().flatMap((it) => it.match(/\S+/g) ?? [])

/** Every build has what a debugger needs, and none is written as assembly. */
const flagsOf = (settings: CompilerSettings) => [
  ...settings.programFlags(),
  ...ignoredFlags('-g --debug-info', '-T --add-source'),
]

/** The same flags, each of which only adds itself to `words`. */
export function collectedFlags(words: string[]): Flag[] {
  return flagsOf(new CompilerSettings()).map((it) => ({
    ...it,
    apply: (value) => void words.push(it.names[0], ...(it.value ? [value] : [])),
  }))
}

/** Throws a `UsageError` at a mistake. */
export function choicesOf(flags: FlagWords): CompilerChoices {
  const settings = new CompilerSettings()
  const words = wordsOf(flags)
  const refuse = (word: string, advice: string) => {
    throw new UsageError(`'${word}' ${advice}`)
  }
  const options = { '-D': 'define', '-I': 'include', '-t': 'target' }
  for (const word of words) {
    const [, option] = Object.entries(options).find(([start]) => word.startsWith(start)) ?? []
    if (option) refuse(word, `has an option of its own: ${option}`)
    if (word[0] === '@') refuse(word, 'is not a flag')
  }
  applyFlags(words, flagsOf(settings), (word) => refuse(word, 'is not a flag'))
  return settings.choices()
}
