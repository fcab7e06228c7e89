package dev.scurry.tools.importers;

import dev.scurry.tools.importers.Owner.Form;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes declarations as the text of a {@code .d.nut} file. */
public final class DeclarationWriter {
  private static final int WIDTH = 120;

  private final StringBuilder text = new StringBuilder();
  private String indent = "";

  private DeclarationWriter() {}

  /** The heading becomes a comment, unless it is one already. */
  public static String write(String heading, List<? extends ApiEntry> declarations) {
    DeclarationWriter writer = new DeclarationWriter();
    heading.lines().forEach(line -> writer.line(line.startsWith("/") ? line : "// " + line));
    writer.text.append('\n');
    writer.members(declarations, null);
    return writer.text.toString();
  }

  /** Plain one-line members stand together; a blank line sets the others apart. */
  private void members(List<? extends ApiEntry> members, @Nullable Form within) {
    ApiEntry previous = null;
    for (ApiEntry member : members) {
      if (within == Form.CLASS
          && previous instanceof Slot
          && SourceSpelling.isIdentifier(previous.name())
          && member instanceof Slot
          && !SourceSpelling.isIdentifier(member.name())) {
        // Or this member's ["key"] would index the value before it.
        text.insert(text.length() - 1, ';');
      }
      if (previous != null && !(isBrief(previous) && isBrief(member))) {
        text.append('\n');
      }
      comment(commentOf(member));
      if (member instanceof ApiFunction routine) {
        line(signature(routine, within));
      } else if (member instanceof Slot slot) {
        line(assignment(slot, within));
      } else {
        owner((Owner) member, within);
      }
      previous = member;
    }
  }

  private static boolean isBrief(ApiEntry member) {
    return !(member instanceof Owner) && commentOf(member).isEmpty();
  }

  private static List<String> commentOf(ApiEntry declaration) {
    List<String> lines = new ArrayList<>();
    if (!declaration.description().isEmpty()) {
      lines.add(declaration.description());
    }
    lines.addAll(declaration.tags());
    if (declaration instanceof ApiFunction routine) {
      for (Parameter parameter : routine.parameters()) {
        lines.add(
            "@param {" + parameter.type() + "} " + SourceSpelling.parameterName(parameter.name()));
      }
      if (routine.result() != null) {
        lines.add("@returns {" + routine.result() + "}");
      }
    } else if (declaration instanceof Slot slot && slot.type() != null) {
      lines.add("@type {" + slot.type() + "}");
    }
    return lines.stream().map(line -> line.replace("*/", "* /")).toList();
  }

  private void comment(List<String> lines) {
    if (lines.size() == 1) {
      line("/** " + lines.get(0) + " */");
    } else if (!lines.isEmpty()) {
      line("/**");
      lines.forEach(line -> line(" * " + line));
      line(" */");
    }
  }

  private static String signature(ApiFunction routine, @Nullable Form within) {
    List<String> parameters = new ArrayList<>();
    boolean optional = false;
    for (Parameter parameter : routine.parameters()) {
      String fallback = parameter.fallback();
      optional |= fallback != null;
      String name = SourceSpelling.parameterName(parameter.name());
      parameters.add(optional ? name + " = " + (fallback == null ? "null" : fallback) : name);
    }
    if (routine.isVariadic()) {
      parameters.add("...");
    }
    String head =
        routine.name().equals("constructor") ? "constructor" : "function " + routine.name();
    String modifier = routine.isStatic() && within == Form.CLASS ? "static " : "";
    return modifier + head + "(" + String.join(", ", parameters) + ");";
  }

  private static String assignment(Slot slot, @Nullable Form within) {
    if (within == null && slot.isConstant()) {
      return "const " + slot.name() + " = " + slot.value();
    }
    String modifier = slot.isConstant() && within == Form.CLASS ? "static " : "";
    return modifier + target(slot, within) + slot.value() + separator(slot, within);
  }

  private static String target(ApiEntry declaration, @Nullable Form within) {
    String name = declaration.name();
    if (within == null) {
      return name + " <- ";
    }
    return (SourceSpelling.isIdentifier(name) ? name : "[" + SourceSpelling.string(name) + "]")
        + " = ";
  }

  /** Without one, a following {@code ["key"]} would index this value. */
  private static String separator(ApiEntry declaration, @Nullable Form within) {
    if (within == Form.CLASS) {
      return SourceSpelling.isIdentifier(declaration.name()) ? "" : ";";
    }
    return within == null ? "" : ",";
  }

  private void owner(Owner owner, @Nullable Form within) {
    String base = owner.base() == null ? "" : " extends " + owner.base();
    String opening =
        switch (owner.form()) {
          case CLASS ->
              (within == null ? "class " + owner.name() : target(owner, within) + "class")
                  + base
                  + " {";
          case ENUM -> "enum " + owner.name() + " {";
          case TABLE, TYPED_STRINGS -> target(owner, within) + "{";
          case STRINGS -> target(owner, within) + "[";
        };
    String closing = (owner.form() == Form.STRINGS ? "]" : "}") + separator(owner, within);
    if (owner.members().isEmpty()) {
      line(opening + closing);
      return;
    }
    line(opening);
    String outer = indent;
    indent += "  ";
    if (owner.form() == Form.STRINGS) {
      strings(owner.members());
    } else if (owner.form() == Form.TYPED_STRINGS) {
      owner.members().forEach(each -> line(typedString((Slot) each)));
    } else {
      members(owner.members(), owner.form());
    }
    indent = outer;
    line(closing);
  }

  private static String typedString(Slot string) {
    return "[" + SourceSpelling.string(string.name()) + "] = " + string.value() + ",";
  }

  private void strings(List<ApiEntry> members) {
    StringBuilder row = new StringBuilder();
    for (ApiEntry member : members) {
      String item = SourceSpelling.string(member.name()) + ",";
      if (!row.isEmpty() && indent.length() + row.length() + 1 + item.length() > WIDTH) {
        line(row.toString());
        row.setLength(0);
      }
      row.append(row.isEmpty() ? "" : " ").append(item);
    }
    line(row.toString());
  }

  private void line(String line) {
    text.append(indent).append(line).append('\n');
  }
}
