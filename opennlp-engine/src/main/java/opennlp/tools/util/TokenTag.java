package opennlp.tools.util;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import opennlp.engine.text.PerToken;
import org.jspecify.annotations.Nullable;

/** A token with its part-of-speech tag. */
public final class TokenTag {
  private final String token;
  private final String tag;
  private final String @Nullable [] additionalData;

  public TokenTag(String token, String tag, String @Nullable [] additionalData) {
    this.token = token;
    this.tag = tag;
    this.additionalData = additionalData == null ? null : additionalData.clone();
  }

  public static TokenTag[] create(String[] tokens, String[] tags) {
    PerToken.require(tokens.length, tags.length, "tag");
    TokenTag[] tagged = new TokenTag[tokens.length];
    Arrays.setAll(tagged, i -> new TokenTag(tokens[i], tags[i], null));
    return tagged;
  }

  public static String[] extractTokens(TokenTag[] tagged) {
    return Stream.of(tagged).map(TokenTag::getToken).toArray(String[]::new);
  }

  public static String[] extractTags(TokenTag[] tagged) {
    return Stream.of(tagged).map(TokenTag::getTag).toArray(String[]::new);
  }

  public String getToken() {
    return token;
  }

  public String getTag() {
    return tag;
  }

  public String @Nullable [] getAddtionalData() {
    return additionalData == null ? null : additionalData.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TokenTag that
        && token.equals(that.token)
        && tag.equals(that.tag)
        && Arrays.equals(additionalData, that.additionalData);
  }

  @Override
  public int hashCode() {
    return Objects.hash(token, tag);
  }

  @Override
  public String toString() {
    return token + "_" + tag;
  }
}
