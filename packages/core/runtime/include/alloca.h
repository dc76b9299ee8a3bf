/* Memory that lasts until the function returns. It comes from the heap, as that of a variable-length array does. */
#ifndef _ALLOCA_H
#define _ALLOCA_H

#include <stddef.h>

#define alloca(size) __builtin_alloca(size)

#endif
