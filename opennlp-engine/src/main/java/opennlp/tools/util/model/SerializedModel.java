package opennlp.tools.util.model;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.Serializable;

/** A model in Java serialization: its class and its file. */
final class SerializedModel implements Serializable {
  private static final long serialVersionUID = 1;

  private final Class<?> type;
  private final byte[] file;

  SerializedModel(Class<? extends BaseModel> type, byte[] file) {
    this.type = type;
    this.file = file;
  }

  private Object readResolve() throws InvalidObjectException {
    try {
      return type.asSubclass(BaseModel.class)
          .getConstructor(InputStream.class)
          .newInstance(new ByteArrayInputStream(file));
    } catch (ReflectiveOperationException | ClassCastException e) {
      InvalidObjectException failure =
          new InvalidObjectException("The serialized " + type.getName() + " cannot be loaded.");
      failure.initCause(e);
      throw failure;
    }
  }
}
