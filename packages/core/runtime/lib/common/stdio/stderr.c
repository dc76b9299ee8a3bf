#include "stream.h"

static FILE stream = { STDERR_FILENO };
FILE *stderr = &stream;
