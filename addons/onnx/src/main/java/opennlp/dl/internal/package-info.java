/** Reads an export and runs its model. Nothing here is API. */
@NullMarked
package opennlp.dl.internal;

import org.jspecify.annotations.NullMarked;
