/** Finds users' extensions by name: as classes, as service providers, or as OSGi services. */
@NullMarked
package opennlp.tools.util.ext;

import org.jspecify.annotations.NullMarked;
