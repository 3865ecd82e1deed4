// The samples, and UTF-8, for the programs in C and C++.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Each text has an allocation of exactly its length, so AddressSanitizer sees a read beyond it.
static struct { char *text; size_t len; } samples[1 << 16];
static size_t sample_count;

static inline void read_samples(void) {
  static char line[1 << 17];
  FILE *file = fopen("samples.txt", "r");
  for (; fgets(line, sizeof line, file); sample_count++) {
    size_t len = samples[sample_count].len = strlen(line) / 2;
    char *text = samples[sample_count].text = (char *)malloc(len);
    for (size_t at = 0; at < len; at++) {
      char digits[] = {line[2 * at], line[2 * at + 1], 0};
      text[at] = (char)strtol(digits, NULL, 16);
    }
  }
  fclose(file);
}

static inline int is_scalar(uint32_t c) { return c < 0xD800 || (c > 0xDFFF && c <= 0x10FFFF); }

static inline size_t encode(uint32_t c, char *text) {
  static const unsigned char leads[] = {0, 0xC0, 0xE0, 0xF0};
  size_t more = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);
  for (size_t at = more; at > 0; at--, c >>= 6) text[at] = (char)(0x80 | (c & 0x3F));
  text[0] = (char)(leads[more] | c);
  return more + 1;
}

// Prints each code point `c` at which `test` changes its answer.
#define PRINT_FLIPS(test)                                  \
  for (uint32_t c = 0, last = 0; c <= 0x110000; c++) {     \
    if ((test) != last) printf("%u ", c), last = !last;    \
  }                                                        \
  puts("")
