/**
 * Reads CoNLL-U, the format of Universal Dependencies, as sentence, token, tag and lemma samples.
 */
@NullMarked
package opennlp.tools.formats.conllu;

import org.jspecify.annotations.NullMarked;
