/** What the collection readers share: the walk over the files, and their parameters. Not API. */
@NullMarked
package opennlp.uima.internal.reading;

import org.jspecify.annotations.NullMarked;
