/** Reads text back from the bitmap, by the shapes of the system font. */
import { firstCharacter } from '../../formats/geos-font-metrics.ts'
import { screenHeight, screenWidth, Var } from './addresses.ts'
import { fontHeight, glyphs } from './artwork.ts'
import { pixelIn } from './canvas.ts'

const wholeColumn = (1 << fontHeight) - 1
const narrowestSpace = 5
const columnWidth = 5
const cellWidth = 8

const bold = (columns: readonly number[]) => [...columns, 0].map((column, x) => column | (columns[x - 1] ?? 0))

/** The widest first. A bar is left out, since it is more often a part of a frame. */
const shapes = glyphs
  .map((columns, index) => ({ columns, character: String.fromCharCode(firstCharacter + index) }))
  .filter(({ character }) => !' I|_\x7f'.includes(character))
  .flatMap((shape) => [shape, { ...shape, columns: bold(shape.columns) }])
  .sort((a, b) => b.columns.length - a.columns.length)

const shapesByStart = Array.from({ length: wholeColumn + 1 }, (_, first) =>
  shapes.filter(({ columns }) => columns[0] === first),
)

function shapeAt(columns: Uint16Array, x: number) {
  for (const shape of shapesByStart[columns[x]]) {
    let at = 1
    while (at < shape.columns.length && shape.columns[at] === columns[x + at]) at++
    if (at === shape.columns.length) return shape
  }
  return undefined
}

/** `I` and `l` have one shape. */
const withCapitalI = (text: string) => text.replace(/(?<![a-zA-Z])l(?![aeiouy])|(?<=[A-Z])l(?=[A-Z])/g, 'I')

interface Placed {
  readonly x: number
  readonly end: number
  readonly character: string
}

/** `conio` gives each character a cell of its own. Other text has its spaces between the characters. */
function textOf(run: readonly Placed[]): string {
  const isInCells = run.length > 2 && run.every(({ x }) => x % cellWidth === 0)
  const spacesAfter = ({ x, end }: Placed, next: Placed) =>
    isInCells ? (next.x - x) / cellWidth - 1 : (next.x - end) / narrowestSpace
  return withCapitalI(
    run.map((it, at) => it.character + ' '.repeat(run[at + 1] ? spacesAfter(it, run[at + 1]) : 0)).join(''),
  )
}

/** Each run of characters in a strip of columns, with where it starts. */
function runsIn(columns: Uint16Array): [x: number, text: string][] {
  const runs: [number, string][] = []
  let run: Placed[] = []
  for (let x = 0; x <= screenWidth; x++) {
    const shape = shapeAt(columns, x)
    if (shape) {
      run.push({ x, end: x + shape.columns.length, character: shape.character })
      x += shape.columns.length - 1
    } else if (columns[x] !== 0 && run.length > 0) {
      // Patterns and drawings are full of dots and strokes.
      if (run.some(({ character }) => /[^\WlijrtfP]/.test(character))) runs.push([run[0].x, textOf(run)])
      run = []
    }
  }
  return runs
}

/** A line for each row of pixels on which text stands, plain or bold, and reversed or not. */
export function screenText(ram: Uint8Array): string {
  const lines: string[] = []
  // The column after the last is full, and so ends any run.
  const [plain, reversed] = [0, 1].map(() => new Uint16Array(screenWidth + 1).fill(wholeColumn, screenWidth))
  for (let y = 0; y < screenHeight; y++) {
    for (let x = 0; x < screenWidth; x++) {
      plain[x] = (plain[x] >> 1) | (+pixelIn(ram, Var.screen, x, y) << (fontHeight - 1))
      reversed[x] = plain[x] ^ wholeColumn
    }
    const runs = [...runsIn(plain), ...runsIn(reversed)].sort(([a], [b]) => a - b)
    const line = runs.reduce((all, [x, text]) => `${all}${all && '  '}`.padEnd(x / columnWidth) + text, '')
    if (line) lines.push(line)
  }
  return lines.join('\n')
}
