/** Routines that the main loop calls after some frames: again and again for a process, and once for a sleeper. */
import { Context, most, r0 } from './addresses.ts'
import type { Kernal, Routines } from './kernal.ts'

const Flag = { runnable: 0x80, blocked: 0x40, frozen: 0x20 } as const
/** A process and a sleeper are each the words of a routine and a number of frames. */
export const taskSize = 4

const slots = Array.from({ length: most.processes }, (_, index) => index)
export const processRoutines = slots.map((index) => Context.processes + taskSize * index)
export const sleepers = slots.map((index) => Context.sleepers + taskSize * index)

const reload = (k: Kernal, index: number) => k.setWord(Context.timers + 2 * index, k.word(processRoutines[index] + 2))

/** Call once a frame. */
export function countDownTimers(k: Kernal): void {
  for (let index = 0; index < k.byte(Context.processCount); index++) {
    const timer = Context.timers + 2 * index
    if (k.byte(Context.processFlags + index) & Flag.frozen || k.word(timer) === 0) continue
    k.setWord(timer, k.word(timer) - 1)
    if (k.word(timer) > 0) continue
    reload(k, index)
    k.setBits(Context.processFlags + index, Flag.runnable, true)
  }
  for (const sleeper of sleepers) if (k.word(sleeper + 2) > 0) k.setWord(sleeper + 2, k.word(sleeper + 2) - 1)
}

/** Each takes the number of the process in X. */
function flagging(flag: number, on: boolean): Routines[string] {
  return (k) => k.setBits(Context.processFlags + (k.cpu.x % most.processes), flag, on)
}

export const processes: Routines = {
  InitProcesses(k) {
    const count = k.cpu.a
    if (count > most.processes) return k.stop(`InitProcesses is given ${count} processes, and GEOS has room for 20`)
    k.ram.fill(0, Context.processes, Context.sleepers)
    k.setWord(Context.processTable, k.word(r0))
    k.setByte(Context.processCount, count)
    k.setBytes(Context.processes, k.bytes(k.word(r0), taskSize * count))
    k.ram.fill(Flag.frozen, Context.processFlags, Context.processFlags + count)
    k.spend(80 * count)
  },
  RestartProcess(k) {
    flagging(Flag.blocked | Flag.frozen, false)(k)
    reload(k, k.cpu.x % most.processes)
  },
  EnableProcess: flagging(Flag.runnable, true),
  BlockProcess: flagging(Flag.blocked, true),
  UnblockProcess: flagging(Flag.blocked, false),
  FreezeProcess: flagging(Flag.frozen, true),
  UnfreezeProcess: flagging(Flag.frozen, false),

  /** It returns to its caller's caller. The main loop later calls the place to which it would have returned. */
  Sleep(k) {
    const sleeper = sleepers.find((it) => k.word(it) === 0)
    if (sleeper === undefined) return k.stop('more than 20 routines are asleep, and GEOS has room for no more')
    k.setWord(sleeper, (k.pull() | (k.pull() << 8)) + 1)
    k.setWord(sleeper + 2, k.word(r0))
  },

  /** The main loop's part. It pulls the number of the first process to look at. */
  runProcesses(k) {
    for (let index = k.pull(); index < k.byte(Context.processCount); index++) {
      if ((k.byte(Context.processFlags + index) & (Flag.runnable | Flag.blocked)) !== Flag.runnable) continue
      k.setBits(Context.processFlags + index, Flag.runnable, false)
      return k.call(k.word(processRoutines[index]), 'runProcesses', index + 1)
    }
    const sleeper = sleepers.find((it) => k.word(it) !== 0 && k.word(it + 2) === 0)
    const routine = sleeper ? k.word(sleeper) : 0
    if (sleeper) k.setWord(sleeper, 0)
    k.call(routine, 'runApplication')
  },
}
