/* Breakpoints on the machine itself. There is no monitor, as there is in cc65. */
#ifndef _DBG_H
#define _DBG_H

/* From now on, BREAK() shows the registers on the top line and waits for a key. The argument is not used. */
void DbgInit(unsigned unused);

#define BREAK() __asm__("brk")

#endif
