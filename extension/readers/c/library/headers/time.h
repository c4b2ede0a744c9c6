// Broken-down time, and its spelling in the C locale. What time it is, only the platform can say.

struct tm {
  int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst;
};

const char __DAYS[7][10] = {"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"};
const char __MONTHS[12][10] = {"January", "February", "March",     "April",   "May",      "June",
                               "July",    "August",   "September", "October", "November", "December"};

/** Two digits, also of a number that is not known. */
int __two_digits(char *out, int number, char padding) {
  out[0] = __surely(number < 10) ? padding : '0' + number / 10 % 10;
  out[1] = '0' + number % 10;
  out[2] = 0;
  if (!__is_known(number)) __doubt_numeral(out);
  return 2;
}

/** The start of a name from a table. One that is not known has three characters. */
int __name_from(char *out, const char (*names)[10], int count, int index, int most) {
  if (__surely(index >= 0 && index < count)) return snprintf(out, 10, "%.*s", most, names[index]);
  strcpy(out, "AAA");
  __doubt_numeral(out);
  return 3;
}

/** One conversion, into room for 32 characters. Gives its length. */
int __time_field(char *out, char letter, const tm *time) {
  switch (letter) {
    case 'H': return __two_digits(out, time->tm_hour, '0');
    case 'k': return __two_digits(out, time->tm_hour, ' ');
    case 'I': return __two_digits(out, (time->tm_hour + 11) % 12 + 1, '0');
    case 'l': return __two_digits(out, (time->tm_hour + 11) % 12 + 1, ' ');
    case 'M': return __two_digits(out, time->tm_min, '0');
    case 'S': return __two_digits(out, time->tm_sec, '0');
    case 'd': return __two_digits(out, time->tm_mday, '0');
    case 'e': return __two_digits(out, time->tm_mday, ' ');
    case 'm': return __two_digits(out, time->tm_mon + 1, '0');
    case 'y': return __two_digits(out, time->tm_year % 100, '0');
    case 'C': return __two_digits(out, time->tm_year / 100 + 19, '0');
    case 'Y': return strftime(out, 32, "%C%y", time);
    case 'j': return sprintf(out, "%03d", time->tm_yday + 1);
    case 'u': return sprintf(out, "%d", (time->tm_wday + 6) % 7 + 1);
    case 'w': return sprintf(out, "%d", time->tm_wday);
    case 'a': return __name_from(out, __DAYS, 7, time->tm_wday, 3);
    case 'A': return __name_from(out, __DAYS, 7, time->tm_wday, 9);
    case 'b':
    case 'h': return __name_from(out, __MONTHS, 12, time->tm_mon, 3);
    case 'B': return __name_from(out, __MONTHS, 12, time->tm_mon, 9);
    case 'p': return sprintf(out, "%cM", 'A' + ('P' - 'A') * (time->tm_hour >= 12));
    case 'R': return strftime(out, 32, "%H:%M", time);
    case 'T':
    case 'X': return strftime(out, 32, "%H:%M:%S", time);
    case 'r': return strftime(out, 32, "%I:%M:%S %p", time);
    case 'D':
    case 'x': return strftime(out, 32, "%m/%d/%y", time);
    case 'F': return strftime(out, 32, "%Y-%m-%d", time);
    case 'c': return strftime(out, 32, "%a %b %e %T %Y", time);
    case 'n': return sprintf(out, "\n");
    case 't': return sprintf(out, "\t");
    case '%': return sprintf(out, "%%");
    default: return __name_from(out, __DAYS, 0, 0, 0);
  }
}

size_t strftime(char *out, size_t size, const char *pattern, const tm *time) {
  size_t count = 0;
  for (; *pattern; pattern++) {
    char field[32] = {*pattern};
    size_t length = *pattern == '%' && pattern[1] ? __time_field(field, *++pattern, time) : 1;
    if (count + length >= size) return 0;
    __copy(out + count, field, length);
    count += length;
  }
  if (size > 0) out[count] = 0;
  return count;
}
