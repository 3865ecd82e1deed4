// One of three engines. `end` gives the end of a match at the start of a text, or 0.
#include <fstream>
#include <string>

#include "samples.h"

[[noreturn]] static void fail(const char *what, int code) {
  fprintf(stderr, "%s: error %d\n", what, code);
  exit(1);
}

#if defined(USE_PCRE2)
#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
struct Regex {
  pcre2_code *code;
  pcre2_match_data *data = pcre2_match_data_create(1, nullptr);
  Regex(const std::string &source) {
    int error;
    size_t at;
    code = pcre2_compile((PCRE2_SPTR)source.data(), source.size(), PCRE2_UTF, &error, &at, nullptr);
    if (!code) fail("pcre2_compile", error);
    pcre2_jit_compile(code, PCRE2_JIT_COMPLETE);
  }
  size_t end(const char *text, size_t len) {
    int found = pcre2_match(code, (PCRE2_SPTR)text, len, 0, 0, data, nullptr);
    if (found < 0 && found != PCRE2_ERROR_NOMATCH) fail("pcre2_match", found);
    return found < 0 ? 0 : pcre2_get_ovector_pointer(data)[1];
  }
};
#elif defined(USE_RE2)
#include <re2/re2.h>
struct Regex {
  RE2 regex;
  Regex(const std::string &source) : regex(source) {
    if (!regex.ok()) fail("RE2", regex.error_code());
  }
  size_t end(const char *text, size_t len) {
    re2::StringPiece found;
    return regex.Match({text, len}, 0, len, RE2::UNANCHORED, &found, 1) ? found.size() : 0;
  }
};
#elif defined(USE_ONIGURUMA)
#include <oniguruma.h>
struct Regex {
  regex_t *regex;
  Regex(const std::string &source) {
    auto start = (const UChar *)source.data();
    int error = onig_new(&regex, start, start + source.size(), ONIG_OPTION_NONE, ONIG_ENCODING_UTF8,
                         ONIG_SYNTAX_DEFAULT, nullptr);
    if (error != ONIG_NORMAL) fail("onig_new", error);
  }
  size_t end(const char *text, size_t len) {
    auto start = (const UChar *)text;
    int found = onig_match(regex, start, start + len, start, nullptr, ONIG_OPTION_NONE);
    if (found < 0 && found != ONIG_MISMATCH) fail("onig_match", found);
    return found < 0 ? 0 : found;
  }
};
#endif

int main() {
#ifdef USE_ONIGURUMA
  OnigEncoding utf8 = ONIG_ENCODING_UTF8;
  onig_initialize(&utf8, 1);
#endif
  read_samples();
  std::ifstream jobs("jobs.txt");
  for (std::string kind, source, anchored; jobs >> kind >> source >> anchored;) {
    Regex prefix("\\A" + source), whole(anchored);
    if (kind == "chars") {
      char text[4];
      PRINT_FLIPS(is_scalar(c) && whole.end(text, encode(c, text)) > 0);
      continue;
    }
    for (size_t at = 0; at < sample_count; at++) {
      auto [text, len] = samples[at];
      printf("%zu%c ", prefix.end(text, len), whole.end(text, len) > 0 ? '+' : '-');
    }
    puts("");
  }
}
