package opennlp.tools.cmdline.component;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import opennlp.engine.container.Extensions;
import opennlp.engine.text.Chars;
import opennlp.tools.cmdline.corpus.Preparation;
import opennlp.tools.cmdline.report.LabelledText;
import opennlp.tools.cmdline.report.Measure;
import opennlp.tools.cmdline.report.Mistakes;
import opennlp.tools.cmdline.run.Filter;
import opennlp.tools.cmdline.task.Task;
import opennlp.tools.doccat.DoccatFactory;
import opennlp.tools.doccat.DoccatModel;
import opennlp.tools.doccat.DocumentCategorizerEvaluator;
import opennlp.tools.doccat.DocumentCategorizerME;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.doccat.FeatureGenerator;
import opennlp.tools.tokenize.Tokenizer;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.eval.Evaluator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The document categorizer. */
public final class CategoryTask implements Task<DocumentSample, DoccatModel> {
  private final DocumentTokens documentTokens = new DocumentTokens();

  @Option(
      names = "-featureGenerators",
      paramLabel = "CLASSES",
      description = "Feature generators, with commas between. Default: a bag of words.")
  private @Nullable String generatorClasses;

  @Override
  public String kind() {
    return "Document Categorizer";
  }

  @Override
  public DoccatModel load(Path file) throws IOException {
    return new DoccatModel(file);
  }

  @Override
  public List<Object> runOptions() {
    return List.of(documentTokens);
  }

  @Override
  public Preparation<DocumentSample> preparation() {
    return documentTokens;
  }

  @Override
  public Filter filter(List<DoccatModel> models) throws IOException {
    Tokenizer tokenizer = documentTokens.tokenizer();
    DocumentCategorizerME categorizer = new DocumentCategorizerME(models.get(0));
    return new Filter(
        Filter.Unit.DOCUMENT,
        document -> {
          String[] tokens = tokenizer.tokenize(document);
          return new DocumentSample(
                  categorizer.getBestCategory(categorizer.categorize(tokens)), tokens)
              .toString();
        });
  }

  @Override
  public Class<DocumentSample> sampleType() {
    return DocumentSample.class;
  }

  @Override
  public Trainer<DocumentSample, DoccatModel> trainer(Setup setup) throws IOException {
    DoccatFactory factory = DoccatFactory.create(setup.factory(), generators());
    return samples ->
        DocumentCategorizerME.train(setup.language(), samples, setup.parameters(), factory);
  }

  private FeatureGenerator @Nullable [] generators() throws InvalidFormatException {
    if (generatorClasses == null) {
      return null;
    }
    List<FeatureGenerator> generators = new ArrayList<>();
    for (String name : Chars.split(generatorClasses.replace(',', ' '))) {
      generators.add(Extensions.create(FeatureGenerator.class, name));
    }
    return generators.toArray(new FeatureGenerator[0]);
  }

  @Override
  public Evaluator<DocumentSample> evaluator(DoccatModel model) {
    return new DocumentCategorizerEvaluator(new DocumentCategorizerME(model));
  }

  @Override
  public Measure measure() {
    return Measure.DOCUMENTS;
  }

  @Override
  public LabelledText labelled(DocumentSample sample) {
    return LabelledText.ofDocument(sample.getCategory(), sample.getText());
  }

  @Override
  public String mistake(DocumentSample reference, DocumentSample prediction) {
    return Mistakes.of(reference, prediction, "");
  }
}
