package opennlp.uima.entitylinker;

import org.apache.uima.resource.SharedResourceObject;

/** An initialised linker, shared by all annotators that are bound to it. */
public interface EntityLinkerResource extends SharedResourceObject {
  /** Returns the linker. Unless it is a gazetteer's, annotators call it one at a time. */
  opennlp.tools.entitylinker.EntityLinker<?> getLinker();
}
