/**
 * The suite's UIMA pipeline on Apache Spark: {@link opennlp.spark.SparkAnnotator} for programs, and
 * {@link opennlp.spark.AnnotateJob} for {@code spark-submit}.
 */
@NullMarked
package opennlp.spark;

import org.jspecify.annotations.NullMarked;
