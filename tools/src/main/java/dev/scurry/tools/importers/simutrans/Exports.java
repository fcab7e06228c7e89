package dev.scurry.tools.importers.simutrans;

import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Owner.Form;
import dev.scurry.tools.importers.Slot;
import dev.scurry.tools.importers.cpp.HeaderConstants;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what the {@code export_} functions of the game register. */
final class Exports {
  private static final Set<String> TABLES = Set.of("world", "gui", "debug", "rules");
  private static final Pattern STEP =
      Pattern.compile(
          """
          (?m)(?<comment>/\\*\\*(?s:.*?)\\*/)
          |^[\\t\\ ]*(?:(?<opener>(?:begin|create)(?:_obj|_desc)?_class)\\b[^"]*"(?<class>\\w+)"(?:,\\ *"(?<base>\\w+))?
            |(?<closer>end_class)
            |(?<valid>export_is_valid)
            |enum_slot\\(vm,\\ "(?<constant>\\w+)",\\ *(?<value>[^,;]*)(?:,\\ true)?\\);
            |create_slot\\(vm,\\ +"(?<slot>\\w+)",[^,;]*(?<shared>,\\ +true)?\\);
            |(?<static>STATIC\\ )?register_(?<binder>\\w+)[^"]*"(?<function>\\w+)"(?:,\\ *-?(?<least>\\d))?)
          """,
          Pattern.COMMENTS);

  private final Map<String, Owner> owners = new LinkedHashMap<>();
  private final List<ApiEntry> globals = new ArrayList<>();
  private final Signatures signatures;
  private final HeaderConstants constants;
  private @Nullable Owner open;

  /** The natives are added to the classes that the base script has already. */
  Exports(List<Owner> base, Signatures signatures, HeaderConstants constants) {
    base.forEach(owner -> owners.put(owner.name(), owner));
    this.signatures = signatures;
    this.constants = constants;
  }

  List<ApiEntry> globals() {
    return globals;
  }

  List<Owner> owners() {
    return List.copyOf(owners.values());
  }

  void read(String source) {
    int start = source.indexOf("\nvoid export_");
    String comment = "";
    for (Matcher step = STEP.matcher(start < 0 ? "" : source.substring(start)); step.find(); ) {
      if (step.group("comment") != null) {
        comment = step.group("comment");
      } else {
        take(step, comment);
        comment = "";
      }
    }
  }

  private void take(Matcher step, String comment) {
    if (step.group("class") != null) {
      open = begin(step.group("opener"), step.group("class"), step.group("base"));
    } else if (step.group("closer") != null) {
      end();
    } else if (step.group("valid") != null) {
      add(new ApiFunction("is_valid").returns("bool"));
    } else if (step.group("constant") != null) {
      Slot slot = Slot.of(step.group("constant"), "" + constants.evaluate(step.group("value")));
      add(open == null ? slot : slot.makeConstant());
    } else if (step.group("slot") != null) {
      Slot slot = Slot.of(step.group("slot"), "null");
      add(step.group("shared") == null ? slot : slot.makeConstant());
    } else {
      function(step, comment);
    }
  }

  private Owner begin(String opener, String name, @Nullable String base) {
    if (owners.containsKey(name)) {
      return owners.get(name);
    }
    Owner owner =
        TABLES.contains(name)
            ? new Owner(Form.TABLE, name)
            : new Owner(Form.CLASS, name).extend(base);
    if (opener.equals("begin_desc_class")) {
      owner.add(new ApiFunction("constructor").parameter("name", "string"));
    } else if (opener.equals("begin_obj_class")) {
      ApiFunction constructor = new ApiFunction("constructor");
      List.of("x", "y", "z").forEach(axis -> constructor.parameter(axis, "integer"));
      owner.add(constructor);
    }
    owners.put(name, owner);
    return owner;
  }

  private void end() {
    // Many published scenarios were written before the rules changed.
    if (open != null && open.name().equals("rules")) {
      signatures.outdated(open).forEach(open::add);
    }
    open = null;
  }

  private void function(Matcher step, String comment) {
    String owner = open == null ? "" : open.name();
    // The count that the game checks includes `this`.
    String least = step.group("binder").equals("function") ? step.group("least") : null;
    int required =
        least == null || least.equals("0") ? Integer.MAX_VALUE : Integer.parseInt(least) - 1;
    ApiFunction routine = signatures.of(owner, step.group("function"), comment, required);
    // Scripts call the methods of `settings` on the class itself.
    add(step.group("static") != null || owner.equals("settings") ? routine.makeStatic() : routine);
  }

  private void add(ApiEntry declaration) {
    List<ApiEntry> members = open == null ? globals : open.members();
    // A native replaces the base script's placeholder; a second native is another form of it.
    members.removeIf(old -> old.name().equals(declaration.name()) && isPlaceholder(old));
    members.add(declaration);
  }

  private static boolean isPlaceholder(ApiEntry old) {
    return old.name().startsWith("_") || old.name().equals("constructor");
  }
}
