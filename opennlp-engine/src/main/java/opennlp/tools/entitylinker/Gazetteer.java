package opennlp.tools.entitylinker;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import opennlp.tools.util.InvalidFormatException;

/** The places of a file, by name. Any number of threads may search it once it is complete. */
final class Gazetteer {
  /** The most places that compete for one name: the most prominent ones. */
  static final int MAX_CANDIDATES = 200;

  private static final int MAX_PLACES = 50_000_000;

  /** The most regions around a place. It also ends a circle of parents. */
  private static final int MAX_REGIONS = 10;

  private static final double SAME_SPELLING = 1;
  private static final double SAME_LETTERS = 0.75;
  private static final Pattern ARTICLE = Pattern.compile("^the\\s+", Pattern.CASE_INSENSITIVE);
  private static final Pattern POSSESSIVE = Pattern.compile("\\s?['’]s$");

  private final PlaceTable places = new PlaceTable();
  private final PlaceIndex names = new PlaceIndex();
  private final PlaceIndex ids = new PlaceIndex();
  private final long maxBytes = Runtime.getRuntime().maxMemory() / 2;
  private final boolean parentsArePaths;
  private final int maxPlaces;

  /** A parent is either a path of codes such as {@code US.TX.277}, or the id of another place. */
  Gazetteer(boolean parentsArePaths) {
    this(parentsArePaths, MAX_PLACES);
  }

  Gazetteer(boolean parentsArePaths, int maxPlaces) {
    this.parentsArePaths = parentsArePaths;
    this.maxPlaces = maxPlaces;
  }

  void add(Place place, List<String> otherNames) throws InvalidFormatException {
    if (places.size() == maxPlaces) {
      throw new InvalidFormatException(
          "A gazetteer holds at most " + maxPlaces + " entries. Use a smaller file.");
    }
    int number = places.add(place);
    index(place.name(), number);
    for (String name : otherNames) {
      index(name, number);
    }
    if (!parentsArePaths) {
      ids.add(place.id(), number);
    }
    if (places.bytes() + names.bytes() + ids.bytes() > maxBytes) {
      throw new InvalidFormatException(
          "The gazetteer takes more than the limit of "
              + (maxBytes >> 20)
              + " MB (half of the Java heap). Raise -Xmx, or use a smaller file.");
    }
  }

  private void index(String name, int number) {
    String key = NameKey.of(name);
    if (!key.isEmpty()) {
      names.add(key, number);
    }
  }

  /** Ends the filling. */
  void complete() {
    names.sort();
    ids.sort();
  }

  /** The places of a name; if it has none, those of the name without "the" or "'s". */
  List<Candidate> candidates(String name) {
    String noArticle = ARTICLE.matcher(name).replaceFirst("");
    return Stream.of(name, noArticle, POSSESSIVE.matcher(noArticle).replaceFirst(""))
        .distinct()
        .map(this::lookUp)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private List<Candidate> lookUp(String name) {
    String key = NameKey.of(name);
    // The bits of floats above zero sort as the floats do.
    long[] byProminence =
        names
            .find(key)
            .mapToLong(
                number -> (long) -Float.floatToIntBits(places.prominence(number)) << 32 | number)
            .toArray();
    Arrays.sort(byProminence);
    List<Candidate> candidates = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < byProminence.length && candidates.size() < MAX_CANDIDATES; i++) {
      Place place = places.get((int) byProminence[i]);
      if (seen.add(place.id())) {
        candidates.add(new Candidate(place, match(name, key, place), regionsAround(place)));
      }
    }
    return candidates;
  }

  private static double match(String name, String key, Place place) {
    if (Normalizer.normalize(place.name(), Normalizer.Form.NFC)
        .equals(Normalizer.normalize(name, Normalizer.Form.NFC))) {
      return SAME_SPELLING;
    }
    return NameKey.of(place.name()).equals(key) ? SAME_LETTERS : 0;
  }

  private List<String> regionsAround(Place place) {
    List<String> regions = new ArrayList<>();
    for (String region = place.parent();
        !region.isEmpty() && regions.size() < MAX_REGIONS;
        region = parentOf(region)) {
      regions.add(region);
    }
    return regions;
  }

  private String parentOf(String region) {
    if (parentsArePaths) {
      return region.substring(0, Math.max(0, region.lastIndexOf('.')));
    }
    OptionalInt number = ids.find(region).findFirst();
    return number.isPresent() ? places.get(number.getAsInt()).parent() : "";
  }
}
