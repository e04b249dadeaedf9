/** Reads the standoff files of the brat annotation tool: a text, and the spans marked in it. */
@NullMarked
package opennlp.tools.formats.brat;

import org.jspecify.annotations.NullMarked;
