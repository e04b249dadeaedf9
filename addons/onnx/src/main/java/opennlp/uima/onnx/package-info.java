/**
 * UIMA annotators for names, categories and sentence vectors, each on the folder of a Hugging Face
 * export.
 */
@NullMarked
package opennlp.uima.onnx;

import org.jspecify.annotations.NullMarked;
