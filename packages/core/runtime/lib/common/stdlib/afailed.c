#include <assert.h>
#include <stdio.h>
#include <stdlib.h>

void _afailed(const char *file, unsigned line)
{
    fprintf(stderr, "ASSERTION FAILED IN %s(%u)\n", file, line);
    exit(EXIT_ASSERT);
}
