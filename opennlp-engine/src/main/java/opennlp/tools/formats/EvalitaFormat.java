package opennlp.tools.formats;

import opennlp.engine.corpus.Columns;
import opennlp.tools.namefind.NameSample;

/** The Italian names of EVALITA. Each sentence is a document. */
final class EvalitaFormat implements CorpusFormat {
  private static final CorpusOption TYPES = NameTags.option("per,loc,org,gpe");
  private static final Columns COLUMNS = new Columns("word", "tag", "story", "name tag");

  @Override
  public String name() {
    return "evalita";
  }

  @Override
  public void register(Registry registry) {
    registry.add(
        NameSample.class,
        source -> {
          NameTags tags = NameTags.conll(0).chosen(source, TYPES);
          return new NameColumns(source.lines(), COLUMNS, tags, true);
        },
        TYPES);
  }
}
