#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unicode/uchar.h>
#include <unicode/uset.h>
#include <unicode/utf8.h>

#include "ident.h"

static char source[1 << 20];
static struct { const char *text; int len; } words[1 << 15];
static uint32_t chars[1 << 19];
static USet *start, *continuing;
static uint32_t ranges[2][1 << 11];
static int range_count;
static volatile size_t sink;

static USet *frozen(const UChar *pattern) {
  UErrorCode status = U_ZERO_ERROR;
  USet *set = uset_openPattern(pattern, -1, &status);
  uset_freeze(set);
  return set;
}

static bool in_ranges(uint32_t c) {
  int low = 0, high = range_count;
  while (low < high) {
    int middle = (low + high) / 2;
    if (c < ranges[0][middle]) high = middle;
    else if (c > ranges[1][middle]) low = middle + 1;
    else return true;
  }
  return false;
}

static bool spans(const char *text, int len) {
  int at = 0;
  UChar32 c;
  U8_NEXT(text, at, len, c);
  return uset_contains(start, c) && at + uset_spanUTF8(continuing, text + at, len - at, USET_SPAN_CONTAINED) == len;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

#define TIME(operation, contender, count, test)                              \
  {                                                                          \
    double started = now();                                                  \
    size_t passed = 0;                                                       \
    for (int i = 0; i < count; i++) passed += test;                          \
    sink = passed;                                                           \
    printf("%d\t" operation "\t" contender "\t%f\n", corpus, now() - started); \
  }

int main(int count, char **paths) {
  start = frozen(u"[:XID_Start:]");
  continuing = frozen(u"[:XID_Continue:]");
  for (UErrorCode status = U_ZERO_ERROR; range_count < uset_getItemCount(continuing); range_count++) {
    uset_getItem(continuing, range_count, (UChar32 *)&ranges[0][range_count],
                 (UChar32 *)&ranges[1][range_count], NULL, 0, &status);
  }
  for (int corpus = 0; corpus + 1 < count; corpus++) {
    source[fread(source, 1, sizeof source - 1, fopen(paths[corpus + 1], "r"))] = 0;
    int word_count = 0, char_count = 0;
    for (char *word = strtok(source, "\n"); word; word = strtok(NULL, "\n")) {
      words[word_count].text = word;
      int len = words[word_count++].len = strlen(word);
      for (int at = 0; at < len; char_count++) U8_NEXT(word, at, len, chars[char_count]);
    }
    for (int round = 0; round < 31; round++) {
      TIME("character", "identable", char_count, ident_is_continue(chars[i]))
      TIME("character", "ICU4C's property", char_count, u_hasBinaryProperty(chars[i], UCHAR_XID_CONTINUE))
      TIME("character", "ICU4C's frozen set", char_count, uset_contains(continuing, chars[i]))
      TIME("character", "a binary search", char_count, in_ranges(chars[i]))
      TIME("word", "identable", word_count, ident_is_identifier(words[i].text, words[i].len))
      TIME("word", "ICU4C's frozen set", word_count, spans(words[i].text, words[i].len))
    }
  }
}
