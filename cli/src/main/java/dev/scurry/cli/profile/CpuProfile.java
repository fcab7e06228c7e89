package dev.scurry.cli.profile;

import com.google.gson.stream.JsonWriter;
import dev.scurry.console.Sampler.Call;
import dev.scurry.console.Sampler.Function;
import dev.scurry.console.Sampler.Sample;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes samples in the format of Chrome's {@code .cpuprofile}, which VS Code opens. */
public final class CpuProfile {
  private static final byte[] START = "{\"samples\":[".getBytes(StandardCharsets.UTF_8);
  private static final Function ROOT = new Function("(root)", "", null, 0, false);

  /** The format's name for time outside all scripts, such as in compiling the first. */
  private static final Function PROGRAM = new Function("(program)", "", null, 0, false);

  private final List<Node> nodes = new ArrayList<>();
  private final Node root = new Node(ROOT);

  /** A function, as called by one path from the root. */
  private final class Node {
    final int id = nodes.size() + 1;
    final Function function;
    final Map<Function, Node> children = new LinkedHashMap<>();
    final Map<Integer, Integer> hitsByLine = new TreeMap<>();
    int hits;

    Node(Function function) {
      this.function = function;
      nodes.add(this);
    }

    Node child(Function callee) {
      return children.computeIfAbsent(callee, Node::new);
    }
  }

  private CpuProfile() {}

  /** Whether a file starts as one that this class wrote. */
  public static boolean isIn(File file) {
    // What is read from a pipe would be missing when it runs.
    if (!file.isFile()) {
      return false;
    }
    try (InputStream in = new FileInputStream(file)) {
      return Arrays.equals(in.readNBytes(START.length), START);
    } catch (IOException unreadable) {
      return false;
    }
  }

  static void write(List<Sample> samples, Writer out) throws IOException {
    CpuProfile profile = new CpuProfile();
    JsonWriter json = new JsonWriter(out);
    json.beginObject().name("samples").beginArray();
    for (Sample sample : samples) {
      json.value(profile.add(sample.calls()).id);
    }
    json.endArray().name("timeDeltas").beginArray();
    long micros = 0;
    for (Sample sample : samples) {
      json.value(sample.nanos() / 1_000);
      micros += sample.nanos() / 1_000;
    }
    json.endArray().name("startTime").value(0).name("endTime").value(micros);
    json.name("nodes").beginArray();
    for (Node node : profile.nodes) {
      write(node, json);
    }
    json.endArray().endObject().flush();
  }

  private Node add(List<Call> calls) {
    Node node = calls.isEmpty() ? root.child(PROGRAM) : root;
    for (int i = calls.size() - 1; i >= 0; i--) {
      node = node.child(calls.get(i).function());
    }
    node.hits++;
    if (!calls.isEmpty() && calls.get(0).line() > 0) {
      node.hitsByLine.merge(calls.get(0).line(), 1, Integer::sum);
    }
    return node;
  }

  private static void write(Node node, JsonWriter json) throws IOException {
    Function function = node.function;
    String url = function.file() == null ? function.source() : function.file().toUri().toString();
    json.beginObject().name("id").value(node.id).name("hitCount").value(node.hits);
    json.name("callFrame").beginObject().name("functionName").value(function.name());
    json.name("url").value(url).name("scriptId").value(url.isEmpty() ? "0" : url);
    // Here lines count from 0, and in the ticks from 1.
    json.name("lineNumber").value(function.line() - 1);
    json.name("columnNumber").value(url.isEmpty() ? -1 : 0).endObject();
    json.name("children").beginArray();
    for (Node child : node.children.values()) {
      json.value(child.id);
    }
    json.endArray().name("positionTicks").beginArray();
    for (Map.Entry<Integer, Integer> line : node.hitsByLine.entrySet()) {
      json.beginObject()
          .name("line")
          .value(line.getKey())
          .name("ticks")
          .value(line.getValue())
          .endObject();
    }
    json.endArray().endObject();
  }
}
