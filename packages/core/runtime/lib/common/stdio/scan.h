#include <stdarg.h>

/* The character that _scan read and did not use, or a negative number. */
extern int _scan_ahead;

/* The whole of scanf but where its characters come from. `get` returns one, or EOF. */
int _scan(const char *format, va_list list, int (*get)(void));
