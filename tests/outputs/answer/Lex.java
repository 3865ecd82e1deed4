import java.nio.IntBuffer;
import org.antlr.v4.runtime.*;

record Lex(Lexer lexer) {
  int length(int... text) {
    CodePointBuffer buffer = CodePointBuffer.withInts(IntBuffer.wrap(text));
    lexer.setInputStream(CodePointCharStream.fromBuffer(buffer));
    Token token = lexer.nextToken();
    return token.getType() == lexer.getTokenType("IDENTIFIER") ? token.getStopIndex() + 1 : 0;
  }

  int length(String text) {
    return length(text.codePoints().toArray());
  }

  /** Takes the name of each lexer, and a code point that starts its identifiers. */
  public static void main(String[] arguments) throws Exception {
    Samples samples = new Samples();
    for (int at = 0; at < arguments.length; at += 2) {
      Object lexer = Class.forName(arguments[at]).getConstructor(CharStream.class).newInstance((Object) null);
      Lex lex = new Lex((Lexer) lexer);
      int first = Integer.parseInt(arguments[at + 1]);
      Samples.printFlips(c -> c <= 0x10FFFF && lex.length(c) == 1);
      Samples.printFlips(c -> c <= 0x10FFFF && lex.length(first, c) == 2);
      samples.printLengths(
          lex::length, text -> !text.isEmpty() && lex.length(text) == text.codePoints().count());
    }
  }
}
