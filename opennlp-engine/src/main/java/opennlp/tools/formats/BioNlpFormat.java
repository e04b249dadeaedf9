package opennlp.tools.formats;

import java.util.List;
import opennlp.tools.namefind.NameSample;

/** The names in the MEDLINE abstracts of BioNLP/NLPBA 2004. */
final class BioNlpFormat implements CorpusFormat {
  private static final List<String> CODES =
      List.of("DNA", "protein", "cell_type", "cell_line", "RNA");
  private static final CorpusOption TYPES = NameTags.option(String.join(",", CODES));

  @Override
  public String name() {
    return "bionlp2004";
  }

  @Override
  public void register(Registry registry) {
    registry.add(
        NameSample.class,
        source -> {
          NameTags tags = new NameTags(CODES, CODES, 0).chosen(source, TYPES);
          return new NameColumns(source.lines(), NameColumns.WORD_AND_TAG, tags, false)
              .marking("###MEDLINE:", "ABSTRACT TRUNCATED");
        },
        TYPES);
  }
}
