package opennlp.dl.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import opennlp.engine.text.TextFile;
import opennlp.tools.util.InvalidFormatException;

/** The pieces of a {@code vocab.txt}, a {@code tokenizer.json} or a flat JSON object of ids. */
public final class Vocabulary {
  private static final String ONLY_WORDPIECE =
      "Only WordPiece is supported, as in BERT, DistilBERT, ELECTRA and MiniLM.";

  private final Map<String, Integer> ids = new HashMap<>();
  private final Set<String> added = new HashSet<>();
  private final Json tokenizer;

  private Vocabulary(Json tokenizer) {
    this.tokenizer = tokenizer;
  }

  public static Vocabulary read(Path file) throws IOException {
    String text = TextFile.read(Export.existing(file), null);
    if (!file.toString().endsWith(".json") && !text.matches("(?s)\\s*\\{\\s*\"[^\n]*\"\\s*:.*")) {
      Vocabulary lines = new Vocabulary(Json.absent(file));
      int id = 0;
      for (String line : text.lines().toList()) {
        lines.ids.put(line, id++);
      }
      return lines;
    }
    Json json = Json.parse(file, text);
    return json.get("model").value().isJsonObject() ? ofTokenizer(json) : ofIds(json);
  }

  private static Vocabulary ofTokenizer(Json json) throws InvalidFormatException {
    Json model = json.get("model");
    // Early exports name no type.
    String type = model.get("type").text(model.get("merges").isPresent() ? "BPE" : "WordPiece");
    if (!type.equals("WordPiece")) {
      throw model.error("is of the type " + type + ". " + ONLY_WORDPIECE);
    }
    Vocabulary vocabulary = new Vocabulary(json);
    vocabulary.putAll(model.get("vocab"));
    for (Json token : json.get("added_tokens").elements()) {
      vocabulary.add(token.get("content").text(""), token.get("id"));
    }
    return vocabulary;
  }

  private static Vocabulary ofIds(Json json) throws InvalidFormatException {
    // Byte-level BPE writes a space as U+0120, and SentencePiece as U+2581.
    if (json.keys().stream().anyMatch(piece -> piece.matches("[Ġ▁].+"))) {
      throw json.error("is a BPE or SentencePiece vocabulary. " + ONLY_WORDPIECE);
    }
    Vocabulary vocabulary = new Vocabulary(Json.absent(json.file()));
    vocabulary.putAll(json);
    return vocabulary;
  }

  private void putAll(Json pieces) throws InvalidFormatException {
    for (String piece : pieces.keys()) {
      put(piece, pieces.get(piece));
    }
  }

  private void put(String piece, Json id) throws InvalidFormatException {
    if (!id.isPresent()) {
      throw id.error("is missing. Each piece needs an id.");
    }
    ids.put(piece, id.number(0, 0));
  }

  /** Adds a piece that stays whole. */
  void add(String piece, Json id) throws InvalidFormatException {
    put(piece, id);
    added.add(piece);
  }

  public Map<String, Integer> ids() {
    return ids;
  }

  Set<String> added() {
    return added;
  }

  /** Returns the whole file if it is a {@code tokenizer.json}, or else an absent value. */
  Json tokenizer() {
    return tokenizer;
  }
}
