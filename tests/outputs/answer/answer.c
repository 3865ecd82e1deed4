#include <assert.h>

#include "modules.h"
#include "samples.h"

static void answer(bool is_start(uint32_t), bool is_continue(uint32_t),
                   bool is_identifier(const char *, size_t),
                   size_t identifier_len(const char *, size_t)) {
  assert(!is_start(UINT32_MAX) && !is_continue(UINT32_MAX) && identifier_len(NULL, 0) == 0);
  PRINT_FLIPS(is_start(c));
  PRINT_FLIPS(is_continue(c));
  for (size_t at = 0; at < sample_count; at++) {
    printf("%zu%c ", identifier_len(samples[at].text, samples[at].len),
           is_identifier(samples[at].text, samples[at].len) ? '+' : '-');
  }
  puts("");
}

int main(void) {
  read_samples();
#define MODULE(p) answer(p##_is_start, p##_is_continue, p##_is_identifier, p##_identifier_len);
#include "modules.inc"
}
