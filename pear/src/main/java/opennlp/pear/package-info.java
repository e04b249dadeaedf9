/**
 * The program behind {@code ant/createPear.xml}, which packs the aggregate, its models and its jars
 * into a PEAR. Not API.
 */
@NullMarked
package opennlp.pear;

import org.jspecify.annotations.NullMarked;
