package opennlp.tools.cmdline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A tab of headless Chromium, driven by the DevTools protocol over pipes, so no port is open. */
final class Browser implements AutoCloseable {
  private static final Gson JSON = new Gson();
  private static final int LIFE_SECONDS = 120;

  // Chromium reads commands from descriptor 3 and answers on 4, which only a shell can set up.
  // Its requests for the time, hints, updates and accounts ignore --disable-background-networking.
  private static final String START =
      """
      exec "$0" --headless --remote-debugging-pipe --user-data-dir="$1" --no-sandbox \
      --disable-gpu --disable-dev-shm-usage --no-first-run --disable-extensions --disable-sync \
      --disable-background-networking --disable-component-update --disable-default-apps \
      --disable-domain-reliability --disable-breakpad --no-pings --no-proxy-server \
      --disable-features=NetworkTimeServiceQuerying,OptimizationHints \
      --component-updater=url-source=data:, \
      --gaia-config-contents='{"urls":{"list_accounts_url":{"url":"data:,"}}}' \
      --host-resolver-rules='MAP * ~NOTFOUND' --hide-scrollbars about:blank 3<&0 4>&1 </dev/null >&2
      """;

  private final Process process;
  private final Path log;
  private final List<String> requests = new ArrayList<>();
  private final List<String> complaints = new ArrayList<>();
  private String session = "";
  private int lastId;
  private boolean loaded;

  /** Keeps its profile and its log in the folder. */
  Browser(Path folder) throws IOException {
    log = folder.resolve("chromium.log");
    String program = System.getProperty("chromium", "chromium");
    ProcessBuilder command =
        new ProcessBuilder("sh", "-c", START, program, folder.resolve("profile").toString());
    command.environment().put("XDG_CONFIG_HOME", folder.toString());
    process = command.redirectError(log.toFile()).start();
    // A browser that hangs would block the reading thread for ever.
    CompletableFuture.delayedExecutor(LIFE_SECONDS, TimeUnit.SECONDS).execute(this::kill);
    JsonElement tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .getAsString();
    for (String domain : List.of("Page", "Network", "Runtime", "Log")) {
      call(domain + ".enable", Map.of());
    }
    call("Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
  }

  /** Opens a file in a light window of this size. */
  void open(Path page, int width, int height) throws IOException {
    resize(width, height);
    colours("light");
    requests.clear();
    complaints.clear();
    loaded = false;
    call("Page.navigate", Map.of("url", page.toUri().toString()));
    while (!loaded) {
      receive();
    }
    settle();
  }

  void resize(int width, int height) throws IOException {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  void colours(String scheme) throws IOException {
    call(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
  }

  /** Every address that the page has asked for, its own included. */
  List<String> requests() {
    return List.copyOf(requests);
  }

  /** The page's exceptions, console output and log entries, such as what its policy has blocked. */
  List<String> complaints() {
    return List.copyOf(complaints);
  }

  /** The value of a JavaScript expression, after waiting for it if it is a promise. */
  JsonElement value(String expression) throws IOException {
    JsonObject answer =
        call(
            "Runtime.evaluate",
            Map.of("expression", expression, "returnByValue", true, "awaitPromise", true));
    assertThat(answer.get("exceptionDetails")).as(expression).isNull();
    return answer.getAsJsonObject("result").get("value");
  }

  /** An expression in {@code e} for each visible element that the selector finds. */
  List<String> each(String selector, String expression) throws IOException {
    String visible = all(selector) + ".filter(e => e.checkVisibility())";
    return value(visible + ".map(e => String(" + expression + "))")
        .getAsJsonArray()
        .asList()
        .stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  /** The text of each visible element that the selector finds, with single spaces. */
  List<String> texts(String selector) throws IOException {
    return each(selector, "(e.innerText ?? e.textContent).replace(/\\s+/g, ' ').trim()");
  }

  private static String all(String selector) {
    return "[...document.querySelectorAll(" + JSON.toJson(selector) + ")]";
  }

  /** Moves the pointer to the first element of the selector whose text starts so. */
  void hover(String selector, String text) throws IOException {
    mouse(selector, text, "mouseMoved");
  }

  void click(String selector, String text) throws IOException {
    mouse(selector, text, "mouseMoved", "mousePressed", "mouseReleased");
  }

  private void mouse(String selector, String text, String... events) throws IOException {
    String element =
        all(selector) + ".find(e => e.textContent.startsWith(" + JSON.toJson(text) + "))";
    value(element + ".scrollIntoView({block: 'nearest'})");
    JsonObject box = value(element + ".getBoundingClientRect().toJSON()").getAsJsonObject();
    double x = box.get("x").getAsDouble() + box.get("width").getAsDouble() / 2;
    double y = box.get("y").getAsDouble() + box.get("height").getAsDouble() / 2;
    for (String type : events) {
      String button = type.equals("mouseMoved") ? "none" : "left";
      call(
          "Input.dispatchMouseEvent",
          Map.of("type", type, "x", x, "y", y, "button", button, "clickCount", 1));
    }
    settle();
  }

  /** Presses keys, named as in JavaScript. */
  void press(String... keys) throws IOException {
    for (String key : keys) {
      String text = key.length() == 1 ? key : "";
      call("Input.dispatchKeyEvent", Map.of("type", "keyDown", "key", key, "text", text));
      call("Input.dispatchKeyEvent", Map.of("type", "keyUp", "key", key));
    }
    settle();
  }

  /**
   * Waits some frames, in which the page draws what has come into view, and what is inside that.
   */
  void settle() throws IOException {
    value(
        "(async () => { for (let i = 0; i < 4; i++) await new Promise(requestAnimationFrame); })()");
  }

  void screenshot(Path file) throws IOException {
    settle();
    String png = call("Page.captureScreenshot", Map.of()).get("data").getAsString();
    Files.createDirectories(file.getParent());
    Files.write(file, Base64.getDecoder().decode(png));
  }

  private JsonObject call(String method, Map<String, ?> parameters) throws IOException {
    int id = ++lastId;
    Map<String, Object> command =
        new HashMap<>(Map.of("id", id, "method", method, "params", parameters));
    if (!session.isEmpty()) {
      command.put("sessionId", session);
    }
    try {
      process.getOutputStream().write((JSON.toJson(command) + "\0").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw gone();
    }
    JsonObject message;
    do {
      message = receive();
    } while (!message.has("id") || message.get("id").getAsInt() != id);
    assertThat(message.get("error")).as(method).isNull();
    return message.getAsJsonObject("result");
  }

  private JsonObject receive() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int b = process.getInputStream().read(); b != 0; b = process.getInputStream().read()) {
      if (b < 0) {
        throw gone();
      }
      bytes.write(b);
    }
    JsonObject message = JsonParser.parseString(bytes.toString(UTF_8)).getAsJsonObject();
    JsonObject details = message.getAsJsonObject("params");
    switch (message.has("method") ? message.get("method").getAsString() : "") {
      case "Page.loadEventFired" -> loaded = true;
      case "Network.requestWillBeSent" ->
          requests.add(details.getAsJsonObject("request").get("url").getAsString());
      case "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded" ->
          complaints.add(details.toString());
      default -> {}
    }
    return message;
  }

  private IOException gone() throws IOException {
    return new IOException(
        "Chromium is missing or has stopped. Install it (Debian: apt-get install chromium"
            + " fonts-dejavu-core), or name it with -Dchromium=PROGRAM.\n"
            + new String(Files.readAllBytes(log), UTF_8));
  }

  private void kill() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  /** Chromium ends when its pipe does. */
  @Override
  public void close() throws IOException {
    List<ProcessHandle> helpers = process.descendants().toList();
    process.getOutputStream().close();
    process.onExit().join();
    helpers.forEach(ProcessHandle::destroyForcibly);
  }
}
