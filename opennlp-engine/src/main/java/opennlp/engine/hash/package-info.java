/**
 * Features as 64-bit hashes: how they are written without building strings, the table that finds
 * them, and the bounded cache for results that depend on a word alone.
 */
@NullMarked
package opennlp.engine.hash;

import org.jspecify.annotations.NullMarked;
