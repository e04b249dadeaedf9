package opennlp.dl;

import org.jspecify.annotations.Nullable;

/** How a model is run. A tool reads and checks the options once, when it is made. */
public class InferenceOptions {
  private boolean includeAttentionMask = true;
  private boolean includeTokenTypeIds = true;
  private boolean gpu;
  private int gpuDeviceId;
  private int documentSplitSize = 250;
  private int splitOverlapSize = 50;
  private int batchSize = 16;
  private int threads;
  private @Nullable Boolean lowerCase;
  private @Nullable Pooling pooling;
  private @Nullable Boolean unitLength;

  public boolean isIncludeAttentionMask() {
    return includeAttentionMask;
  }

  /** Has no effect: a model gets the inputs that it declares. */
  public void setIncludeAttentionMask(boolean includeAttentionMask) {
    this.includeAttentionMask = includeAttentionMask;
  }

  public boolean isIncludeTokenTypeIds() {
    return includeTokenTypeIds;
  }

  /** Has no effect: a model gets the inputs that it declares. */
  public void setIncludeTokenTypeIds(boolean includeTokenTypeIds) {
    this.includeTokenTypeIds = includeTokenTypeIds;
  }

  public boolean isGpu() {
    return gpu;
  }

  /** Chooses CUDA, which needs the artifact onnxruntime_gpu in place of onnxruntime. */
  public void setGpu(boolean gpu) {
    this.gpu = gpu;
  }

  public int getGpuDeviceId() {
    return gpuDeviceId;
  }

  public void setGpuDeviceId(int gpuDeviceId) {
    this.gpuDeviceId = gpuDeviceId;
  }

  public int getDocumentSplitSize() {
    return documentSplitSize;
  }

  /** Sets the pieces in a window, without [CLS] and [SEP]. The model's own limit caps it. */
  public void setDocumentSplitSize(int documentSplitSize) {
    this.documentSplitSize = documentSplitSize;
  }

  public int getSplitOverlapSize() {
    return splitOverlapSize;
  }

  /** Sets the pieces that a window has in common with the next. */
  public void setSplitOverlapSize(int splitOverlapSize) {
    this.splitOverlapSize = splitOverlapSize;
  }

  public int getBatchSize() {
    return batchSize;
  }

  /** Sets the most windows that the model is given at once. */
  public void setBatchSize(int batchSize) {
    this.batchSize = batchSize;
  }

  public int getThreads() {
    return threads;
  }

  /** Sets the threads that work on one batch. The default, 0, takes one for each core. */
  public void setThreads(int threads) {
    this.threads = threads;
  }

  public @Nullable Boolean getLowerCase() {
    return lowerCase;
  }

  /** Says whether text is read in lower case. The default, null, follows the export. */
  public void setLowerCase(@Nullable Boolean lowerCase) {
    this.lowerCase = lowerCase;
  }

  public @Nullable Pooling getPooling() {
    return pooling;
  }

  /** Chooses the pooling of sentence vectors. The default, null, follows the export. */
  public void setPooling(@Nullable Pooling pooling) {
    this.pooling = pooling;
  }

  public @Nullable Boolean getUnitLength() {
    return unitLength;
  }

  /**
   * Says whether sentence vectors are scaled to length 1. The default, null, follows the export.
   */
  public void setUnitLength(@Nullable Boolean unitLength) {
    this.unitLength = unitLength;
  }
}
