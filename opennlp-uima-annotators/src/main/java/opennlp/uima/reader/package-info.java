/** Collection readers that bring text, XMI, CoNLL-U and brat files into a CAS. */
@NullMarked
package opennlp.uima.reader;

import org.jspecify.annotations.NullMarked;
