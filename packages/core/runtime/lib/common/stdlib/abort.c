#include <stdio.h>
#include <stdlib.h>

void abort(void)
{
    fputs("ABNORMAL PROGRAM TERMINATION\n", stderr);
    exit(EXIT_ABORT);
}
