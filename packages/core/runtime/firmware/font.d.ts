/** hot65's own two PETSCII character sets. `scripts/build-firmware.js` writes the module that this describes. */
export declare const chargen: Uint8Array
