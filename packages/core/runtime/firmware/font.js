// The systems import this by its path, which is the same from src and from dist, and which any bundler can follow.
export * from '../../dist/firmware/font.js'
