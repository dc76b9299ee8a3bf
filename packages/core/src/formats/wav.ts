const headerSize = 44
const bytesPerSample = 2

/** A mono, 16-bit WAV file of `blocks`, whose samples run from -1 to 1. */
export function writeWav(blocks: readonly Float32Array[], sampleRate: number): Uint8Array {
  const dataSize = blocks.reduce((size, block) => size + block.length * bytesPerSample, 0)
  const file = new Uint8Array(headerSize + dataSize)
  let at = 0
  const text = (value: string) => {
    for (const character of value) file[at++] = character.charCodeAt(0)
  }
  const number = (value: number, size: number) => {
    for (let byte = 0; byte < size; byte++) file[at++] = value >> (8 * byte)
  }
  text('RIFF')
  number(file.length - 8, 4)
  text('WAVEfmt ')
  number(16, 4)
  number(1, 2) // PCM
  number(1, 2) // channels
  number(sampleRate, 4)
  number(sampleRate * bytesPerSample, 4)
  number(bytesPerSample, 2)
  number(8 * bytesPerSample, 2)
  text('data')
  number(dataSize, 4)
  for (const block of blocks) for (const sample of block) number(Math.round(sample * 0x7fff), bytesPerSample)
  return file
}
