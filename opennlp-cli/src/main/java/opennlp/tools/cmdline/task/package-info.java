/**
 * The tools that run, train, evaluate and cross-validate, each written once for any task. Not API.
 */
@NullMarked
package opennlp.tools.cmdline.task;

import org.jspecify.annotations.NullMarked;
