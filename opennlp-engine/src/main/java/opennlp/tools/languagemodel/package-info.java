/** Language models: how likely a sequence of tokens is, and what is likely to follow it. */
@NullMarked
package opennlp.tools.languagemodel;

import org.jspecify.annotations.NullMarked;
