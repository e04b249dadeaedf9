package opennlp.tools.entitylinker;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where the names of one document point to. Each name spreads a weight of 1 over its candidates by
 * their priors, and each candidate passes its share to its regions and its square of the map. So
 * the cost grows with the number of names, not with the number of pairs.
 */
final class Surroundings {
  // Scores in powers of ten, as prominence is: 2 makes up for a hundredth of the population.
  private static final double IN_NAMED_REGION = 3.5;
  private static final double IN_NAMED_COUNTRY = 2;
  private static final double AROUND_NAMED_PLACE = 2;
  private static final double SAME_AREA = 2;
  private static final double SAME_COUNTRY = 1;

  private final Weights<String> namedRegions = new Weights<>();
  private final Weights<String> occupiedRegions = new Weights<>();
  private final Weights<Integer> occupiedSquares = new Weights<>();

  /** Takes the candidates of each name, by a key that its spellings share. */
  Surroundings(Map<String, List<Candidate>> names) {
    names.forEach(this::add);
  }

  private void add(String name, List<Candidate> candidates) {
    double total = candidates.stream().mapToDouble(Surroundings::weight).sum();
    Map<String, Double> named = new HashMap<>();
    Map<String, Double> regions = new HashMap<>();
    Map<Integer, Double> squares = new HashMap<>();
    for (Candidate candidate : candidates) {
      double share = weight(candidate) / total;
      Place place = candidate.place();
      if (!place.region().isEmpty()) {
        named.merge(place.region(), share, Double::sum);
      }
      for (String region : Set.copyOf(candidate.regions())) {
        regions.merge(region, share, Double::sum);
      }
      if (isOnMap(place)) {
        squares.merge(square(place, 0, 0), share, Double::sum);
      }
    }
    namedRegions.add(name, named);
    occupiedRegions.add(name, regions);
    occupiedSquares.add(name, squares);
  }

  /** The strongest support that any other name gives to a candidate of this one. */
  double support(String name, Candidate candidate) {
    Place place = candidate.place();
    double best = AROUND_NAMED_PLACE * occupiedRegions.without(name, place.region());
    List<String> regions = candidate.regions();
    for (int i = 0; i < regions.size(); i++) {
      boolean country = i == regions.size() - 1;
      double inside = country ? IN_NAMED_COUNTRY : IN_NAMED_REGION;
      double shared = country ? SAME_COUNTRY : SAME_AREA;
      best = Math.max(best, inside * namedRegions.without(name, regions.get(i)));
      best = Math.max(best, shared * occupiedRegions.without(name, regions.get(i)));
    }
    for (int north = -1; north <= 1 && isOnMap(place); north++) {
      for (int east = -1; east <= 1; east++) {
        best =
            Math.max(best, SAME_AREA * occupiedSquares.without(name, square(place, north, east)));
      }
    }
    return best;
  }

  private static double weight(Candidate candidate) {
    return StrictMath.pow(10, candidate.prior());
  }

  private static boolean isOnMap(Place place) {
    return !Double.isNaN(place.latitude()) && !Double.isNaN(place.longitude());
  }

  /** The number of the square of one degree that lies so many squares from a place's own. */
  private static int square(Place place, int north, int east) {
    return 360 * ((int) Math.floor(place.latitude()) + north)
        + Math.floorMod((int) Math.floor(place.longitude()) + east, 360);
  }

  /** The two highest weights that names give to each key, as a name must not support itself. */
  private static final class Weights<K> {
    private record TopTwo(String firstName, double first, double second) {
      TopTwo with(TopTwo one) {
        return one.first > first
            ? new TopTwo(one.firstName, one.first, first)
            : new TopTwo(firstName, first, Math.max(second, one.first));
      }
    }

    private final Map<K, TopTwo> byKey = new HashMap<>();

    void add(String name, Map<K, Double> weights) {
      weights.forEach((key, weight) -> byKey.merge(key, new TopTwo(name, weight, 0), TopTwo::with));
    }

    double without(String name, K key) {
      TopTwo top = byKey.get(key);
      if (top == null) {
        return 0;
      }
      return top.firstName().equals(name) ? top.second() : top.first();
    }
  }
}
