package opennlp.recipes.lexicon;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The names of countries, their subdivisions and languages, from iso-codes. */
final class IsoCodes {
  private IsoCodes() {}

  static Entries read(Path folder) throws IOException {
    Entries entries = new Entries();
    add(folder, "3166-1", "Country", entries);
    add(folder, "3166-2", "Subdivision", entries);
    add(folder, "639-2", "Language", entries);
    return entries;
  }

  private static void add(Path folder, String standard, String kind, Entries entries)
      throws IOException {
    String json = Files.readString(folder.resolve("iso_" + standard + ".json"));
    for (JsonElement item :
        JsonParser.parseString(json).getAsJsonObject().getAsJsonArray(standard)) {
      for (String field : List.of("name", "common_name", "official_name")) {
        JsonElement name = item.getAsJsonObject().get(field);
        if (name != null) {
          // What follows a comma or bracket is a gloss, as in "Korea, Republic of".
          entries.add(name.getAsString().replaceFirst("[,;(\\[†].*", "").strip(), kind);
        }
      }
    }
  }
}
