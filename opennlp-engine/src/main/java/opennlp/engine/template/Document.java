package opennlp.engine.template;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import opennlp.engine.text.PerToken;
import opennlp.tools.util.featuregen.AdaptiveFeatureGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What features remember of earlier sentences. Templates keep no state, so that one compiled model
 * serves all documents; users' generators keep their own, and are told what happens.
 */
public final class Document {
  private final Map<String, String> outcomes = new HashMap<>();
  private final List<AdaptiveFeatureGenerator> users = new ArrayList<>();
  private boolean begun;

  public Document(List<Template> templates) {
    Set<AdaptiveFeatureGenerator> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Template template : templates) {
      if (template.user() != null && seen.add(template.user())) {
        users.add(template.user());
      }
    }
  }

  /** Takes note of a finished sentence. */
  public void learn(String[] tokens, String[] labels) {
    PerToken.require(tokens.length, labels.length, "outcome");
    for (int i = 0; i < tokens.length; i++) {
      outcomes.put(tokens[i], labels[i]);
    }
    for (AdaptiveFeatureGenerator user : users) {
      user.updateAdaptiveData(tokens, labels);
    }
  }

  public void clear() {
    outcomes.clear();
    begun = false;
    for (AdaptiveFeatureGenerator user : users) {
      user.clearAdaptiveData();
    }
  }

  @Nullable String outcomeOf(String token) {
    return outcomes.get(token);
  }

  /** True for the first caller since the document was cleared. */
  boolean begin() {
    boolean first = !begun;
    begun = true;
    return first;
  }
}
