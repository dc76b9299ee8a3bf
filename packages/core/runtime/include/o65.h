/* The o65 file format. */
#ifndef _O65_H
#define _O65_H

typedef unsigned o65_size;

typedef struct o65_header {
    char marker[2], magic[3], version;
    unsigned mode;
    /* Where the code, the data, the BSS and the zero page were linked for, and their sizes. */
    o65_size tbase, tlen, dbase, dlen, bbase, blen, zbase, zlen;
    o65_size stack;
} o65_header;

/* The first bytes of a file */
#define O65_MARKER_0 0x01
#define O65_MARKER_1 0x00
#define O65_MAGIC_0 0x6F
#define O65_MAGIC_1 0x36
#define O65_MAGIC_2 0x35
#define O65_VERSION 0

/* The fields of its mode word */
#define O65_CPU_MASK 0x8000
#define O65_CPU_65816 0x8000
#define O65_CPU_6502 0
#define O65_RELOC_MASK 0x4000
#define O65_RELOC_PAGE 0x4000
#define O65_RELOC_BYTE 0
#define O65_SIZE_MASK 0x2000
#define O65_SIZE_32BIT 0x2000
#define O65_SIZE_16BIT 0
#define O65_FTYPE_MASK 0x1000
#define O65_FTYPE_OBJ 0x1000
#define O65_FTYPE_EXE 0
#define O65_ADDR_MASK 0x0800
#define O65_ADDR_SIMPLE 0x0800
#define O65_ADDR_DEFAULT 0
#define O65_CHAIN_MASK 0x0400
#define O65_CHAIN 0x0400
#define O65_BSSZERO_MASK 0x0200
#define O65_BSSZERO 0x0200
#define O65_CPU2_MASK 0x00F0
#define O65_CPU2_6502 0x0000
#define O65_CPU2_65C02 0x0010
#define O65_CPU2_65SC02 0x0020
#define O65_CPU2_65CE02 0x0030
#define O65_CPU2_6502X 0x0040
#define O65_CPU2_65816_EMU 0x0050
#define O65_ALIGN_MASK 3
#define O65_ALIGN_1 0
#define O65_ALIGN_2 1
#define O65_ALIGN_4 2
#define O65_ALIGN_256 3

/* The mode that mod_load takes */
#define O65_MODE_CC65 0x0800

/* A relocation's kind, and its segment */
#define O65_RTYPE_MASK 0xE0
#define O65_RTYPE_LOW 0x20
#define O65_RTYPE_HIGH 0x40
#define O65_RTYPE_WORD 0x80
#define O65_RTYPE_SEG 0xA0
#define O65_RTYPE_SEGADDR 0xC0
#define O65_SEGID_MASK 7
#define O65_SEGID_UNDEF 0
#define O65_SEGID_ABS 1
#define O65_SEGID_TEXT 2
#define O65_SEGID_DATA 3
#define O65_SEGID_BSS 4
#define O65_SEGID_ZP 5

/* The header's options, and the systems that one of them names */
#define O65_OPT_FILENAME 0
#define O65_OPT_OS 1
#define O65_OPT_ASM 2
#define O65_OPT_AUTHOR 3
#define O65_OPT_TIMESTAMP 4
#define O65_OS_OSA65 1
#define O65_OS_LUNIX 2
#define O65_OS_CC65 3
#define O65_OS_OPENCBM 4

#endif
