/* Bytes and words at given addresses. No such access is ever optimised away. */
#ifndef _PEEKPOKE_H
#define _PEEKPOKE_H

#define PEEK(address) (*(volatile unsigned char *)(address))
#define PEEKW(address) (*(volatile unsigned *)(address))
#define POKE(address, value) (PEEK(address) = (value))
#define POKEW(address, value) (PEEKW(address) = (value))

#endif
