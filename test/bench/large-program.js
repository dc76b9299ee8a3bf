// A game-like program of any size, for measuring build and patch times. It fits a C64 at 20 files.

const linesPerFile = 250

const routines = [
  (n, p) => `/* Moves each actor, and turns it round at the walls. */
static void ${p}_move${n}(void)
{
    unsigned char i;

    for (i = 0; i < ACTORS; ++i) {
        ${p}_x[i] += ${p}_speed[i];
        if (${p}_x[i] > ${200 + n}) {
            ${p}_speed[i] = -${p}_speed[i];
            ++${p}_state.bounces;
        }
    }
}`,
  (n, p) => `/* Steps the state machine. */
static void ${p}_think${n}(void)
{
    switch (${p}_state.mode) {
    case 0:
        ${p}_state.timer = ${n + 5};
        ${p}_state.mode = 1;
        break;
    case 1:
        if (--${p}_state.timer == 0) {
            ${p}_state.mode = 2;
        }
        break;
    default:
        score += ${n + 1};
        ${p}_state.mode = 0;
    }
}`,
  (n, p) => `/* Draws a row of the table. */
static void ${p}_draw${n}(void)
{
    unsigned char *row = SCREEN + ${n % 25} * 40;
    unsigned char i;

    for (i = 0; i < ACTORS; ++i) {
        row[i] = ${p}_x[i] >> 3;
    }
}`,
  (n, p) => `/* Scores each actor that is near the player. */
static void ${p}_collide${n}(void)
{
    unsigned char i = ${n % 4};

    if (distance(${p}_x[i], player_x) < ${n + 4}) {
        score += 10;
    } else if (${p}_state.bounces & 1) {
        ++player_x;
    }
}`,
]
const names = ['move', 'think', 'draw', 'collide']

function part(p) {
  const lines = [
    `#include "game.h"\n#include "${p}.h"\n`,
    `static unsigned char ${p}_x[ACTORS];\nstatic signed char ${p}_speed[ACTORS] = {1, 2, -1, 3};\nstatic State ${p}_state;\n`,
  ]
  const calls = []
  const count = () => lines.join('\n').split('\n').length + calls.length
  for (let n = 0; count() < linesPerFile - 6; n++) {
    lines.push(`${routines[n % 4](n, p)}\n`)
    calls.push(`    ${p}_${names[n % 4]}${n},`)
  }
  const steps = `static void (*const ${p}_steps[])(void) = {\n${calls.join('\n')}\n};\n`
  return `${lines.join('\n')}\n${steps}\nvoid ${p}_update(void)\n{\n    ${p}_steps[frame % ${calls.length}]();\n    score += 1000;\n}\n`
}

/** The sources by name: `main.c` and `count - 1` other C files, with their headers. */
export function largeProgram(count) {
  const parts = Array.from({ length: count - 1 }, (_, index) => `part${index}`)
  return {
    'main.c': `${part('own').replace('#include "own.h"', parts.map((p) => `#include "${p}.h"`).join('\n'))}
unsigned score;
unsigned char player_x, frame;

unsigned char distance(unsigned char a, unsigned char b)
{
    return a > b ? a - b : b - a;
}

int main(void)
{
    for (;;) {
        while (*(volatile unsigned char *)0xd011 & 0x80);
        while (!(*(volatile unsigned char *)0xd011 & 0x80));
        ++frame;
        own_update();
${parts.map((p) => `        ${p}_update();`).join('\n')}
    }
}
`,
    'game.h': `#define ACTORS 4
#define SCREEN ((unsigned char *)0x400)
typedef struct { unsigned char mode, timer; unsigned bounces; } State;
extern unsigned score;
extern unsigned char player_x, frame;
unsigned char distance(unsigned char a, unsigned char b);
`,
    ...Object.fromEntries(
      parts.flatMap((p) => [
        [`${p}.c`, part(p)],
        [`${p}.h`, `void ${p}_update(void);\n`],
      ]),
    ),
  }
}
