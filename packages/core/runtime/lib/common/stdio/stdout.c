#include "stream.h"

static FILE stream = { STDOUT_FILENO };
FILE *stdout = &stream;
