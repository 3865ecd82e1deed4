import com.ibm.icu.text.UnicodeSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntSupplier;

class Race {
  static final UnicodeSet START = new UnicodeSet("[:XID_Start:]").freeze();
  static final UnicodeSet CONTINUE = new UnicodeSet("[:XID_Continue:]").freeze();
  static int[] chars;
  static String[] words;
  static volatile int sink;

  record Contender(String operation, String name, IntSupplier pass) {}

  // A loop of its own for each, so that the call can be inlined as it would be in a lexer.
  static final List<Contender> CONTENDERS = List.of(
      new Contender("character", "identable", () -> { int n = 0; for (int c : chars) if (Ident.isContinue(c)) n++; return n; }),
      new Contender("character", "`Character`", () -> { int n = 0; for (int c : chars) if (Character.isUnicodeIdentifierPart(c)) n++; return n; }),
      new Contender("character", "ICU4J", () -> { int n = 0; for (int c : chars) if (CONTINUE.contains(c)) n++; return n; }),
      new Contender("word", "identable", () -> { int n = 0; for (String word : words) if (Ident.isIdentifier(word)) n++; return n; }),
      new Contender("word", "`Character`", () -> { int n = 0; for (String word : words) if (isName(word)) n++; return n; }),
      new Contender("word", "ICU4J", () -> { int n = 0; for (String word : words) if (spans(word)) n++; return n; }));

  static boolean isName(String word) {
    for (int at = 0, c; at < word.length(); at += Character.charCount(c)) {
      c = word.codePointAt(at);
      if (!(at == 0 ? Character.isUnicodeIdentifierStart(c) : Character.isUnicodeIdentifierPart(c))) {
        return false;
      }
    }
    return true;
  }

  static boolean spans(String word) {
    int first = word.codePointAt(0);
    return START.contains(first)
        && CONTINUE.span(word, Character.charCount(first), UnicodeSet.SpanCondition.CONTAINED) == word.length();
  }

  public static void main(String[] paths) throws Exception {
    // The first lap warms the compiler up on every corpus.
    for (int lap = 0; lap < 2; lap++) {
      for (int corpus = 0; corpus < paths.length; corpus++) {
        words = Files.readAllLines(Path.of(paths[corpus])).toArray(String[]::new);
        chars = String.join("", words).codePoints().toArray();
        for (int round = 0; round < 41; round++) {
          for (Contender contender : CONTENDERS) {
            long started = System.nanoTime();
            sink = contender.pass.getAsInt();
            long time = System.nanoTime() - started;
            if (lap > 0) {
              System.out.println(corpus + "\t" + contender.operation + "\t" + contender.name + "\t" + time);
            }
          }
        }
      }
    }
  }
}
