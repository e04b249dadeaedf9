/** Turns sentences into vectors with an ONNX encoder. */
@NullMarked
package opennlp.dl.vectors;

import org.jspecify.annotations.NullMarked;
