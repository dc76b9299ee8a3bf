import * as wavefile from 'wavefile'

export function newWaveFile(bytes?: Uint8Array): wavefile.WaveFile {
  // Node sees a CommonJS module. A bundler sees the named export, and would warn of a plain `wavefile.default`.
  const commonJs = Reflect.get(wavefile, 'default') as typeof wavefile | undefined
  return new (commonJs ?? wavefile).WaveFile(bytes)
}

const loudest = 0x7fff

/** A mono, 16-bit WAV file of `blocks`, whose samples run from -1 to 1. */
export function writeWav(blocks: readonly Float32Array[], sampleRate: number): Uint8Array {
  const samples = new Int16Array(blocks.reduce((count, block) => count + block.length, 0))
  let at = 0
  for (const block of blocks) {
    for (const sample of block) samples[at++] = Math.round(Math.max(-1, Math.min(sample, 1)) * loudest)
  }
  const file = newWaveFile()
  file.fromScratch(1, sampleRate, '16', samples)
  return file.toBuffer()
}
