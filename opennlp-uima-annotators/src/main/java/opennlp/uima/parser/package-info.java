/** The annotator that builds phrase structure trees, and its model resource. */
@NullMarked
package opennlp.uima.parser;

import org.jspecify.annotations.NullMarked;
