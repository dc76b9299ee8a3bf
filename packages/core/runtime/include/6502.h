/* The processor: its interrupts, and calls into machine code. */
#ifndef _6502_H
#define _6502_H

#include <stddef.h>

#define BRK() __asm__("brk")
#define CLI() __asm__("cli")
#define SEI() __asm__("sei")

#define F6502_C 0x01
#define F6502_Z 0x02
#define F6502_I 0x04
#define F6502_D 0x08
#define F6502_B 0x10
#define F6502_V 0x40
#define F6502_N 0x80

struct regs {
    unsigned char a, x, y, flags;
    unsigned pc;
};

/* Calls the routine at pc with these registers, and stores those that it returns with. */
void _sys(struct regs *registers);

#define CPU_6502 0
#define CPU_65C02 1
#define CPU_65816 2
#define CPU_4510 3
#define CPU_65SC02 4
#define CPU_65CE02 5
#define CPU_HUC6280 6
#define CPU_2A0x 7
#define CPU_45GS02 8
unsigned char getcpu(void);

/* The registers at a BRK. The handler may change them, and must move brk_pc past the BRK. */
extern unsigned char brk_a, brk_x, brk_y, brk_sr;
extern unsigned brk_pc;
typedef void (*brk_handler)(void);
void set_brk(brk_handler handler);
void reset_brk(void);

#define IRQ_NOT_HANDLED 0
#define IRQ_HANDLED 1
typedef unsigned char (*irq_handler)(void);

/* Calls the handler at each interrupt, on the given software stack, before the system's own handler. */
void set_irq(irq_handler handler, void *stack, size_t size);
void reset_irq(void);

#endif
