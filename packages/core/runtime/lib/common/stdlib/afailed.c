#include <assert.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

void _afailed(const char *file, unsigned line)
{
    raise(SIGABRT);
    fprintf(stderr, "ASSERTION FAILED IN %s(%u)\n", file, line);
    exit(EXIT_ASSERT);
}
