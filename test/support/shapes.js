// Programs of one function that can be made as long as is wanted, in two shapes that real code has.

const linesOf = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n')
const mainCalling = 'int main(void) { for (;;) step(*(volatile unsigned char *)0xd012); }\n'

/** `count` variables, each held within bounds by macros that branch. */
export function clamps(count, step = 1) {
  const clamp = (i) => `v${i} = MIN(MAX((unsigned char)(v${i} + d), ${(i * 7) % 100}), ${100 + ((i * 13) % 100)});`
  return `#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
${linesOf(count, (i) => `unsigned char v${i};`)}
void step(unsigned char d) { d += ${step};
${linesOf(count, clamp)}
}
${mainCalling}`
}

const modes = [
  'ea = pc++',
  'ea = RD(pc++)',
  'ea = (unsigned char)(RD(pc++) + x)',
  'ea = RD(pc) | RD(pc + 1) << 8, pc += 2',
  't = RD(pc++), ea = (RD(t) | RD(t + 1) << 8) + y',
]
const actions = [
  'a = RD(ea); NZ(a)',
  'RD(ea) = a',
  'x = RD(ea); NZ(x)',
  'y = RD(ea); NZ(y)',
  'u = a + RD(ea) + (p & 1); p = p & 0xfe | u >> 8; a = u; NZ(a)',
  'if (p & 2) pc = ea',
  't = RD(ea) + 1; RD(ea) = t; NZ(t)',
]

/** A loop round a switch of `count` opcodes. */
export function interpreter(count, step = 1) {
  return `unsigned char mem[4096];
#define RD(at) mem[(at) & 4095]
#define NZ(v) (p = p & 0x7d | (v) & 0x80 | ((v) ? 0 : 2))
void step(unsigned char n) { unsigned char a = ${step}, x = 0, y = 0, p = 0, t; unsigned pc = 0, ea, u;
while (n--) switch (RD(pc++)) {
${linesOf(count, (i) => `case ${i}: ${modes[i % 5]}; ${actions[i % 7]}; n -= ${i % 2} & n; break;`)}
} }
${mainCalling}`
}
