package opennlp.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import opennlp.tools.cmdline.annotate.HostedPipeline;
import opennlp.tools.cmdline.tool.ToolFailure;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/** What a task does: it annotates each row when Spark asks for it, and holds no other. */
record AnnotatePartition(PipelineChoice choice, int textIndex)
    implements MapPartitionsFunction<Row, Row> {

  @Override
  public Iterator<Row> call(Iterator<Row> rows) {
    if (!rows.hasNext()) {
      return rows;
    }
    HostedPipeline pipeline = ExecutorPipelines.lend(choice, TaskContext.get());
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return rows.hasNext();
      }

      @Override
      public Row next() {
        Row row = rows.next();
        List<@Nullable Object> values = new ArrayList<>();
        for (int i = 0; i < row.length(); i++) {
          values.add(row.get(i));
        }
        values.addAll(annotate(row.getString(textIndex), pipeline));
        return RowFactory.create(values.toArray());
      }
    };
  }

  private static List<@Nullable Object> annotate(@Nullable String text, HostedPipeline pipeline) {
    if (text == null) {
      return AnnotationColumns.failed("The text is null.");
    }
    try {
      return AnnotationColumns.of(pipeline.annotate(text));
    } catch (ToolFailure e) {
      if (TaskContext.get().isInterrupted()) {
        throw new TaskKilledException(); // Not the document's fault.
      }
      return AnnotationColumns.failed(SparkAdvice.of(e));
    }
  }
}
