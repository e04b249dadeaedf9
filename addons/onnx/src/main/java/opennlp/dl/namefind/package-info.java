/** Finds names with an ONNX token classifier. */
@NullMarked
package opennlp.dl.namefind;

import org.jspecify.annotations.NullMarked;
