/* The registers of a CIA. */
#ifndef __6526_H
#define __6526_H

struct __6526 {
    unsigned char pra, prb;   /* the ports */
    unsigned char ddra, ddrb; /* their directions; 1 is output */
    unsigned char ta_lo, ta_hi, tb_lo, tb_hi;
    unsigned char tod_10, tod_sec, tod_min, tod_hour;
    unsigned char sdr;        /* serial data */
    unsigned char icr;        /* interrupts; cleared by a read */
    unsigned char cra, crb;   /* control of the timers */
};

#endif
