/** The building thread. It does jobs in turn, and between the passes of a build it looks at what has come since. */
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads'
import { FileRefused } from '@hot65/core'
import { Builder } from './builder.ts'
import { faultOf, type Posted, type Reply, Ruling, type ThreadData } from './jobs.ts'

/** Work that no one waits for is put off this many milliseconds. */
const idle = 500

const server = parentPort as MessagePort
const { root, cacheFolder, rules, ruling } = workerData as ThreadData
const queue: Posted[] = []
const overtaken = new Error('overtaken')
let idleTimer: NodeJS.Timeout | undefined

function mayRead(path: string): boolean {
  Atomics.store(ruling, 0, Ruling.awaited)
  rules.postMessage(path)
  // The notice of the last answer may come late, and must not be taken for this one.
  while (Atomics.load(ruling, 0) === Ruling.awaited) Atomics.wait(ruling, 0, Ruling.awaited)
  return Atomics.load(ruling, 0) === Ruling.allowed
}

const builder = new Builder(root, cacheFolder, mayRead)

/** Runs `work`, but gives it up if a job that `overtakes` it comes. */
function unlessOvertaken<Result>(overtakes: (posted: Posted) => boolean, work: (checkpoint: () => void) => Result) {
  const checkpoint = () => {
    for (let next = receiveMessageOnPort(server); next; next = receiveMessageOnPort(server)) queue.push(next.message)
    if (queue.some(overtakes)) throw overtaken
  }
  try {
    checkpoint()
    return work(checkpoint)
  } catch (error) {
    if (error !== overtaken) throw error
    return undefined
  }
}

function resultOf({ name, job }: Posted): unknown {
  switch (name) {
    case 'build': {
      builder.note(job.changes)
      const isLaterSave = (it: Posted) =>
        it.name === 'build' && it.job.key === job.key && it.job.changes.files.length > 0
      return unlessOvertaken(
        (it) => isLaterSave(it) || it.name === 'save',
        (checkpoint) => builder.build(job.key, job.order, checkpoint),
      )
    }
    case 'release':
      return builder.release(job.key)
    case 'debug':
      return builder.debugMap(job.key, job.version, job.cpu)
    case 'once':
      return builder.once(job.order, job.isServed)
    case 'save':
      return builder.save()
  }
}

function replyTo(posted: Posted): Reply {
  try {
    return { id: posted.id, result: resultOf(posted) }
  } catch (error) {
    const isRefusal = error instanceof FileRefused
    return {
      id: posted.id,
      failure: isRefusal ? { message: error.message, stack: '', plugin: 'hot65' } : faultOf(error),
    }
  }
}

function whenIdle(): void {
  builder.save()
  try {
    unlessOvertaken(
      () => true,
      (checkpoint) => builder.rehearse(checkpoint),
    )
  } catch {
    // A fault that matters shows in a real build.
  }
  if (queue.length > 0) work()
}

function work(): void {
  clearTimeout(idleTimer)
  for (let posted = queue.shift(); posted; posted = queue.shift()) server.postMessage(replyTo(posted))
  idleTimer = setTimeout(whenIdle, idle)
}

server.on('message', (posted: Posted) => {
  queue.push(posted)
  work()
})
