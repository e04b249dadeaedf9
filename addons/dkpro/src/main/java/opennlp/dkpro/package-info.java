/**
 * The annotators and trainers on the types of DKPro Core. Each has the name, parameters and
 * resources of its superclass.
 */
@NullMarked
package opennlp.dkpro;

import org.jspecify.annotations.NullMarked;
