/**
 * The learners on their own, for events with features of your choice, and the progress of training.
 */
@NullMarked
package opennlp.tools.ml;

import org.jspecify.annotations.NullMarked;
