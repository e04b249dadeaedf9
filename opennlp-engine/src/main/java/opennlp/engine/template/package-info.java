/**
 * Features of a token in its sentence. Each template declares what it reads, which lets a model sum
 * once, and cache, what depends on a word or on the latest labels alone.
 */
@NullMarked
package opennlp.engine.template;

import org.jspecify.annotations.NullMarked;
