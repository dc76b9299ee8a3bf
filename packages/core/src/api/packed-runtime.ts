/** Unpacks what `scripts/pack-runtime.js` made of the runtime, for builds that have no disk. */
import { installation } from '../project/installation.ts'
import { type Files, memoryFiles } from '../source/files.ts'
import { targetNamed } from './target.ts'

interface Pack {
  /** Each file's length, by its path from the package's folder, in the order of `data`. */
  readonly sizes: Readonly<Record<string, number>>
  /** The files end to end, deflated, in base 64. */
  readonly data: string
}

/** Each is a module of its own, so that a bundler can leave it for when it is asked for. */
type LoadPack = () => Promise<Pack>

async function unpack(load: LoadPack): Promise<[path: string, bytes: Uint8Array][]> {
  const { sizes, data } = await load()
  const deflated = Uint8Array.from(atob(data), (character) => character.charCodeAt(0))
  const stream = new Blob([deflated]).stream().pipeThrough(new DecompressionStream('deflate'))
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer())
  let end = 0
  return Object.entries(sizes).map(([path, size]) => {
    end += size
    return [`${installation.home}/${path}`, bytes.slice(end - size, end)]
  })
}

export function runtimeLoader(common: LoadPack, byTarget: Readonly<Record<string, LoadPack | undefined>>) {
  return async (...names: string[]): Promise<Files> => {
    const targets = names.length > 0 ? names.map((name) => targetNamed(name)) : [targetNamed()]
    const packs = [common, ...targets.flatMap(({ name }) => byTarget[name] ?? [])]
    const contents = await Promise.all(packs.map(unpack))
    return memoryFiles(Object.fromEntries(contents.flat()))
  }
}
