package opennlp.tools.cmdline;

import java.util.function.Supplier;
import opennlp.tools.cmdline.tool.Tool;

/** What is known about a tool before its class is loaded. */
record ToolEntry(String name, String summary, Supplier<Tool> factory) {}
