/** A `.define` is not called as in C: its last argument runs to a comma or the line's end, whatever its parentheses. */
import type { Note } from '../source/diagnostics.ts'
import { positionOf, type Span } from '../source/source-file.ts'
import type { Site, Token } from './token.ts'

const lineOf = (span: Span) => `${positionOf(span).line} ${span.file.path}`

/** Whether something follows the parentheses with which an argument begins. */
function goesOnAfterParentheses(argument: readonly Token[]): boolean {
  if (argument[0]?.kind !== '(') return false
  let depth = 0
  const closing = argument.findIndex(({ kind }) => {
    depth += +(kind === '(') - +(kind === ')')
    return depth === 0
  })
  return closing >= 0 && closing < argument.length - 1
}

/** Remembers the lines where that may have been a surprise, to explain an error there. */
export class SwallowedArguments {
  private readonly calls = new Map<string, Token>()

  note(call: Token, lastArgument: readonly Token[]): void {
    if (!goesOnAfterParentheses(lastArgument)) return
    const line = lineOf(call)
    const earlier = this.calls.get(line)
    if (!earlier || call.start < earlier.start) this.calls.set(line, call)
  }

  explain({ span, expansion }: Site): Note[] {
    if (this.calls.size === 0) return []
    let call = this.calls.get(lineOf(span))
    for (let at = expansion; at && !call; at = at.parent) call = this.calls.get(lineOf(at.call))
    if (!call) return []
    const { text } = call
    const problem = `'${text}' is a .define, so its argument runs past the ')' to the next comma or the end of the line`
    return [{ message: `${problem}; write braces to end it, as in ${text}{2}`, span: call }]
  }
}
