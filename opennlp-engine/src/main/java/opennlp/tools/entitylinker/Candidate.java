package opennlp.tools.entitylinker;

import java.util.List;

/**
 * A place that a name may stand for.
 *
 * @param match how well the name fits the place's main name
 * @param regions those that it lies in, from the smallest to the largest
 */
record Candidate(Place place, double match, List<String> regions) {
  /** The score without regard to the document. */
  double prior() {
    return place.prominence() + match;
  }
}
