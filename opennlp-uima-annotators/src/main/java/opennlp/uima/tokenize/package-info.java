/** The annotators that cut sentences into tokens, and the model resource of the learnable one. */
@NullMarked
package opennlp.uima.tokenize;

import org.jspecify.annotations.NullMarked;
