; void *_bzero(void *to, size_t count);  cc65 turns memset(to, 0, count) into this.

        .import push0, _memset
        .export __bzero

__bzero:
        pha
        txa
        pha
        jsr     push0
        pla
        tax
        pla
        jmp     _memset
