; Pushes a long zero, and leaves AX and Y 0.

        .import push0
        .export pushl0

pushl0: jsr     push0
        jmp     push0
