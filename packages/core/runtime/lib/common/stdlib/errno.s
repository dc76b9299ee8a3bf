; int errno;  unsigned char _oserror;

        .export __errno, __oserror

        .bss

__errno:
        .res    2
__oserror:
        .res    1
