package opennlp.dkpro.internal;

import java.util.Objects;
import opennlp.uima.internal.LabelLayer;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/**
 * One of the two tags in a token's POS annotation. The universal tag is {@code coarseValue} and
 * decides the subtype; the language's own tag is {@code PosValue}. Either stands in for the other
 * until that is written.
 *
 * @param fine the link to the annotation, and its {@code PosValue}
 * @param universal whether this layer is the universal tag
 */
record PartsOfSpeech(LinkedLabels fine, Feature coarse, Subtypes subtypes, boolean universal)
    implements LabelLayer {
  private static final String PREFIX = "POS_";

  @Override
  public @Nullable String read(AnnotationFS token) {
    if (!universal) {
      return ownTag(token);
    }
    String tag = coarseTag(token);
    return tag == null ? fine.read(token) : tag;
  }

  private @Nullable String coarseTag(AnnotationFS token) {
    AnnotationFS pos = fine.linked(token);
    return pos == null ? null : pos.getStringValue(coarse);
  }

  /** SYM is a tag of both sets. */
  private @Nullable String ownTag(AnnotationFS token) {
    String tag = fine.read(token);
    return tag == null || (tag.equals(coarseTag(token)) && !tag.equals("SYM")) ? null : tag;
  }

  @Override
  public void write(AnnotationFS token, String tag) {
    String name = subtypes.of(tag).getShortName();
    String implied = name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : null;
    if (!universal) {
      String known = coarseTag(token);
      store(token, known == null ? implied : known, tag);
    } else if (tag.equals(implied) || tag.equals("CCONJ")) {
      store(token, tag, Objects.requireNonNullElse(ownTag(token), tag));
    } else {
      // The tagger has a model with other tags.
      store(token, implied, tag);
    }
  }

  private void store(AnnotationFS token, @Nullable String coarseTag, String fineTag) {
    Type type = subtypes.of(coarseTag);
    AnnotationFS pos = fine.linked(token);
    if (pos == null || !pos.getType().equals(type)) {
      pos = fine.relink(token, type);
    }
    pos.setStringValue(coarse, coarseTag);
    pos.setStringValue(fine.value(), fineTag);
  }

  @Override
  public void finish(CAS cas) {
    fine.finish(cas);
  }
}
