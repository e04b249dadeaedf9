/** What users extend to serve their own models and type systems. */
@NullMarked
package opennlp.uima.util;

import org.jspecify.annotations.NullMarked;
