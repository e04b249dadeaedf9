/**
 * What the trainers share: the consumer protocol, their common parameters, and the samples between
 * the first CAS and the end of the collection. Not API.
 */
@NullMarked
package opennlp.uima.internal.training;

import org.jspecify.annotations.NullMarked;
