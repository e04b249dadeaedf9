/**
 * The UIMA plumbing that all annotators share. Not API: these classes are public only because the
 * annotators live in other packages. The constants and protected methods that an annotator inherits
 * from here are API under that annotator's name.
 */
@NullMarked
package opennlp.uima.internal;

import org.jspecify.annotations.NullMarked;
