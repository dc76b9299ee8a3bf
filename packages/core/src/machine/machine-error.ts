/** A program, ROM or disk that a machine cannot start from. The message is for the user. */
export class MachineError extends Error {
  override name = 'MachineError'
}
