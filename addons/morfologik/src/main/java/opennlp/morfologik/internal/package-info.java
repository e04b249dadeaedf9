/** Reads, writes and searches Morfologik's files. No API: it may change in any release. */
@NullMarked
package opennlp.morfologik.internal;

import org.jspecify.annotations.NullMarked;
