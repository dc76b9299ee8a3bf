; int stricmp(const char *a, const char *b);  int strnicmp(const char *a, const char *b, size_t count);

        .include "zeropage.inc"
        .import pushax, __pop_counted, _tolower, __difference
        .export _strcasecmp, _stricmp, _strncasecmp, _strnicmp

_strcasecmp:
_stricmp:
        jsr     pushax
        lda     #$FF
        tax
_strncasecmp:
_strnicmp:
        jsr     __pop_counted
@next:  cpy     ptr3
        bne     @byte
        lda     ptr3+1
        beq     @done
@byte:  ldx     #0
        lda     (ptr2),y
        jsr     _tolower
        sta     tmp1
        lda     (ptr1),y
        jsr     _tolower
        cmp     tmp1
        bne     @differ
        tax
        beq     @done
        iny
        bne     @next
        inc     ptr1+1
        inc     ptr2+1
        dec     ptr3+1
        jmp     @next
@done:  tax
        rts
@differ:
        jmp     __difference
