/* The registers of the SID. Only the last four can be read. */
#ifndef __SID_H
#define __SID_H

struct __sid_voice {
    unsigned freq;
    unsigned pw;        /* pulse width */
    unsigned char ctrl; /* waveform and gate */
    unsigned char ad;   /* attack and decay */
    unsigned char sr;   /* sustain and release */
};

struct __sid {
    struct __sid_voice v1, v2, v3;
    unsigned flt_freq;      /* 3 bits in the low byte, 8 in the high */
    unsigned char flt_ctrl; /* resonance, and which voices are filtered */
    unsigned char amp;      /* filter mode and volume */
    unsigned char ad1, ad2; /* the paddles */
    unsigned char noise;    /* voice 3's oscillator */
    unsigned char read3;    /* voice 3's envelope */
};

#endif
