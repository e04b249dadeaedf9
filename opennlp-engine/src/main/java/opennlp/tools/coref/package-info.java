/**
 * Coreference: which noun phrases and pronouns of an English document stand for the same thing.
 * {@link opennlp.tools.coref.CorefME} takes a list of {@link opennlp.tools.coref.CorefSentence}s
 * and returns chains of {@link opennlp.tools.coref.Mention}s.
 */
@NullMarked
package opennlp.tools.coref;

import org.jspecify.annotations.NullMarked;
