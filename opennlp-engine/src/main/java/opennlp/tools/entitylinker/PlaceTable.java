package opennlp.tools.entitylinker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import opennlp.tools.util.InvalidFormatException;

/**
 * Places by number, packed into pages of bytes, because objects would take five times the memory.
 * Any number of threads may read it once it is filled.
 */
final class PlaceTable {
  /** The most chars in the texts of one place. A place then fits a page, at three bytes a char. */
  static final int MAX_TEXT = 10_000;

  private static final int PAGE_BITS = 18;
  private static final int PAGE = 1 << PAGE_BITS;

  // | prominence 4 | population 8 | latitude 4 | longitude 4 | length 2 | texts, joined by tabs |
  private static final int POPULATION = 4;
  private static final int LATITUDE = 12;
  private static final int LONGITUDE = 16;
  private static final int LENGTH = 20;
  private static final int TEXTS = 22;
  private static final double UNITS_PER_DEGREE = 1e7;
  private static final int NO_COORDINATE = Integer.MIN_VALUE;

  private final List<ByteBuffer> pages = new ArrayList<>();
  private long[] addresses = new long[16];
  private int size;

  /** Adds a place whose texts hold no tab, and returns its number. */
  int add(Place place) throws InvalidFormatException {
    String joined =
        String.join("\t", place.id(), place.name(), place.type(), place.parent(), place.region());
    if (joined.length() > MAX_TEXT) {
      throw new InvalidFormatException(
          "Id, name, type and parent take more than " + MAX_TEXT + " characters. Shorten them.");
    }
    byte[] texts = joined.getBytes(UTF_8);
    if (pages.isEmpty() || pages.get(pages.size() - 1).remaining() < TEXTS + texts.length) {
      pages.add(ByteBuffer.allocate(PAGE));
    }
    if (size == addresses.length) {
      addresses = Arrays.copyOf(addresses, size + size / 4);
    }
    ByteBuffer page = pages.get(pages.size() - 1);
    addresses[size] = (pages.size() - 1L) * PAGE + page.position();
    page.putFloat(place.prominence()).putLong(place.population());
    page.putInt(units(place.latitude())).putInt(units(place.longitude()));
    page.putChar((char) texts.length).put(texts);
    return size++;
  }

  Place get(int number) {
    ByteBuffer page = page(number);
    int at = offset(number);
    byte[] joined = new byte[page.getChar(at + LENGTH)];
    page.get(at + TEXTS, joined);
    String[] texts = new String(joined, UTF_8).split("\t", -1);
    return new Place(
        texts[0],
        texts[1],
        texts[2],
        texts[3],
        texts[4],
        page.getLong(at + POPULATION),
        degrees(page.getInt(at + LATITUDE)),
        degrees(page.getInt(at + LONGITUDE)),
        page.getFloat(at));
  }

  /** The prominence of a place, without unpacking the rest. */
  float prominence(int number) {
    return page(number).getFloat(offset(number));
  }

  int size() {
    return size;
  }

  long bytes() {
    return (long) pages.size() * PAGE + (long) addresses.length * Long.BYTES;
  }

  private ByteBuffer page(int number) {
    return pages.get((int) (addresses[number] >>> PAGE_BITS));
  }

  private int offset(int number) {
    return (int) (addresses[number] & (PAGE - 1));
  }

  private static int units(double degrees) {
    return Double.isNaN(degrees) ? NO_COORDINATE : (int) Math.round(degrees * UNITS_PER_DEGREE);
  }

  private static double degrees(int units) {
    return units == NO_COORDINATE ? Double.NaN : units / UNITS_PER_DEGREE;
  }
}
