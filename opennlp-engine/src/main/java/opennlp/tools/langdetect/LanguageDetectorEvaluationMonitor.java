package opennlp.tools.langdetect;

import opennlp.tools.util.eval.EvaluationMonitor;

/** Is told of each sample that a {@link LanguageDetectorEvaluator} has scored. */
public interface LanguageDetectorEvaluationMonitor extends EvaluationMonitor<LanguageSample> {}
