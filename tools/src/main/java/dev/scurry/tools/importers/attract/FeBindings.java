package dev.scurry.tools.importers.attract;

import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Owner.Form;
import dev.scurry.tools.importers.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The classes, tables and functions that {@code fe_vm.cpp} binds. A class such as {@code fe.Image}
 * becomes the type {@code FeImage}, as some share their name with an enum.
 */
final class FeBindings {
  private static final Pattern CLASS_IN_FE =
      Pattern.compile(
          "fe\\.Bind\\(\\s*\"(\\w+)\",\\s*(?:Sqrat::)?(Derived)?Class\\s*<(\\w+),\\s*(\\w+)");
  private static final Pattern GLOBAL_CLASS =
      Pattern.compile("Class<(\\w+)> (\\w+)\\(\\s*vm,\\s*\"(\\w+)\"");
  private static final Pattern VALUE_IN_FE =
      Pattern.compile("fe\\.(?:Bind|SetInstance|SetValue)\\(\\s*\"([a-z]\\w*)\"");
  private static final Pattern RAW_FUNCTION =
      Pattern.compile("fe_register_global_func\\([^\"]*\"(\\w+)\"");
  private static final Pattern RECEIVER =
      Pattern.compile("(\\w+)\\.(?:Func|Overload|Prop|Ctor)\\b");

  private final List<ApiEntry> all = new ArrayList<>();
  private final Map<String, String> classNames = new HashMap<>();

  /** The tables and classes by the C++ variable that holds them. */
  private final Map<String, Owner> owners = new HashMap<>();

  private final Owner fe = table("fe");
  private final SqratMembers members;

  private FeBindings(FeSources sources) {
    members = new SqratMembers(sources.headers, sources.manual, classNames);
    CLASS_IN_FE
        .matcher(sources.bindings)
        .results()
        .forEach(found -> classNames.putIfAbsent(found.group(3), "Fe" + found.group(1)));
  }

  static List<ApiEntry> of(FeSources sources) {
    FeBindings bindings = new FeBindings(sources);
    for (String statement : sources.bindings.split(";", -1)) {
      bindings.read(statement);
    }
    return bindings.all;
  }

  private void read(String statement) {
    Matcher classInFe = CLASS_IN_FE.matcher(statement);
    Matcher globalClass = GLOBAL_CLASS.matcher(statement);
    Matcher value = VALUE_IN_FE.matcher(statement);
    Matcher rawFunction = RAW_FUNCTION.matcher(statement);
    Matcher receiver = RECEIVER.matcher(statement);
    if (classInFe.find()) {
      String base = classInFe.group(2) == null ? null : classNames.get(classInFe.group(4));
      addClassOfFe(classInFe.group(1), base, statement);
    } else if (globalClass.find()) {
      Owner type = new Owner(Form.CLASS, globalClass.group(3));
      classNames.put(globalClass.group(1), type.name());
      owners.put(globalClass.group(2), type);
      if (!type.name().startsWith("Sqrat")) {
        all.add(type);
      }
    } else if (value.find()) {
      fe.add(Slot.typed(value.group(1), "any"));
    } else if (rawFunction.find()) {
      all.add(new ApiFunction(rawFunction.group(1)).makeVariadic().returns("any"));
    } else if (receiver.find()) {
      membersOf(receiver.group(1)).addAll(members.in(statement, ""));
    }
  }

  private void addClassOfFe(String name, @Nullable String base, String chain) {
    Owner type = new Owner(Form.CLASS, "Fe" + name).tag("@typedef").extend(base);
    type.members().addAll(members.in(chain, name));
    if (name.equals("LayoutGlobals")) {
      // It is set on the class after the binding.
      type.add(Slot.typed("nv", "table"));
    } else if (name.equals("Presentable")) {
      // Sqrat keeps each class's getters and setters in these, and modules look there.
      type.add(Slot.typed("__getTable", "table").makeConstant());
      type.add(Slot.typed("__setTable", "table").makeConstant());
    }
    all.add(type);
    fe.add(Slot.of(name, type.name()));
  }

  private List<ApiEntry> membersOf(String variable) {
    if (variable.equals("rt")) {
      return all;
    }
    Owner owner = owners.get(variable);
    return (owner != null ? owner : table(variable)).members();
  }

  private Owner table(String name) {
    Owner table = new Owner(Form.TABLE, name);
    owners.put(name, table);
    all.add(table);
    return table;
  }
}
