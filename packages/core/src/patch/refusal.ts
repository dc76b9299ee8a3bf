/** No patch would be safe. The message says why in a user's words, and nothing has been written to the machine. */
export class Refusal extends Error {}
