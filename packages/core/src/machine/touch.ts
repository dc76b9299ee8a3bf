/** Who has read or written a page of RAM. */
export const Touch = { cpu: 1, video: 2 } as const
