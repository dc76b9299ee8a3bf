import type { Program } from './types.ts'

export function fromBase64(text: string): Uint8Array {
  const characters = atob(text)
  const bytes = new Uint8Array(characters.length)
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at)
  return bytes
}

/** A URL need not have an extension, and the kind of file is then told from the content. So is the target, by default. */
export async function fetchProgram(src: string, target: string | undefined): Promise<Program> {
  const [response, { prebuiltProgram }] = await Promise.all([fetch(src), import('@hot65/core/prebuilt')])
  if (!response.ok) throw new Error(`the server answered ${response.status}`)
  if (response.headers.get('Content-Type')?.startsWith('text/html')) throw new Error('the server sent a web page')
  const name = /^https?:.*\/([^/]+)$/.exec(response.url.replace(/[?#].*/, ''))?.[1] ?? 'program'
  return prebuiltProgram(decodeURIComponent(name), new Uint8Array(await response.arrayBuffer()), target)
}

export function download({ name, format, bytes }: Program): void {
  const href = URL.createObjectURL(new Blob([bytes.slice()]))
  Object.assign(document.createElement('a'), { href, download: `${name}.${format}` }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
