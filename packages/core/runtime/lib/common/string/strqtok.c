#include <string.h>

char *strqtok(char *text, const char *separators)
{
    static char *rest = "";
    if (!text) text = rest;
    rest = text += strspn(text, separators);
    if (!*text) return NULL;
    if (*text == '"') {
        ++text;
        separators = "\"";
    }
    rest = text + strcspn(text, separators);
    if (*rest) *rest++ = 0;
    return text;
}
