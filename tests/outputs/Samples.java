import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

class Samples {
  private final List<String> texts;

  Samples() throws IOException {
    texts =
        Files.lines(Path.of("samples.txt"))
            .map(hex -> ByteBuffer.wrap(HexFormat.of().parseHex(hex)).asCharBuffer().toString())
            .toList();
  }

  /** Prints each code point at which {@code test} changes its answer. */
  static void printFlips(IntPredicate test) {
    StringBuilder line = new StringBuilder();
    boolean last = false;
    for (int c = 0; c <= 0x110000; c++) {
      if (test.test(c) != last) {
        line.append(c).append(' ');
        last = !last;
      }
    }
    System.out.println(line);
  }

  void printLengths(ToIntFunction<String> length, Predicate<String> isWhole) {
    StringBuilder line = new StringBuilder();
    texts.forEach(text -> line.append(length.applyAsInt(text)).append(isWhole.test(text) ? "+ " : "- "));
    System.out.println(line);
  }
}
