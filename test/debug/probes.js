import { generate } from '../c/random/generate.js'

/** The far end of the processor's stack, which no program here reaches. */
export const probe = 0x100

/** A random program in which some statements are followed by a count that the optimiser must leave in its place. */
export function probed(seed, spacing = 3) {
  const lines = generate(seed).split('\n')
  const isStatement = (line, at) =>
    /^ +.*;$/.test(line) &&
    !/^ +(return|break|continue|goto|SHOW)/.test(line) &&
    !/^ *(else|\} while)/.test(lines[at + 1])
  const withProbe = (line, at) =>
    at % spacing === seed % spacing && isStatement(line, at) ? `${line}\n++*(volatile u8 *)${probe};` : line
  return lines.map(withProbe).join('\n')
}
