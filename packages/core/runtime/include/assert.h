/* Checks at run time. Each inclusion looks at NDEBUG afresh. */
#undef assert
#ifdef NDEBUG
#define assert(condition) ((void)0)
#else
void _afailed(const char *file, unsigned line);
#define assert(condition) ((condition) ? (void)0 : _afailed(__FILE__, __LINE__))
#endif

#define static_assert _Static_assert
