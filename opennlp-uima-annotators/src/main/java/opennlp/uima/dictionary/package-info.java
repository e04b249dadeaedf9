/** Word lists as shared resources. */
@NullMarked
package opennlp.uima.dictionary;

import org.jspecify.annotations.NullMarked;
