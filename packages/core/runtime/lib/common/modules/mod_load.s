; unsigned char mod_load(struct mod_ctrl *control);  void mod_free(void *module);
; Reads an o65 module with 16-bit fields and no imports into the heap, and relocates it.

        .include "zeropage.inc"
        .import pushax, push0, _malloc, _free, _memset
        .export _mod_load, _mod_free

        .struct CONTROL
        READ    .addr
        CALLER  .word
        MODULE  .addr
        SIZE    .word
        ID      .word
        .endstruct

MLOAD_ERR_READ = 1
MLOAD_ERR_HDR = 2
MLOAD_ERR_OS = 3
MLOAD_ERR_FMT = 4
MLOAD_ERR_MEM = 5

; The header: a signature, the mode, a base and a length for each segment, and the stack's size.
HEADER_SIZE = 26
mode = header+6
bases = header+8
lengths = header+10
TEXT = 0
DATA = 4
BSS = 8
ZEROPAGE = 12
UNSUPPORTED_MODES = $F0         ; in the high byte: 65816, page-wise, 32-bit, object file

OS_OPTION = 1
OS_CC65 = 3
WORD_ENTRY = $80
HIGH_ENTRY = $40
LOW_ENTRY = $20
FIRST_SEGMENT = 2               ; text, as an entry numbers it

module = copy+CONTROL::MODULE
size = copy+CONTROL::SIZE

_mod_free:
        jmp     _free

_mod_load:
        sta     control
        stx     control+1
        tsx
        stx     saved_stack
        jsr     point_at_control
        ldy     #CONTROL::MODULE-1
@take:  lda     (ptr1),y
        sta     copy,y
        dey
        bpl     @take
        iny
        sty     module
        sty     module+1
        sty     system
        lda     #<header
        ldx     #>header
        ldy     #HEADER_SIZE
        jsr     read_y
        ldx     #signature_end-signature
@sign:  lda     header-1,x
        cmp     signature-1,x
        bne     bad_header
        dex
        bne     @sign
        lda     mode+1
        and     #UNSUPPORTED_MODES
        bne     bad_header
@option:
        jsr     get
        beq     @options_read
        sta     count
        jsr     get
        cmp     #OS_OPTION
        bne     @skip
        lda     count
        cmp     #6
        bcc     @skip
        sbc     #4
        sta     count
        jsr     get
        sta     system
        jsr     get
        jsr     get
        sta     copy+CONTROL::ID
        jsr     get
        sta     copy+CONTROL::ID+1
@skip:  lda     count
        cmp     #3
        bcc     @option
        dec     count
        jsr     get
        jmp     @skip
@options_read:
        lda     system
        cmp     #OS_CC65
        beq     allocate
        lda     #MLOAD_ERR_OS
        bne     fail

bad_header:
        lda     #MLOAD_ERR_HDR
        bne     fail
no_memory:
        lda     #MLOAD_ERR_MEM
fail:   ldx     saved_stack
        txs
        pha
        lda     module
        ldx     module+1
        jsr     _free
        pla
        ldx     #0
        rts

allocate:
        lda     lengths+TEXT
        clc
        adc     lengths+DATA
        sta     count
        lda     lengths+TEXT+1
        adc     lengths+DATA+1
        sta     count+1
        bcs     no_memory
        lda     count
        adc     lengths+BSS
        sta     size
        tay
        lda     count+1
        adc     lengths+BSS+1
        sta     size+1
        bcs     no_memory
        tax
        tya
        jsr     _malloc
        sta     module
        stx     module+1
        cpx     #0
        beq     no_memory
        jsr     pushax
        jsr     push0
        lda     size
        ldx     size+1
        jsr     _memset
        ldy     count
        sty     wanted
        ldy     count+1
        jsr     read
        jsr     get
        bne     bad_format
        jsr     get
        bne     bad_format      ; the number of imports
; Each base becomes the distance by which its segment has moved.
        lda     module
        sta     place
        lda     module+1
        sta     place+1
        ldx     #TEXT
@move:  cpx     #ZEROPAGE
        bne     @distance
        lda     #sp
        sta     place
        lda     #0
        sta     place+1
@distance:
        lda     place
        sec
        sbc     bases,x
        sta     bases,x
        lda     place+1
        sbc     bases+1,x
        sta     bases+1,x
        lda     lengths,x
        ldy     lengths+1,x
        jsr     advance
        inx
        inx
        inx
        inx
        cpx     #ZEROPAGE+1
        bcc     @move
        lda     #0
        tay
        jsr     relocate
        lda     lengths+TEXT
        ldy     lengths+TEXT+1
        jsr     relocate
        jsr     point_at_control
        ldy     #.sizeof(CONTROL)-1
@give:  lda     copy,y
        sta     (ptr1),y
        dey
        bpl     @give
        lda     #0
        tax
done:   rts

bad_format:
        lda     #MLOAD_ERR_FMT
        jmp     fail

; Works through one segment's table. In: A and Y, the segment's offset in the module.
relocate:
        ldx     module
        stx     place
        ldx     module+1
        stx     place+1
        jsr     advance
        lda     #$FF
        tay
@step:  jsr     advance
@entry: jsr     get
        beq     done
        ldy     #0
        cmp     #$FF
        bne     @found
        lda     #$FE
        bne     @step
@found: jsr     advance
        jsr     get
        sta     count
        and     #HIGH_ENTRY
        beq     @apply
        jsr     get             ; the low byte, for its carry
@apply: lda     place
        sta     ptr1
        sec
        sbc     module
        tax
        lda     place+1
        sta     ptr1+1
        sbc     module+1
        cpx     size
        sbc     size+1
        bcs     bad_format
        lda     count
        and     #$1F
        sec
        sbc     #FIRST_SEGMENT
        cmp     #4
        bcs     bad_format
        asl     a
        asl     a
        tax
        ldy     #0
        lda     count
        and     #$E0
        cmp     #HIGH_ENTRY
        bne     @low
        lda     byte
        clc
        adc     bases,x
        jmp     @high
@low:   and     #<~(WORD_ENTRY + LOW_ENTRY)
        bne     bad_format
        lda     (ptr1),y
        clc
        adc     bases,x
        sta     (ptr1),y
        bit     count
        bpl     @entry
        iny
@high:  lda     (ptr1),y
        adc     bases+1,x
        sta     (ptr1),y
        jmp     @entry

; Adds A and Y, low and high, to place. Preserves X.
advance:
        clc
        adc     place
        sta     place
        tya
        adc     place+1
        sta     place+1
        rts

point_at_control:
        lda     control
        sta     ptr1
        lda     control+1
        sta     ptr1+1
        rts

; Out: A, the next byte, with Z to match.
get:    lda     #<byte
        ldx     #>byte
        ldy     #1
        jsr     read_y
        lda     byte
        rts

; Reads to AX: Y bytes, or as many as `wanted` and Y, low and high, say.
read_y: sty     wanted
        ldy     #0
read:   sty     wanted+1
        pha
        txa
        pha
        lda     copy+CONTROL::CALLER
        ldx     copy+CONTROL::CALLER+1
        jsr     pushax
        pla
        tax
        pla
        jsr     pushax
        lda     wanted
        ldx     wanted+1
        jsr     reader
        cmp     wanted
        bne     @short
        cpx     wanted+1
        bne     @short
        rts
@short: lda     #MLOAD_ERR_READ
        jmp     fail

        .rodata

signature:
        .byte   $01, $00, $6F, $36, $35, $00
signature_end:

        .data

; The caller's structure starts with its routine, which makes this a jump to it.
reader: .byte   $4C
copy:   .tag    CONTROL

        .bss

header: .res    HEADER_SIZE
control:
        .res    2
place:  .res    2
wanted: .res    2
count:  .res    2
byte:   .res    1
system: .res    1
saved_stack:
        .res    1
