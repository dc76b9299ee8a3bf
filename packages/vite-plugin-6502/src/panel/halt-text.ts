/** Why the machine stands still, in words. */
import { type Halt, hex, instructionName, type ProgramView } from '@hot65/core/debug'
import type { Stop } from '@hot65/core/systems'

export type Reason = Halt | (Stop & { readonly kind: 'stop' })

export const isCrash = ({ kind }: Reason) => kind === 'stop' || kind === 'brk' || kind === 'overflow'

/** The innermost place that has source. */
function placeOf(pc: number, view: ProgramView | undefined): string {
  const frames = view?.callStack(pc) ?? []
  const frame = frames.find(({ file }) => file)
  if (!frame) return ''
  return `${frame === frames[0] ? ' in' : ' under'} ${frame.title}, at ${frame.file}:${frame.line}`
}

/** What went wrong, in a crash. */
export function mishapOf(reason: Reason, pc: number): string {
  if (reason.kind === 'stop') return reason.message
  if (reason.kind === 'overflow') return `the ${reason.stack === 'software' ? 'C' : "processor's"} stack overflowed`
  return `the program ran into a BRK at $${hex(pc, 4)}`
}

export function describeHalt(reason: Reason | undefined, pc: number, view: ProgramView | undefined): string {
  const place = placeOf(pc, view)
  switch (reason?.kind) {
    case 'stop':
      return `Stopped${place}: ${mishapOf(reason, pc)}`
    case 'brk':
    case 'overflow':
      return `Paused${place}: ${mishapOf(reason, pc)}`
    case 'watchpoint': {
      if (!view) return 'Watchpoint'
      const find = view.finder()
      const site = view.map.sites[find(reason.by).point?.sites[0] ?? -1]
      const by = site ? `${view.map.files[site.file].path}:${site.line}` : instructionName(reason.by, find)
      return `Watchpoint: ${instructionName(reason.address, find)} was ${reason.access} at ${by}`
    }
    default:
      return `${reason?.kind === 'breakpoint' ? 'Breakpoint' : 'Paused'}${place || ` at $${hex(pc, 4)}`}`
  }
}
