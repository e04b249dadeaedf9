package opennlp.dl.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import opennlp.engine.text.WordPieces;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/** Turns text into the ids of its pieces, by the rules that lie beside the vocabulary. */
final class Encoder {
  /** The ids of {@code [CLS]}, {@code [SEP]} and {@code [PAD]}. */
  record Marks(int first, int last, int padding) {}

  private final Map<String, Integer> ids;
  private final Json settings;
  private final WordPieces pieces;
  private final Marks marks;

  /** Takes null to leave the case to the files. */
  Encoder(Path file, @Nullable Boolean lowerCase) throws IOException {
    Vocabulary vocabulary = Vocabulary.read(file);
    ids = vocabulary.ids();
    settings = Json.readIfPresent(file.resolveSibling("tokenizer_config.json"));
    Json added = Json.readIfPresent(file.resolveSibling("added_tokens.json"));
    for (String piece : added.keys()) {
      vocabulary.add(piece, added.get(piece));
    }
    String first = mark("cls_token", "[CLS]", "<s>");
    String last = mark("sep_token", "[SEP]", "</s>");
    String unknown = mark("unk_token", "[UNK]", "<unk>");
    String padding = mark("pad_token", "[PAD]", "<pad>");
    for (String needed : List.of(first, last, unknown)) {
      if (!ids.containsKey(needed)) {
        throw new InvalidFormatException(
            file + " has no piece " + needed + ". Give the model's vocab.txt or tokenizer.json.");
      }
    }
    marks = new Marks(id(first), id(last), ids.getOrDefault(padding, 0));
    Set<String> whole = new HashSet<>(vocabulary.added());
    whole.addAll(List.of(first, last, unknown, padding, mark("mask_token", "[MASK]", "<mask>")));
    pieces = new WordPieces(ids.keySet(), rules(vocabulary.tokenizer(), lowerCase, unknown, whole));
  }

  private String mark(String key, String usual, String other) throws InvalidFormatException {
    Json named = settings.get(key);
    return (named.value().isJsonObject() ? named.get("content") : named)
        .text(ids.containsKey(usual) || !ids.containsKey(other) ? usual : other);
  }

  private WordPieces.Rules rules(
      Json tokenizer, @Nullable Boolean lowerCase, String unknown, Set<String> whole)
      throws InvalidFormatException {
    Json normalizer = tokenizer.get("normalizer");
    Json model = tokenizer.get("model");
    Json configured = settings.get("do_lower_case").or(normalizer.get("lowercase"));
    boolean lower =
        lowerCase == null ? configured.flag(WordPieces.isUncased(ids.keySet())) : lowerCase;
    Set<String> neverSplit = new HashSet<>();
    for (Json word : settings.get("never_split").elements()) {
      neverSplit.add(word.text(""));
    }
    return new WordPieces.Rules(
        lower,
        settings.get("strip_accents").or(normalizer.get("strip_accents")).flag(lower),
        settings
            .get("tokenize_chinese_chars")
            .or(normalizer.get("handle_chinese_chars"))
            .flag(true),
        model.get("continuing_subword_prefix").text("##"),
        model.get("max_input_chars_per_word").number(1, 100),
        unknown,
        whole,
        neverSplit);
  }

  /** Returns the ids without the marks around them. */
  int[] encode(String text) {
    return pieces.cut(text).stream().mapToInt(piece -> id(piece.getType())).toArray();
  }

  Marks marks() {
    return marks;
  }

  /** Returns what the tokenizer's settings say of the most pieces in one input. */
  Json limit() throws InvalidFormatException {
    return settings.get("model_max_length");
  }

  private int id(@Nullable String piece) {
    return Objects.requireNonNull(ids.get(piece));
  }
}
