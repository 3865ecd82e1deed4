import java.nio.IntBuffer;
import org.antlr.v4.runtime.*;

record Lex(Lexer lexer, String wanted) {
  int length(int... text) {
    CodePointBuffer buffer = CodePointBuffer.withInts(IntBuffer.wrap(text));
    lexer.setInputStream(CodePointCharStream.fromBuffer(buffer));
    Token token = lexer.nextToken();
    return token.getType() == lexer.getTokenType(wanted) ? token.getStopIndex() + 1 : 0;
  }

  int length(String text) {
    return length(text.codePoints().toArray());
  }

  /** Takes the name of each lexer, that of its token, and a code point that starts the token. */
  public static void main(String[] arguments) throws Exception {
    Samples samples = new Samples();
    for (int at = 0; at < arguments.length; at += 3) {
      Object lexer = Class.forName(arguments[at]).getConstructor(CharStream.class).newInstance((Object) null);
      Lex lex = new Lex((Lexer) lexer, arguments[at + 1]);
      int first = Integer.parseInt(arguments[at + 2]);
      Samples.printFlips(c -> c <= 0x10FFFF && lex.length(c) == 1);
      Samples.printFlips(c -> c <= 0x10FFFF && lex.length(first, c) == 2);
      samples.printLengths(
          lex::length, text -> !text.isEmpty() && lex.length(text) == text.codePoints().count());
    }
  }
}
