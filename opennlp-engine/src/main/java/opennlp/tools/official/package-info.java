/** The pre-trained models of the Apache OpenNLP project, found on the class path. */
@NullMarked
package opennlp.tools.official;

import org.jspecify.annotations.NullMarked;
