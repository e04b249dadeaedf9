package opennlp.uima.reader;

/** What the name of a subfolder of a reader's source says about the documents in it. */
public enum FolderLabel {
  NONE,
  CATEGORY,
  LANGUAGE
}
