import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;

record Answer(
    IntPredicate isStart,
    IntPredicate isContinue,
    Predicate<String> isIdentifier,
    ToIntBiFunction<CharSequence, Integer> identifierEnd) {
  public static void main(String[] arguments) throws Exception {
    Samples samples = new Samples();
    for (Answer module : Modules.all) {
      if (module.isStart.test(-1) || module.isContinue.test(Integer.MAX_VALUE)) {
        throw new AssertionError("a number that is no code point was accepted");
      }
      Samples.printFlips(module.isStart);
      Samples.printFlips(module.isContinue);
      samples.printLengths(
          text -> module.identifierEnd.applyAsInt(new StringBuilder("a " + text), 2) - 2,
          module.isIdentifier);
    }
  }
}
