/* In the "C" locale every character is one byte. */
#include <stdlib.h>
#include <string.h>

int mblen(const char *text, size_t size)
{
    return mbtowc(NULL, text, size);
}

int mbtowc(wchar_t *wide, const char *text, size_t size)
{
    if (!text) return 0;
    if (!size) return -1;
    if (wide) *wide = *text;
    return *text != 0;
}

int wctomb(char *text, wchar_t wide)
{
    if (!text) return 0;
    *text = wide;
    return 1;
}

size_t mbstowcs(wchar_t *to, const char *from, size_t size)
{
    size_t count;
    if (!to) return strlen(from);
    for (count = 0; count < size && (to[count] = from[count]) != 0; ++count) {}
    return count;
}

size_t wcstombs(char *to, const wchar_t *from, size_t size)
{
    return mbstowcs(to, from, size);
}
