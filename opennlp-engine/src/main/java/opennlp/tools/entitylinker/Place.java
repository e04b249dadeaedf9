package opennlp.tools.entitylinker;

/**
 * An entry of a gazetteer. A text that the file does not give is empty, and a coordinate NaN.
 *
 * @param parent the region that it lies in
 * @param region what the places in it give as their parent; empty if there can be none
 * @param prominence how well known it is, in powers of ten
 */
record Place(
    String id,
    String name,
    String type,
    String parent,
    String region,
    long population,
    double latitude,
    double longitude,
    float prominence) {

  /** Many names mark a well-known place even if nobody lives there, such as a river. */
  static float prominence(long population, int alternateNames) {
    return (float) (StrictMath.log10(1.0 + population) + StrictMath.log10(1.0 + alternateNames));
  }
}
