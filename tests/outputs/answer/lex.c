#include "samples.h"

#include "lexers.h"

typedef size_t Lexer(const unsigned char *, size_t);

// re2c wants a NUL after the text.
static size_t measure(Lexer lex, const char *text, size_t len) {
  static unsigned char copy[1 << 16];
  memcpy(copy, text, len);
  copy[len] = 0;
  return lex(copy, len);
}

static int takes(Lexer lex, char *text, size_t before, uint32_t c) {
  size_t len = is_scalar(c) ? before + encode(c, text + before) : 0;
  return len > 0 && measure(lex, text, len) == len;
}

static void answer(Lexer lex, uint32_t first) {
  char text[8];
  PRINT_FLIPS(takes(lex, text, 0, c));
  PRINT_FLIPS(takes(lex, text, encode(first, text), c));
  for (size_t at = 0; at < sample_count; at++) {
    size_t len = measure(lex, samples[at].text, samples[at].len);
    printf("%zu%c ", len, len > 0 && len == samples[at].len ? '+' : '-');
  }
  puts("");
}

int main(void) {
  read_samples();
#include "lexers.inc"
}
