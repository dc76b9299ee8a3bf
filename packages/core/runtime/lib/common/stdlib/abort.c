#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

void abort(void)
{
    raise(SIGABRT);
    fputs("ABNORMAL PROGRAM TERMINATION\n", stderr);
    exit(EXIT_ABORT);
}
