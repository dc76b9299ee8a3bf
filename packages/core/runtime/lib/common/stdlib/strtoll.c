#include <stdlib.h>

#define INTEGER long long
#define strtol strtoll
#define strtoul strtoull
#include "strtol.c"
