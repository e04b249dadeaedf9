package opennlp.tools.cmdline.dictionary;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Function;
import opennlp.engine.container.AtomicFile;
import opennlp.engine.text.Chars;
import opennlp.engine.text.TextFile;
import opennlp.tools.cmdline.tool.InputEncoding;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.StringList;
import picocli.CommandLine.Mixin;

/** Makes a dictionary with an entry for each line of a file that is not blank. */
final class WordList {
  @Mixin private InputEncoding encoding = new InputEncoding();

  /** The function gets the words of a line. */
  void convert(Path input, Path output, boolean caseSensitive, Function<String[], StringList> entry)
      throws IOException {
    ToolFiles.checkInput("word list", input);
    ToolFiles.checkOutput("dictionary", output, input);
    Dictionary dictionary = new Dictionary(caseSensitive);
    try (InputStream in = new FileInputStream(input.toFile())) {
      TextFile text = new TextFile(in, input.toString(), encoding.given());
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        String[] words = Chars.split(line);
        if (words.length > 0) {
          dictionary.put(entry.apply(words));
        }
      }
    }
    if (dictionary.size() == 0) {
      throw new InvalidFormatException(input + " has no entries. Write one on each line.");
    }
    AtomicFile.write(output, dictionary::serialize);
  }
}
