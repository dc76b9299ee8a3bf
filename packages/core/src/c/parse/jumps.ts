/** Refuses the jumps that would pass over the making of an array, or land in the middle of an expression. */
import type { Span } from '../../source/source-file.ts'
import { arrayLeft, regionEntered } from '../regions.ts'
import type { Region } from '../tree.ts'
import type { OpenFunction, Parser } from './parser.ts'

export function checkEntry(parser: Parser, span: Span, from: Region | undefined, to: Region | undefined): void {
  const entered = regionEntered(from, to)
  if (entered)
    parser.diagnostics.error(span, `cannot jump into ${entered.title}`, {
      message: 'it starts here',
      span: entered.span,
    })
}

export function checkJumps(parser: Parser, { jumps, addressedLabels }: OpenFunction): void {
  for (const { jump, region } of jumps) {
    const targets = new Set((jump.kind === 'goto' ? [jump.label] : addressedLabels).map((label) => label.region))
    for (const target of targets) {
      checkEntry(parser, jump.span, region, target)
      const left = jump.kind === 'computedGoto' && arrayLeft(region, target)
      if (left)
        parser.diagnostics.error(
          jump.span,
          `'goto *' cannot leave the scope of the variable-length array '${left.name}'`,
        )
    }
  }
}
