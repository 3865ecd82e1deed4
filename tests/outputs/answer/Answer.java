import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;

class Answer {
  static void flips(IntPredicate test) {
    if (test.test(-1) || test.test(Integer.MAX_VALUE)) {
      throw new AssertionError("a number that is no code point was accepted");
    }
    Samples.printFlips(test);
  }

  static void afterLetter(Predicate<String> isWhole) {
    Samples.printFlips(c -> c <= 0x10FFFF && isWhole.test("a" + Character.toString(c)));
  }

  static void changes(IntFunction<Object> value) {
    StringBuilder line = new StringBuilder();
    Object last = null;
    for (int c = 0; c <= 0x10FFFF; c = c == 0xD7FF ? 0xE000 : c + 1) {
      if (!value.apply(c).equals(last)) {
        last = value.apply(c);
        line.append(c + ":" + last + " ");
      }
    }
    System.out.println(line);
  }

  /** Without {@code isWhole}, a text is whole if all of it is measured. */
  static void lengths(
      Samples samples, ToIntBiFunction<CharSequence, Integer> end, Predicate<String> isWhole) {
    samples.printLengths(
        text -> end.applyAsInt(new StringBuilder("a " + text), 2) - 2,
        isWhole != null ? isWhole : text -> !text.isEmpty() && end.applyAsInt(text, 0) == text.length());
  }
}
