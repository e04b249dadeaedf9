package opennlp.tools.entitylinker;

/**
 * An entry of a gazetteer. Its score map has {@code score}, by which links are ranked, and the
 * three terms of that sum: {@code prominence}, {@code match} and {@code context}.
 */
public final class GazetteerLink extends BaseLink {
  private final long population;
  private final double latitude;
  private final double longitude;

  GazetteerLink(Candidate candidate, double context) {
    super(
        candidate.place().parent(),
        candidate.place().id(),
        candidate.place().name(),
        candidate.place().type());
    Place place = candidate.place();
    population = place.population();
    latitude = place.latitude();
    longitude = place.longitude();
    getScoreMap().put("score", candidate.prior() + context);
    getScoreMap().put("prominence", (double) place.prominence());
    getScoreMap().put("match", candidate.match());
    getScoreMap().put("context", context);
  }

  /** The population, or 0 if the gazetteer gives none. */
  public long getPopulation() {
    return population;
  }

  /** Degrees north, or NaN if the gazetteer gives none. */
  public double getLatitude() {
    return latitude;
  }

  /** Degrees east, or NaN if the gazetteer gives none. */
  public double getLongitude() {
    return longitude;
  }
}
