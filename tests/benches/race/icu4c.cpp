// ICU4C's fastest UTF-8 entry points, behind one C signature. Buffers are reused.

#include <algorithm>
#include <string_view>

#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>
#include <unicode/ucasemap.h>
#include <unicode/uidna.h>
#include <unicode/uniset.h>
#include <unicode/uspoof.h>
#include <unicode/uversion.h>

namespace {

UErrorCode setup = U_ZERO_ERROR;
const icu::Normalizer2 *nfc_form = icu::Normalizer2::getNFCInstance(setup);
const icu::Normalizer2 *nfkc_form = icu::Normalizer2::getNFKCInstance(setup);
const icu::Normalizer2 *casefold_form = icu::Normalizer2::getNFKCCasefoldInstance(setup);

const icu::UnicodeSet *allowed = uspoof_getRecommendedUnicodeSet(&setup)
                                     ->cloneAsThawed()
                                     ->addAll(*uspoof_getInclusionUnicodeSet(&setup))
                                     .freeze();

USpoofChecker *open_checker(int32_t checks) {
    USpoofChecker *checker = uspoof_open(&setup);
    uspoof_setAllowedChars(checker, allowed->toUSet(), &setup);
    uspoof_setChecks(checker, checks, &setup);
    return checker;
}

USpoofChecker *checker = open_checker(USPOOF_RESTRICTION_LEVEL | USPOOF_AUX_INFO);
USpoofChecker *whole_checker = open_checker(USPOOF_ALL_CHECKS);
UCaseMap *case_map = ucasemap_open("", U_TITLECASE_WHOLE_STRING, &setup);
UIDNA *idna = uidna_openUTS46(
    UIDNA_USE_STD3_RULES | UIDNA_CHECK_BIDI | UIDNA_CHECK_CONTEXTJ | UIDNA_NONTRANSITIONAL_TO_ASCII, &setup);
char buffer[1 << 20];

size_t normalize(const icu::Normalizer2 *form, const char *text, int32_t len) {
    UErrorCode status = U_ZERO_ERROR;
    icu::CheckedArrayByteSink sink(buffer, sizeof buffer);
    form->normalizeUTF8(0, icu::StringPiece(text, len), sink, nullptr, status);
    return sink.NumberOfBytesWritten();
}

}  // namespace

extern "C" {

size_t major_version(const char *, int32_t) { return U_SUCCESS(setup) ? U_ICU_VERSION_MAJOR_NUM : 0; }

size_t is_nfc(const char *text, int32_t len) {
    UErrorCode status = U_ZERO_ERROR;
    return nfc_form->isNormalizedUTF8(icu::StringPiece(text, len), status);
}

size_t nfc(const char *text, int32_t len) { return normalize(nfc_form, text, len); }
size_t nfkc(const char *text, int32_t len) { return normalize(nfkc_form, text, len); }
size_t nfkc_casefold(const char *text, int32_t len) { return normalize(casefold_form, text, len); }

size_t restriction_level(const char *text, int32_t len) {
    UErrorCode status = U_ZERO_ERROR;
    return uspoof_check2UTF8(checker, text, len, nullptr, &status);
}

size_t check(const char *text, int32_t len) {
    UErrorCode status = U_ZERO_ERROR;
    return uspoof_check2UTF8(whole_checker, text, len, nullptr, &status);
}

size_t is_allowed(const char *text, int32_t len) {
    return allowed->spanUTF8(text, len, USET_SPAN_CONTAINED) == len;
}

// The check, and the skeleton of each distinct spelling: folded, as typed, in upper case and in title case.
size_t sign_up(const char *text, int32_t len) {
    static char upper[1 << 16], title[1 << 16], key[1 << 18];
    UErrorCode status = U_ZERO_ERROR;
    const std::string_view spellings[] = {
        {buffer, normalize(casefold_form, text, len)},
        {text, size_t(len)},
        {upper, size_t(ucasemap_utf8ToUpper(case_map, upper, sizeof upper, text, len, &status))},
        {title, size_t(ucasemap_utf8ToTitle(case_map, title, sizeof title, text, len, &status))},
    };
    size_t total = check(text, len);
    for (const std::string_view *spelling = spellings; spelling != std::end(spellings); spelling++) {
        if (std::find(spellings, spelling, *spelling) == spelling) {
            total += uspoof_getSkeletonUTF8(checker, 0, spelling->data(), spelling->size(), key, sizeof key, &status);
        }
    }
    return total;
}

size_t to_ascii(const char *text, int32_t len) {
    UErrorCode status = U_ZERO_ERROR;
    UIDNAInfo info = UIDNA_INFO_INITIALIZER;
    return uidna_nameToASCII_UTF8(idna, text, len, buffer, sizeof buffer, &info, &status) + info.errors;
}

size_t skeleton(const char *text, int32_t len) {
    UErrorCode status = U_ZERO_ERROR;
    return uspoof_getSkeletonUTF8(checker, 0, text, len, buffer, sizeof buffer, &status);
}
}
