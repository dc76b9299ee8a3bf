/** Keeps the kernal in step with a program that is patched under it. */
import { Context, MouseOn, Own, Var } from './addresses.ts'
import { type Box, boxAt, setBox } from './canvas.ts'
import { inApplication } from './context.ts'
import { iconAppearance } from './icons.ts'
import type { Kernal, Routines } from './kernal.ts'
import { drawMenus, menuAppearance, openMenuBoxes, recoverThen } from './menus.ts'
import { taskSize } from './processes.ts'
import { Stale } from './start-up.ts'

function around(boxes: readonly Box[]): Box {
  const all = (edge: keyof Box) => boxes.map((box) => box[edge])
  const top = Math.min(...all('top'))
  const left = Math.min(...all('left'))
  return { top, left, bottom: Math.max(...all('bottom')), right: Math.max(...all('right')) }
}

/** The kernal's copy of the processes, and the table that it was made from. */
function processTables(k: Kernal): number[][] {
  const size = taskSize * k.byte(Context.processCount)
  return [k.bytes(Context.processes, size), k.bytes(k.word(Context.processTable), size)]
}

/** Call before a patch, and its result after. The main loop then draws the menus and icons that it has changed. */
export function watchTables(k: Kernal): () => void {
  const look = () => ({ menus: menuAppearance(k), icons: iconAppearance(k), processes: processTables(k) })
  const [before, boxes] = inApplication(k, () => [look(), openMenuBoxes(k)] as const)
  return () =>
    inApplication(k, () => {
      const after = look()
      const wasStale = k.byte(Own.staleTables) & Stale.menus
      if (after.menus !== before.menus && k.byte(Var.mouseOn) & MouseOn.menus) {
        setBox(k, Own.staleBox, around(wasStale ? [...boxes, boxAt(k, Own.staleBox)] : boxes))
        k.setBits(Own.staleTables, Stale.menus, true)
      }
      if (after.icons !== before.icons && k.byte(Var.mouseOn) & MouseOn.icons)
        k.setBits(Own.staleTables, Stale.icons, true)
      // A table that the program has since used for something else is not read again.
      if (`${before.processes[0]}` === `${before.processes[1]}`) k.setBytes(Context.processes, after.processes[1])
    })
}

export const patches: Routines = {
  renewMenus: (k) => recoverThen(k, boxAt(k, Own.staleBox), 'drawMenus'),
  drawMenus: (k) => drawMenus(k),
}
