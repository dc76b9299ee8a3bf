; Shift the long in A, X and sreg by 1 to 4 bits: left, right without its sign, or right with it. Clobber tmp1.

        .include "zeropage.inc"
        .export asleax4, asleax3, asleax2, asleax1, shleax4, shleax3, shleax2, shleax1
        .export shreax4, shreax3, shreax2, shreax1, asreax4, asreax3, asreax2, asreax1

asleax4:
shleax4:
        jsr     shleax1
asleax3:
shleax3:
        jsr     shleax1
asleax2:
shleax2:
        jsr     shleax1
asleax1:
shleax1:
        stx     tmp1
        asl     a
        rol     tmp1
        rol     sreg
        rol     sreg+1
        ldx     tmp1
        rts

shreax4:
        jsr     shreax1
shreax3:
        jsr     shreax1
shreax2:
        jsr     shreax1
shreax1:
        stx     tmp1
        clc
        bcc     right

asreax4:
        jsr     asreax1
asreax3:
        jsr     asreax1
asreax2:
        jsr     asreax1
asreax1:
        stx     tmp1
        ldx     sreg+1
        cpx     #$80
right:  ror     sreg+1
        ror     sreg
        ror     tmp1
        ror     a
        ldx     tmp1
        rts
