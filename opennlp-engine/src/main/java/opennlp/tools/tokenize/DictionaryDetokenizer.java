package opennlp.tools.tokenize;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Joins tokens by the rules of a dictionary. Threads may share a detokenizer. */
public final class DictionaryDetokenizer implements Detokenizer {
  private final DetokenizationDictionary dictionary;

  public DictionaryDetokenizer(DetokenizationDictionary dictionary) {
    this.dictionary = dictionary;
  }

  @Override
  public DetokenizationOperation[] detokenize(String[] tokens) {
    Set<String> open = new HashSet<>();
    DetokenizationOperation[] operations = new DetokenizationOperation[tokens.length];
    Arrays.setAll(operations, i -> operationOf(tokens[i], open));
    return operations;
  }

  @Override
  public String detokenize(String[] tokens, @Nullable String splitMarker) {
    DetokenizationOperation[] operations = detokenize(tokens);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < tokens.length; i++) {
      if (i > 0) {
        boolean joined =
            merges(operations[i - 1], DetokenizationOperation.MERGE_TO_RIGHT)
                || merges(operations[i], DetokenizationOperation.MERGE_TO_LEFT);
        text.append(joined ? Objects.toString(splitMarker, "") : " ");
      }
      text.append(tokens[i]);
    }
    return text.toString();
  }

  private static boolean merges(
      DetokenizationOperation operation, DetokenizationOperation direction) {
    return operation == direction || operation == DetokenizationOperation.MERGE_BOTH;
  }

  private DetokenizationOperation operationOf(String token, Set<String> open) {
    DetokenizationDictionary.Operation rule = dictionary.operationOf(token);
    if (rule == null) {
      return DetokenizationOperation.NO_OPERATION;
    }
    return switch (rule) {
      case MOVE_LEFT -> DetokenizationOperation.MERGE_TO_LEFT;
      case MOVE_RIGHT -> DetokenizationOperation.MERGE_TO_RIGHT;
      case MOVE_BOTH -> DetokenizationOperation.MERGE_BOTH;
      case RIGHT_LEFT_MATCHING -> {
        if (open.remove(token)) {
          yield DetokenizationOperation.MERGE_TO_LEFT;
        }
        open.add(token);
        yield DetokenizationOperation.MERGE_TO_RIGHT;
      }
    };
  }
}
