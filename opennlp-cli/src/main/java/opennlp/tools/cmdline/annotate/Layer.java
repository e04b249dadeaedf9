package opennlp.tools.cmdline.annotate;

import java.util.List;
import java.util.Locale;
import opennlp.uima.internal.ModelSlot;
import org.jspecify.annotations.Nullable;

/** The values of {@code -layers}, in the order in which they run. */
enum Layer {
  SENTENCES("SentenceDetector", ModelSlot.SENTENCES),
  TOKENS("Tokenizer", ModelSlot.TOKENS),
  UPOS("PosTagger", ModelSlot.UPOS),
  XPOS("XposTagger", ModelSlot.XPOS),
  LEMMAS("Lemmatizer", ModelSlot.LEMMAS),
  CHUNKS("Chunker", ModelSlot.CHUNKS),
  NAMES("NameFinder", ModelSlot.NAMES),
  QUANTITIES("QuantityFinder", null),
  PARSE("Parser", ModelSlot.PARSER),
  COREF("Coreferencer", ModelSlot.COREF);

  private final String descriptor;

  @SuppressWarnings("ImmutableEnumChecker") // A slot's loader is a constructor.
  private final @Nullable ModelSlot<?> slot;

  Layer(String descriptor, @Nullable ModelSlot<?> slot) {
    this.descriptor = descriptor;
    this.slot = slot;
  }

  /** The name of its annotator's descriptor. */
  String descriptor() {
    return descriptor;
  }

  /** Null for a layer that has rules in place of a model. */
  @Nullable ModelSlot<?> slot() {
    return slot;
  }

  /** The layers that it reads. */
  List<Layer> needs() {
    return switch (this) {
      case SENTENCES -> List.of();
      case TOKENS -> List.of(SENTENCES);
      case UPOS, XPOS, NAMES, QUANTITIES, PARSE -> List.of(TOKENS);
      case LEMMAS -> List.of(UPOS);
      case CHUNKS -> List.of(XPOS);
      case COREF -> List.of(PARSE, NAMES);
    };
  }

  boolean runsByDefault(String language) {
    return ModelSlot.isEnglish(language)
        ? this != PARSE && this != COREF
        : slot != null && slot.official();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
