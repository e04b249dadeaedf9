/** What all models have in common: a manifest, artifacts, and the ways to store them. */
@NullMarked
package opennlp.tools.util.model;

import org.jspecify.annotations.NullMarked;
