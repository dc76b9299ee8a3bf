import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { installation } from '../../packages/core/dist/index.js'
import { jumpTables } from '../../packages/core/dist/platforms/geos-cbm/addresses.js'
import { need } from '../support/oracles.ts'
import { builtByBoth, header, results, User, workshop } from './support.ts'

/** Each call, and the registers that GEOS's manuals give as its routine's inputs. `=` marks one with a result. */
const calls = `
  SetPattern(9): A
  HorizontalLine(1, 2, 0x103, 0x104): A r11L r3 r4
  InvertLine(2, 0x103, 0x104): r11L r3 r4
  RecoverLine(2, 0x103, 0x104): r11L r3 r4
  VerticalLine(1, 2, 3, 0x104): A r3 r4
  InitDrawWindow(P), Rectangle(): r2 r3 r4
  InitDrawWindow(Q), FrameRectangle(7): A r2 r3 r4
  InvertRectangle():
  ImprintRectangle():
  RecoverRectangle():
  DrawLine(DRAW_DRAW, P): N C r3 r4 r11
  DrawLine(DRAW_ERASE, P): N C r3 r4 r11
  DrawLine(DRAW_COPY, P): N r3 r4 r11
  DrawPoint(DRAW_DRAW, P): N C r3 r11L
  DrawPoint(DRAW_ERASE, P): N C r3 r11L
  DrawPoint(DRAW_COPY, P): N r3 r11L
  =!!TestPoint(P): r3 r11L
  PutChar(65, 2, 0x103): A r1H r11
  PutString(P, 2, 0x103): r0 r1H r11
  PutDecimal(1, 0x202, 3, 0x104): A r0 r1H r11
  =GetCharWidth(66): A
  LoadCharSet(P): r0
  UseSystemFont():
  BitmapUp(P): r0 r1 r2
  BitmapClip(1, 2, 0x103, P): r0 r1 r2 r11 r12
  GraphicsString(P): r0
  SetNewMode():
  DoMenu(P): A r0
  ReDoMenu():
  RecoverMenu():
  RecoverAllMenus():
  DoPreviousMenu():
  GotoFirstMenu():
  DoIcons(P): r0
  =DoDlgBox(P): r0
  RstrFrmDialogue():
  StartMouseMode(): C
  ClearMouseMode():
  MouseUp():
  MouseOff():
  =IsMseInRegion(P): r2 r3 r4
  DrawSprite(3, P): r3L r4
  PosSprite(3, P): r3L r4 r5L
  EnablSprite(3): r3L
  DisablSprite(3): r3L
  InitTextPrompt(9): A
  PromptOn(P): stringXY
  PromptOff():
  =GetNextChar():
  =ReadBuff(P): r1
  =WriteBuff(P): r1
  =GetBlock(P, Q): r1 r4
  =PutBlock(P, Q): r1 r4
  =ReadBlock(P, Q): r1 r4
  =WriteBlock(P, Q): r1 r4
  =VerWriteBlock(P, Q): r1 r4
  =CalcBlksFree(): r5
  =ChkDkGEOS(): r5
  =SetGEOSDisk():
  =NewDisk():
  =OpenDisk():
  =!!FindBAMBit(P): r6
  =BlkAlloc(P, 0x102): r2 r6
  =NxtBlkAlloc(P, Q, 0x102): r2 r3 r6
  =FreeBlock(P): r6
  SetNextFree(P): r3
  =GetDirHead():
  =PutDirHead():
  GetPtrCurDkNm(S):
  EnterTurbo():
  ExitTurbo():
  PurgeTurbo():
  =ChangeDiskDevice(9): A
  =(unsigned)Get1stDirEntry():
  =(unsigned)GetNxtDirEntry():
  =FindFTypes(P, 6, 100, Q): r6 r7 r10
  =GetFile(1, P, Q, R, S): r0L r2 r3 r6 r7 r10L
  =FindFile(P): r6
  =ReadFile(P, Q, 0x102): r1 r2 r7
  =SaveFile(1, P): r9 r10L
  =FreeFile(P): r9
  =DeleteFile(P): r0
  =RenameFile(P, Q): r0 r6
  =ReadByte():
  =FollowChain(P, Q): r1 r3
  =GetFHdrInfo(P): r9
  =OpenRecordFile(P): r0
  =CloseRecordFile():
  =NextRecord():
  =PreviousRecord():
  =PointRecord(5): A
  =DeleteRecord():
  =InsertRecord():
  =AppendRecord():
  =ReadRecord(P, 0x102): r2 r7
  =WriteRecord(P, 0x102): r2 r7
  =UpdateRecordFile():
  CopyString(P, Q): *X *Y
  =!!CmpString(P, Q): *X *Y
  CopyFString(3, P, Q): A *X *Y
  =!!CmpFString(3, P, Q): A *X *Y
  =CRC(P, 0x102): r0 r1
  =(unsigned)ClearRam(P, 0x102): r0 r1
  =(unsigned)FillRam(P, 3, 0x102): r0 r1 r2L
  =(unsigned)MoveData(P, Q, 0x102): r0 r1 r2
  InitRam(P): r0
  StashRAM(1, 0x102, P, Q): r0 r1 r2 r3L
  FetchRAM(1, 0x102, P, Q): r0 r1 r2 r3L
  SwapRAM(1, 0x102, P, Q): r0 r1 r2 r3L
  VerifyRAM(1, 0x102, P, Q): r0 r1 r2 r3L
  InitProcesses(2, P): A r0
  RestartProcess(3): X
  EnableProcess(3): X
  BlockProcess(3): X
  UnblockProcess(3): X
  FreezeProcess(3): X
  UnfreezeProcess(3): X
  FirstInit():
  InitForIO():
  DoneWithIO():
  MainLoop():
  ToBASIC():
  Panic():
  CallRoutine(P): A X
  =GetSerialNumber():
  =GetRandom():
  SetDevice(9): A
  Sleep(0x102): r0
  EnterDeskTop():`
  .trim()
  .split(/\n\s*/)
  .map((line) => ({ code: line.split(':')[0], inputs: line.split(':')[1].match(/\S+/g) ?? [] }))

/** Where cc65 2.19 departs from GEOS's manuals: what it passes, and what we do. */
const corrected = {
  CalcBlksFree: ['r5=61166', 'r5=33280'],
  ChkDkGEOS: ['r5=61166', 'r5=33280'],
  BlkAlloc: ['r6=61166', 'r6=20752'],
  NxtBlkAlloc: ['r6=61166', 'r6=21024'],
  CRC: ['r0=258 r1=20752', 'r0=20752 r1=258'],
}

/** It also takes X for a status after these, and gives an entry after those, even with an error. */
const withoutStatus = ['CalcBlksFree', 'ChkDkGEOS', 'GetPtrCurDkNm']
const nullAfterError = ['Get1stDirEntry', 'GetNxtDirEntry']

function asItShouldBe(note, status) {
  const [name] = note.routines[0].split(' ')
  const [wrong, right] = corrected[name] ?? ['', '']
  expect(note.routines[0]).toContain(wrong)
  return {
    ...note,
    routines: note.routines.with(0, note.routines[0].replace(wrong, right)),
    ...(withoutStatus.includes(name) && { error: 0 }),
    ...(nullAfterError.includes(name) && status !== 0 && { result: 0 }),
  }
}

const marker = 0x03f0
const program = (codes) => `#include <geos.h>
#include <errno.h>
${[...'PQRS'].map((name, index) => `#define ${name} ((void *)${results + 0x110 * (index + 1)})`).join('\n')}
#define result (*(unsigned *)${results})
#define mark() *(char *)${results + 2} = _oserror; _oserror = 0; __asm__("jsr %w", ${marker})
void main(void) {
${codes.map((code) => `mark(); ${code.replace(/^=/, 'result = ')};`).join('\n')}
}`

const entries = new Map(
  Object.entries(jumpTables).flatMap(([first, names]) => names.map((name, at) => [+first + 3 * at, name])),
)

/** Runs the calls against a kernal that only takes notes, and gives made-up answers with `status` in X and Y. */
function observe(bytes, status) {
  const { machine } = new User({ format: 'cvt', bytes })
  const { cpu, ram } = machine
  const word = (address) => ram[address] | (ram[address + 1] << 8)
  const inputNamed = (name) => {
    const [, number, half] = /^r(\d+)(.?)$/.exec(name) ?? []
    if (number) return half ? ram[2 + 2 * number + +(half === 'H')] : word(2 + 2 * number)
    const others = { A: cpu.a, X: cpu.x, N: cpu.status >> 7, C: cpu.status & 1, '*X': word(cpu.x), '*Y': word(cpu.y) }
    return name === 'stringXY' ? `${ram.subarray(0x84be, 0x84c1)}` : others[name]
  }
  const notes = []
  for (let at = 0x100; at < 0x500; at++) ram[results + at] = (at * 7) % 251
  ram[marker] = 0x60
  const watch = () => {
    const [name, note] = [entries.get(cpu.pc), notes.at(-1)]
    if (cpu.pc === marker) {
      if (note) Object.assign(note, { result: word(results), error: ram[results + 2] })
      notes.push({ call: calls[notes.length].code, routines: [] })
      ram.fill(0xee, 2, 0x22).fill(0, results, results + 2)
    } else if (name && note && name !== 'InterruptMain') {
      const inputs = note.routines.length > 0 ? [] : calls[notes.length - 1].inputs
      note.routines.push([name, ...inputs.map((input) => `${input}=${inputNamed(input)}`)].join(' '))
      if (name === 'EnterDeskTop') return true
      // The real main loop is what wakes a sleeper.
      if (note.call.startsWith('Sleep')) return false
      if (name !== 'MoveData') for (let at = 2; at < 0x22; at++) ram[at] = 0x40 + at
      ram[0x850a] = status ? 0 : 0x55
      // An RTS is waiting after the marker's.
      Object.assign(cpu, { a: status ? 0 : 0x55, x: status, y: status, status: status ? 0x26 : 0x25, pc: marker + 1 })
      ram[marker + 1] = 0x60
    }
    return false
  }
  expect(machine.runUntil(watch, 400 * machine.cyclesPerFrame)).toBe(true)
  return notes
}

test('each call passes the kernal the registers, and gives the results, that cc65’s library does', async (context) => {
  need(context, 'cl65', 'cc65')
  const shop = workshop(context, { 'calls.c': program(calls.map(({ code }) => code)), 'res.grc': header })
  const builds = await builtByBoth(shop, 'res.grc', 'calls.c')
  for (const status of [0, 5]) {
    const [ours, theirs] = builds.map((bytes) => observe(bytes, status))
    expect(ours).toHaveLength(calls.length)
    expect(ours).toEqual(theirs.map((note) => asItShouldBe(note, status)))
  }
})

test('every function of geos.h that calls the kernal is among them', () => {
  const folder = `${installation.headers}/geos`
  const text = readdirSync(folder)
    .map((name) => readFileSync(`${folder}/${name}`, 'utf8'))
    .join('')
  const declared = [...text.matchAll(/^(?!typedef)\w[\w ]* \**(\w+)\(/gm)].map(([, name]) => name)
  const others = declared.filter((name) => !calls.some(({ code }) => code.includes(`${name}(`)))
  // cc65 2.19 cannot link BitOtherClip. These are tested by what they do.
  expect(others.sort().join(' ')).toBe(
    'BitOtherClip DlgBoxFileSelect DlgBoxGetString DlgBoxOk DlgBoxOkCancel DlgBoxYesNo MessageBox get_ostype get_tv',
  )
})
