/** The output of `-E`. */
import { Diagnostics } from '../../source/diagnostics.ts'
import { positionOf, sourceOf } from '../../source/source-file.ts'
import { spell, type Token, tokenize } from './lexer.ts'
import type { Preprocessed } from './preprocessor.ts'

function wouldJoin(left: Token, right: Token): boolean {
  return (
    tokenize(sourceOf('', left.text + right.text), new Diagnostics())[0].text !== left.text ||
    (left.text === '.' && right.text === '.')
  )
}

/** Text that compiles to the same program, with the source's line breaks. */
export function formatPreprocessed({ tokens, pragmas }: Preprocessed): string {
  const lines: string[] = []
  let line = ''
  let lineNumber = 0
  let pragma = 0
  tokens.forEach((token, index) => {
    const previous = tokens[index - 1]
    const number = positionOf(token).line
    if (token.file !== previous?.file || number > lineNumber || pragmas[pragma]?.before === index) {
      if (line) lines.push(line)
      line = ''
      lineNumber = number
    }
    while (pragmas[pragma]?.before === index) lines.push(`#pragma ${spell(pragmas[pragma++].tokens)}`)
    if (token.kind === 'end') return
    line += line && (token.spaced || wouldJoin(previous, token)) ? ` ${token.text}` : token.text
  })
  if (line) lines.push(line)
  return lines.map((text) => `${text}\n`).join('')
}
