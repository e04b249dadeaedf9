/** Finds names with an ONNX token classifier. */
@NullMarked
package opennlp.dl.namefinder;

import org.jspecify.annotations.NullMarked;
