/**
 * Runs BERT models that were exported to ONNX, on ONNX Runtime. This package holds what the tools
 * in its subpackages have in common.
 */
@NullMarked
package opennlp.dl;

import org.jspecify.annotations.NullMarked;
