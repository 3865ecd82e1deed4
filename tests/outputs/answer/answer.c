#include <assert.h>

#include "modules.h"
#include "samples.h"

typedef size_t Length(const char *, size_t);
typedef bool Whole(const char *, size_t);

static void flips(bool test(uint32_t)) {
  assert(!test(UINT32_MAX));
  PRINT_FLIPS(test(c));
}

static void after_letter(Whole is_whole) {
  char text[5] = "a";
  PRINT_FLIPS(is_scalar(c) && is_whole(text, 1 + encode(c, text + 1)));
}

// Prints `shown` by `format` wherever the `number` of the character `c` changes.
#define CHANGES(number, format, shown)                              \
  for (long long c = 0, last = INT64_MIN; c <= 0x10FFFF; c++) {     \
    long long value = (number);                                     \
    if (is_scalar(c) && value != last) {                            \
      printf("%lld:" format " ", c, shown), last = value;           \
    }                                                               \
  }                                                                 \
  puts("")

// Without `is_whole`, a text is whole if all of it is measured.
static void lengths(Length length, Whole is_whole) {
  assert(length(NULL, 0) == 0);
  for (size_t at = 0; at < sample_count; at++) {
    size_t all = samples[at].len, len = length(samples[at].text, all);
    bool whole = is_whole ? is_whole(samples[at].text, all) : len > 0 && len == all;
    printf("%zu%c ", len, whole ? '+' : '-');
  }
  puts("");
}

int main(void) {
  read_samples();
#include "jobs.inc"
}
