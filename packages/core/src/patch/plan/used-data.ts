/** An edit to bytes that the program has read, and will not read again, has no effect. Such edits are refused. */
import { noCell } from '../../machine/cells.ts'
import type { Outline } from '../../object/outline.ts'
import { isInstruction, type Layout, type Token } from '../layout.ts'
import type { Pair } from '../match/comparison.ts'
import { Refusal } from '../refusal.ts'
import { editsIn } from './insertions.ts'
import type { Reach } from './reach.ts'
import { isOnScreen, isRecent, isWritten, latest, type Situation } from './situation.ts'
import type { Spent } from './spent.ts'

const alreadyUsed = (title: string) => new Refusal(`${title} has changed, and set-up code has already used it`)

function hasState(situation: Situation, { start, end }: Token): boolean {
  for (let position = start; position < end; position++) if (isWritten(situation, position)) return true
  return false
}

function checkRead(situation: Situation, pair: Pair, reach: Reach, spent: Spent): void {
  const { old, fresh, comparison, shadow } = situation
  const { before, after } = pair
  const { start, end } = before
  const title = fresh.titleAt(after.start)
  const edits = editsIn(comparison, pair)
  if (edits.length > 0 && latest(situation, shadow.firstRun, start, end) > 0 && hasState(situation, before))
    throw new Refusal(`${title} has changed, and is code that keeps a state of its own`)
  const reads = edits.map((position) => shadow.firstRead[old.cellAt(position)]).filter((time) => time > 0)
  if (reads.length === 0) return
  const lastUse = latest(situation, shadow.lastUse, start, end)
  // A picture would be half new: its pixels are shown where they are, and its colours were copied.
  const isShown = old.atomAt(start).kind === 'assembly' && isOnScreen(situation, start, end)
  if (isShown && !isRecent(situation, lastUse, 2))
    throw new Refusal(`${title} has changed, and is on the screen with a copy of a part of it`)
  const isLive = reach.has(before) || lastUse > spent.end
  if (!isLive || (reads.some((time) => time <= spent.end) && spent.namedData().has(start))) throw alreadyUsed(title)
}

const initialsIn = ({ image }: Layout): Partial<Outline['initials']> =>
  Object.assign({}, ...image.outlines.map(({ initials }) => initials))

/** The optimiser puts constants into code, which then reads nothing. So set-up's code must have changed for it to matter. */
function checkFolded({ old, fresh, comparison }: Situation, spent: Spent): void {
  const isRecompiled = [...spent.steps.keys()].some(({ name }) => {
    const atom = old.indexOf(name)
    return atom !== undefined && comparison.pairAt(old.starts[atom])?.isEdited !== false
  })
  if (!isRecompiled) return
  const olds = initialsIn(old)
  const news = initialsIn(fresh)
  for (const name of new Set([...spent.steps.values()].flat().flatMap(({ names }) => names))) {
    const successor = comparison.names.newNameOf(name) ?? name
    const atom = old.indexOf(name)
    const pair = atom === undefined ? undefined : comparison.pairAt(old.starts[atom])
    if (pair && (old.atomAt(pair.before.start).kind !== 'constant' || !pair.isEdited)) continue
    // A string has no hash, and its name follows its content.
    if (pair && !olds[name]) throw alreadyUsed(fresh.titleAt(pair.after.start))
    const after = news[successor]
    if (after && olds[name]?.hash !== after.hash) throw alreadyUsed(after.title)
  }
}

export function checkUsedData(situation: Situation, reach: Reach, spent: Spent): void {
  const { old, fresh, comparison, shadow } = situation
  for (const pair of comparison.pairs) {
    const { before, after, isEdited } = pair
    const { kind, local } = old.atomAt(before.start)
    const isUsers = !local && kind !== 'copy' && kind !== 'scratch'
    if (!isEdited || !isUsers || old.cells[old.indexAt(before.start)] === noCell) continue
    if (!isInstruction(before) && kind !== 'function') checkRead(situation, pair, reach, spent)
    else if (shadow.firstRead[old.cellAt(before.start)] > 0)
      throw new Refusal(`${fresh.titleAt(after.start)} has changed, and the program has made a copy of it`)
  }
  checkFolded(situation, spent)
}
