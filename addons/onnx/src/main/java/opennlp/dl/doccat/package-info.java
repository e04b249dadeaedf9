/** Sorts documents into categories with an ONNX sequence classifier. */
@NullMarked
package opennlp.dl.doccat;

import org.jspecify.annotations.NullMarked;
