#include <string.h>
#include <time.h>

static char *out;
static size_t room;
static struct tm date;

static void put(char c)
{
    if (!room) return;
    *out++ = c;
    --room;
}

/* Writes at most `most` characters of one of the strings that follow each other in `names`. */
static void put_name(const char *names, unsigned char index, unsigned char most)
{
    for (; index; --index) names += strlen(names) + 1;
    for (; *names && most; --most) put(*names++);
}

static void put_two(unsigned char value)
{
    put('0' + value / 10);
    put('0' + value % 10);
}

/* The ISO 8601 week, which belongs to the year that holds its Thursday. Moves `*year` to that. */
static unsigned char iso_week(int *year)
{
    int thursday = date.tm_yday - (date.tm_wday + 6) % 7 + 3;
    if (thursday < 0) {
        thursday += 365 + !(--*year & 3);
    } else if (thursday >= 365 + !(*year & 3)) {
        thursday = 0;
        ++*year;
    }
    return thursday / 7 + 1;
}

static void put_format(const char *format)
{
    static const char days[] = "Sunday\0Monday\0Tuesday\0Wednesday\0Thursday\0Friday\0Saturday";
    static const char months[] = "January\0February\0March\0April\0May\0June\0July\0August\0September\0October\0"
                                 "November\0December";
    static int year;
    char c;
    while ((c = *format++) != 0) {
        if (c != '%') {
            put(c);
            continue;
        }
        if (*format == 'E' || *format == 'O') ++format;
        year = date.tm_year + 1900;
        switch (c = *format++) {
        case 0: return;
        case 'a': case 'A': put_name(days, date.tm_wday % 7U, c == 'a' ? 3 : 9); break;
        case 'b': case 'h': case 'B': put_name(months, date.tm_mon % 12U, c == 'B' ? 9 : 3); break;
        case 'c': put_format("%a %b %e %T %Y"); break;
        case 'C': put_two(year / 100U); break;
        case 'e':
            if (date.tm_mday < 10) {
                put(' ');
                put('0' + date.tm_mday);
                break;
            }
        case 'd': put_two(date.tm_mday); break;
        case 'D': case 'x': put_format("%m/%d/%y"); break;
        case 'F': put_format("%Y-%m-%d"); break;
        case 'H': put_two(date.tm_hour); break;
        case 'I': put_two((date.tm_hour + 11U) % 12 + 1); break;
        case 'j': put('0' + (date.tm_yday + 1U) / 100); put_two((date.tm_yday + 1U) % 100); break;
        case 'm': put_two(date.tm_mon + 1); break;
        case 'M': put_two(date.tm_min); break;
        case 'n': put('\n'); break;
        case 'p': put(date.tm_hour < 12 ? 'A' : 'P'); put('M'); break;
        case 'r': put_format("%I:%M:%S %p"); break;
        case 'R': put_format("%H:%M"); break;
        case 'S': put_two(date.tm_sec); break;
        case 't': put('\t'); break;
        case 'T': case 'X': put_format("%H:%M:%S"); break;
        case 'u': put('0' + (date.tm_wday ? date.tm_wday : 7)); break;
        case 'U': put_two((date.tm_yday + 7U - date.tm_wday) / 7); break;
        case 'V': put_two(iso_week(&year)); break;
        case 'w': put('0' + date.tm_wday); break;
        case 'W': put_two((date.tm_yday + 7U - (date.tm_wday + 6U) % 7) / 7); break;
        case 'g': case 'G': iso_week(&year);
        case 'y': case 'Y':
            if (c == 'Y' || c == 'G') put_two(year / 100U);
            put_two(year % 100U);
            break;
        case 'z':
            put(_tz.timezone < 0 ? '-' : '+');
            year = (unsigned)(_tz.timezone < 0 ? -_tz.timezone : _tz.timezone) / 60;
            put_two(year / 60U);
            put_two(year % 60U);
            break;
        case 'Z': put_name(date.tm_isdst > 0 ? _tz.dstname : _tz.tzname, 0, 4); break;
        default: put(c);
        }
    }
}

size_t strftime(char *text, size_t size, const char *format, const struct tm *source)
{
    out = text;
    room = size;
    date = *source;
    put_format(format);
    if (!room) return 0;
    *out = 0;
    return out - text;
}
