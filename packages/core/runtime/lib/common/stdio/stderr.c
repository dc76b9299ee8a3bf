#include "stream.h"

static FILE stream = { STDERR_FILENO, IS_OPEN };
FILE *stderr = &stream;
