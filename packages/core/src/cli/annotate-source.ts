/** The effect of `-T`. The optimiser mixes a function's statements, so its source stands above it whole. */
import type { IrModule } from '../ir/ir.ts'

export function withSourceComments(assembly: string, { functions }: IrModule): string {
  const sources = new Map([...functions.values()].map(({ title, extent }) => [`_${title}`, extent]))
  return assembly.replace(/^(?:\t\.export \w+\n)?(?:(_\w+):|\.proc (_\w+))$/gm, (head, label?: string, proc = '') => {
    const extent = sources.get(label ?? proc)
    if (!extent) return head
    const { text } = extent.file
    const lines = text.slice(text.lastIndexOf('\n', extent.start) + 1, extent.end).split('\n')
    return [...lines.map((line) => `; ${line}`.trimEnd()), head].join('\n')
  })
}
