/**
 * Takes out of a text what says nothing about its language. Each normalizer documents the regular
 * expressions that it stands for, and scans by hand, in linear time and without recursion.
 */
@NullMarked
package opennlp.tools.util.normalizer;

import org.jspecify.annotations.NullMarked;
