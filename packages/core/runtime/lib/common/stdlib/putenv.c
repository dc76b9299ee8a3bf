#include <errno.h>
#include <stdlib.h>
#include <string.h>

extern char **_environ;
extern unsigned char _envcount;
char **_find_variable(const char *name);

int putenv(char *setting)
{
    char **entry;
    if (!strchr(setting, '=')) return _directerrno(EINVAL);
    entry = _find_variable(setting);
    if (!entry) {
        if (_envcount == 255 || !(entry = realloc(_environ, (_envcount + 1) * sizeof *entry)))
            return _directerrno(ENOMEM);
        _environ = entry;
        entry += _envcount++;
    }
    *entry = setting;
    return 0;
}
