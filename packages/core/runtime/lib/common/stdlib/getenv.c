#include <stdlib.h>

/* A list that putenv makes, of strings such as "NAME=value". */
char **_environ;
unsigned char _envcount;

/* The entry for a name, which ends at an '=' if it has one. */
char **_find_variable(const char *name)
{
    unsigned char index, at;
    for (index = 0; index < _envcount; ++index) {
        const char *entry = _environ[index];
        for (at = 0; entry[at] == name[at] && entry[at] != '='; ++at) {}
        if (entry[at] == '=' && (!name[at] || name[at] == '=')) return &_environ[index];
    }
    return NULL;
}

char *getenv(const char *name)
{
    char **entry = _find_variable(name), *value;
    if (!entry) return NULL;
    for (value = *entry; *value++ != '=';) {}
    return value;
}
