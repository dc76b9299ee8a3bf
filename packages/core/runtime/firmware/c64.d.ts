/** hot65's own C64 firmware and font. `scripts/build-firmware.js` writes the module that this describes. */
export declare const firmware: {
  readonly kernal: Uint8Array
  readonly basic: Uint8Array
  readonly chargen: Uint8Array
  readonly entryPoints: readonly number[]
}
