/**
 * In a bundle, the plugin writes this module anew for the kind of output. Without the plugin, Vite would inline so
 * small a file as a data: URL, which a strict content security policy refuses.
 */
export const workletUrl = (): URL | string => new URL('./speaker-worklet.js?no-inline', import.meta.url)
