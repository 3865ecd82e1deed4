import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

class Match {
  public static void main(String[] arguments) throws Exception {
    Samples samples = new Samples();
    for (String job : Files.readAllLines(Path.of("jobs.txt"))) {
      Matcher matcher = Pattern.compile(job.split(" ")[1]).matcher("");
      Matcher whole = Pattern.compile(job.split(" ")[2]).matcher("");
      if (job.startsWith("chars")) {
        Samples.printFlips(c -> c <= 0x10FFFF && whole.reset(Character.toString(c)).find());
      } else {
        samples.printLengths(
            text -> matcher.reset(text).lookingAt() ? matcher.end() : 0,
            text -> whole.reset(text).find());
      }
    }
  }
}
