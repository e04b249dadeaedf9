/** The model file: a zip of a manifest and artifacts, read within limits and saved atomically. */
@NullMarked
package opennlp.engine.container;

import org.jspecify.annotations.NullMarked;
