package opennlp.tools.entitylinker;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a data set that a name may stand for. A linker's subclass adds what else it knows.
 */
public abstract class BaseLink {
  private @Nullable String parentId;
  private @Nullable String id;
  private @Nullable String name;
  private @Nullable String type;
  private HashMap<String, Double> scores = new LinkedHashMap<>();

  public BaseLink() {}

  public BaseLink(
      @Nullable String parentId,
      @Nullable String id,
      @Nullable String name,
      @Nullable String type) {
    this.parentId = parentId;
    this.id = id;
    this.name = name;
    this.type = type;
  }

  /** The id of the entry that this one is part of. */
  public @Nullable String getItemParentID() {
    return parentId;
  }

  public void setItemParentID(@Nullable String parentId) {
    this.parentId = parentId;
  }

  public @Nullable String getItemID() {
    return id;
  }

  public void setItemID(@Nullable String id) {
    this.id = id;
  }

  public @Nullable String getItemName() {
    return name;
  }

  public void setItemName(@Nullable String name) {
    this.name = name;
  }

  public @Nullable String getItemType() {
    return type;
  }

  public void setItemType(@Nullable String type) {
    this.type = type;
  }

  /** The link's own map of scores by name, which a linker fills. */
  @SuppressWarnings("NonApiType") // Existing linkers are compiled against this type.
  public HashMap<String, Double> getScoreMap() {
    return scores;
  }

  @SuppressWarnings("NonApiType") // As above.
  public void setScoreMap(HashMap<String, Double> scores) {
    this.scores = scores;
  }

  /** Keeps a {@link HashMap}, and copies any other map. */
  public void setScoreMap(Map<String, Double> scores) {
    this.scores =
        scores instanceof HashMap<String, Double> kept ? kept : new LinkedHashMap<>(scores);
  }

  /** Compares parent id, id, name and type, not the scores. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BaseLink link
        && Objects.equals(parentId, link.parentId)
        && Objects.equals(id, link.id)
        && Objects.equals(name, link.name)
        && Objects.equals(type, link.type);
  }

  @Override
  public int hashCode() {
    return Objects.hash(parentId, id, name, type);
  }

  @Override
  public String toString() {
    return "\tBaseLink\n\titemParentID="
        + parentId
        + ", \n\titemID="
        + id
        + ", \n\titemName="
        + name
        + ", \n\titemType="
        + type
        + ", \n\tscoreMap="
        + scores
        + "\n";
  }
}
