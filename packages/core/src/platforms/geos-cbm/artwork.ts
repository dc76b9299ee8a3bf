/** Our own font, patterns and pointer. The font has the system font's widths, so that text takes the room it will in GEOS. */
import { firstCharacter, systemFontWidths } from '../../formats/geos-font-metrics.ts'

export const fontHeight = 9
export const fontBaseline = 6

/** Each is the character, the row at which its ink starts, and its rows. */
const drawings = `
! 0 # # # # # . #
" 0 #.# #.#
# 1 .#.#. ##### .#.#. .#.#. ##### .#.#.
$ 0 ..#.. .#### #.#.. .###. ..#.# ####. ..#..
% 0 ##..# ##..# ...#. ..#.. .#... #..## #..##
& 0 .##.. #..#. #.#.. .#... #.#.# #..#. .##.#
' 0 # #
( 0 ..# .#. #.. #.. #.. #.. .#. ..#
) 0 #.. .#. ..# ..# ..# ..# .#. #..
* 1 ..#.. #.#.# .###. #.#.# ..#..
+ 2 ..#.. ..#.. ##### ..#.. ..#..
, 6 .# .# #.
- 4 ####
. 6 #
/ 1 .....# ....#. ...#.. ..#... .#.... #.....
0 0 .##. #..# #..# #..# #..# #..# .##.
1 0 .# ## .# .# .# .# .#
2 0 ##. ..# ..# .#. #.. #.. ###
3 0 ##. ..# ..# .#. ..# ..# ##.
4 0 ..#. .##. #.#. #.#. #### ..#. ..#.
5 0 ### #.. ##. ..# ..# ..# ##.
6 0 .##. #... ###. #..# #..# #..# .##.
7 0 #### ...# ..#. ..#. .#.. .#.. .#..
8 0 .##. #..# #..# .##. #..# #..# .##.
9 0 .##. #..# #..# #..# .### ...# .##.
: 3 # . . #
; 3 .# .. .. .# .# #.
< 2 ..# .#. #.. .#. ..#
= 3 ### ... ###
> 2 #.. .#. ..# .#. #..
? 0 .###. #...# ....# ...#. ..#.. ..... ..#..
@ 0 .###. #...# #.### #.#.# #.### #.... .###.
A 0 ..#.. .#.#. #...# #...# ##### #...# #...#
B 0 ###. #..# #..# ###. #..# #..# ###.
C 0 .##. #..# #... #... #... #..# .##.
D 0 ###. #..# #..# #..# #..# #..# ###.
E 0 ### #.. #.. ### #.. #.. ###
F 0 ### #.. #.. ### #.. #.. #..
G 0 .##. #..# #... #.## #..# #..# .###
H 0 #...# #...# #...# ##### #...# #...# #...#
I 0 # # # # # # #
J 0 ..# ..# ..# ..# ..# #.# .#.
K 0 #...# #..#. #.#.. ##... #.#.. #..#. #...#
L 0 #.. #.. #.. #.. #.. #.. ###
M 0 #.....# ##...## #.#.#.# #..#..# #.....# #.....# #.....#
N 0 #...# ##..# ##..# #.#.# #..## #..## #...#
O 0 .###. #...# #...# #...# #...# #...# .###.
P 0 ###. #..# #..# #..# ###. #... #...
Q 0 .###. #...# #...# #...# #...# #.#.# .###. ....#
R 0 ###. #..# #..# ###. #.#. #..# #..#
S 0 .### #... #... .##. ...# ...# ###.
T 0 ### .#. .#. .#. .#. .#. .#.
U 0 #..# #..# #..# #..# #..# #..# .##.
V 0 #...# #...# #...# .#.#. .#.#. ..#.. ..#..
W 0 #.....# #.....# #..#..# #..#..# #.#.#.# .#...#. .#...#.
X 0 #...# #...# .#.#. ..#.. .#.#. #...# #...#
Y 0 #...# #...# .#.#. ..#.. ..#.. ..#.. ..#..
Z 0 ##### ....# ...#. ..#.. .#... #.... #####
[ 0 ## #. #. #. #. #. #. ##
\\ 0 #...... .#..... ..#.... ...#... ....#.. .....#. ......#
] 0 ## .# .# .# .# .# .# ##
^ 0 ..#.. .#.#. #...#
_ 8 #######
\` 0 #.. .#. ..#
a 2 .##. ...# .### #..# .###
b 0 #... #... ###. #..# #..# #..# ###.
c 2 .### #... #... #... .###
d 0 ...# ...# .### #..# #..# #..# .###
e 2 .##. #..# #### #... .###
f 0 .# #. ## #. #. #. #.
g 2 .### #..# #..# #..# .### ...# .##.
h 0 #... #... ###. #..# #..# #..# #..#
i 0 # . # # # # #
j 0 # . # # # # # # #
k 0 #... #... #..# #.#. ##.. #.#. #..#
l 0 # # # # # # #
m 2 ###.##. #..#..# #..#..# #..#..# #..#..#
n 2 ###. #..# #..# #..# #..#
o 2 .###. #...# #...# #...# .###.
p 2 ###. #..# #..# #..# ###. #... #...
q 2 .### #..# #..# #..# .### ...# ...#
r 2 ## #. #. #. #.
s 2 .## #.. .#. ..# ##.
t 1 #. ## #. #. #. .#
u 2 #..# #..# #..# #..# .###
v 2 #...# #...# .#.#. .#.#. ..#..
w 2 #..#..# #..#..# #..#..# #.#.#.# .#...#.
x 2 #...# .#.#. ..#.. .#.#. #...#
y 2 #..# #..# #..# #..# .### ...# ###.
z 2 ##### ...#. ..#.. .#... #####
{ 0 ..# .#. .#. #.. .#. .#. .#. ..#
| 0 # # # # # # # # #
} 0 #.. .#. .#. ..# .#. .#. .#. #..
~ 3 .##.# #.##.
\x7f 0 ...#... ..#.#.. .#...#. #..#..# .#...#. ..#.#.. ...#...`

const drawn = new Map(drawings.split('\n').map((line) => [line.charCodeAt(0), line.split(' ').slice(1)]))

/** From the space on, each character's columns. A column has a bit for each row, the top one lowest. */
export const glyphs: readonly (readonly number[])[] = systemFontWidths.map((width, index) => {
  const [start, ...rows] = drawn.get(firstCharacter + index) ?? []
  const column = (x: number) => rows.reduce((bits, row, y) => bits | (+(row[x] === '#') << (Number(start) + y)), 0)
  return Array.from({ length: width }, (_, x) => column(x))
})

/** As a record of a font file: a header, where each character starts, and one long row of bits for each line. */
export function fontRecord(): number[] {
  const columns = glyphs.flat()
  const rowBytes = Math.ceil(columns.length / 8)
  const starts = [0]
  for (const { length } of glyphs) starts.push(starts[starts.length - 1] + length)
  const rows = new Uint8Array(rowBytes * fontHeight)
  for (const [x, column] of columns.entries())
    for (let y = 0; y < fontHeight; y++) rows[y * rowBytes + (x >> 3)] |= ((column >> y) & 1) << (7 - (x & 7))
  const words = (...values: number[]) => values.flatMap((value) => [value & 0xff, value >> 8])
  const headerSize = 8
  return [
    fontBaseline,
    ...words(rowBytes),
    fontHeight,
    ...words(headerSize, headerSize + 2 * starts.length, ...starts),
    ...rows,
  ]
}

/** Eight rows each. Programs count on the first three being white, black and grey, and on 9 and 10 being stripes. */
export const patterns: readonly number[] =
  `
  0000000000000000 ffffffffffffffff aa55aa55aa55aa55 cc33cc33cc33cc33 eebbeebbeebbeebb 8822882288228822
  77ff77ffddffddff 8800220088002200 7ffff7ff7ffff7ff ff00ff00ff00ff00 5555555555555555 0102040810204080
  8040201008040201 fcf9f3e7cf9f3f7e 3f9fcfe7f3f9fc7e ff888888ff888888 ff80808080808080 ff808080ff080808
  8000000008000000 8142241818244281 f0f0f0f00f0f0f0f cccc3333cccc3333 1028448244281000 10387cfe7c381000
  3c4281818181423c 0018244281000000 8844221188442211 1122448811224488 1010107c10101000 ff000000ff000000
  8888888888888888 e0a0e0000e0a0e00`
    .match(/\w\w/g)
    ?.map((digits) => Number.parseInt(digits, 16)) ?? []

const arrow = [0x80, 0xc0, 0xe0, 0xf0, 0xf8, 0xfc, 0xfe, 0xf0, 0xd8, 0x98, 0x0c, 0x0c]

/** A sprite's 63 bytes. */
export const pointerPicture = Array.from({ length: 21 }, (_, row) => [arrow[row] ?? 0, 0, 0]).flat()
