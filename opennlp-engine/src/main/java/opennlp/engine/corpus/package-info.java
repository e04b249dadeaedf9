/** What the readers of training data share: numbered lines, items with columns, and chunk tags. */
@NullMarked
package opennlp.engine.corpus;

import org.jspecify.annotations.NullMarked;
