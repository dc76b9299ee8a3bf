/* What the standard streams are built on. */
#ifndef _UNISTD_H
#define _UNISTD_H

#include <stddef.h>

#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2

int read(int descriptor, void *data, unsigned count);
int write(int descriptor, const void *data, unsigned count);

#endif
