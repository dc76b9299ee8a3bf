; The o65 file format.

.struct O65_HDR
        MARKER  .byte 2
        MAGIC   .byte 3
        VERSION .byte
        MODE    .word
        TBASE   .word
        TLEN    .word
        DBASE   .word
        DLEN    .word
        BBASE   .word
        BLEN    .word
        ZBASE   .word
        ZLEN    .word
        STACK   .word
.endstruct

; The first bytes of a file
O65_MARKER_0 = $01
O65_MARKER_1 = $00
O65_MAGIC_0  = $6F
O65_MAGIC_1  = $36
O65_MAGIC_2  = $35
O65_VERSION  = 0

; The fields of its mode word
O65_CPU_MASK       = $8000
O65_CPU_65816      = $8000
O65_CPU_6502       = 0
O65_RELOC_MASK     = $4000
O65_RELOC_PAGE     = $4000
O65_RELOC_BYTE     = 0
O65_SIZE_MASK      = $2000
O65_SIZE_32BIT     = $2000
O65_SIZE_16BIT     = 0
O65_FTYPE_MASK     = $1000
O65_FTYPE_OBJ      = $1000
O65_FTYPE_EXE      = 0
O65_ADDR_MASK      = $0800
O65_ADDR_SIMPLE    = $0800
O65_ADDR_DEFAULT   = 0
O65_CHAIN_MASK     = $0400
O65_CHAIN          = $0400
O65_BSSZERO_MASK   = $0200
O65_BSSZERO        = $0200
O65_CPU2_MASK      = $00F0
O65_CPU2_6502      = $0000
O65_CPU2_65C02     = $0010
O65_CPU2_65SC02    = $0020
O65_CPU2_65CE02    = $0030
O65_CPU2_6502X     = $0040
O65_CPU2_65816_EMU = $0050
O65_ALIGN_MASK     = 3
O65_ALIGN_1        = 0
O65_ALIGN_2        = 1
O65_ALIGN_4        = 2
O65_ALIGN_256      = 3

; The mode that mod_load takes
O65_MODE_CC65 = $0800

; A relocation's kind, and its segment
O65_RTYPE_MASK    = $E0
O65_RTYPE_LOW     = $20
O65_RTYPE_HIGH    = $40
O65_RTYPE_WORD    = $80
O65_RTYPE_SEG     = $A0
O65_RTYPE_SEGADDR = $C0
O65_SEGID_MASK    = 7
O65_SEGID_UNDEF   = 0
O65_SEGID_ABS     = 1
O65_SEGID_TEXT    = 2
O65_SEGID_DATA    = 3
O65_SEGID_BSS     = 4
O65_SEGID_ZP      = 5

; The header's options, and the systems that one of them names
O65_OPT_FILENAME  = 0
O65_OPT_OS        = 1
O65_OPT_ASM       = 2
O65_OPT_AUTHOR    = 3
O65_OPT_TIMESTAMP = 4
O65_OS_OSA65      = 1
O65_OS_LUNIX      = 2
O65_OS_CC65       = 3
O65_OS_OPENCBM    = 4

O65_LOAD_OK       = 0
O65_LOAD_ERR_READ = 1
O65_LOAD_ERR_HDR  = 2
O65_LOAD_ERR_OS   = 3
O65_LOAD_ERR_FMT  = 4
O65_LOAD_ERR_MEM  = 5
