package dev.scurry.tools.importers.attract;

import dev.scurry.tools.importers.Declaration;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Owner.Form;
import dev.scurry.tools.importers.Routine;
import dev.scurry.tools.importers.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The classes, tables and functions that {@code fe_vm.cpp} binds. A class such as {@code fe.Image}
 * becomes the type {@code FeImage}, as some share their name with an enum.
 */
final class Bindings {
  private static final Pattern CLASS_IN_FE =
      Pattern.compile(
          "fe\\.Bind\\(\\s*\"(\\w+)\",\\s*(?:Sqrat::)?(Derived)?Class\\s*<(\\w+),\\s*(\\w+)");
  private static final Pattern GLOBAL_CLASS =
      Pattern.compile("Class<(\\w+)> (\\w+)\\(\\s*vm,\\s*\"(\\w+)\"");
  private static final Pattern VALUE_IN_FE =
      Pattern.compile("fe\\.(?:Bind|SetInstance|SetValue)\\(\\s*\"([a-z]\\w*)\"");
  private static final Pattern RAW_FUNCTION =
      Pattern.compile("fe_register_global_func\\([^\"]*\"(\\w+)\"");
  private static final Pattern RECEIVER = Pattern.compile("(\\w+)\\.(?:Func|Overload|Prop|Ctor)\\b");

  private final List<Declaration> all = new ArrayList<>();
  private final Map<String, String> classNames = new HashMap<>();

  /** The tables and classes by the C++ variable that holds them. */
  private final Map<String, Owner> owners = new HashMap<>();

  private final Owner fe = table("fe");
  private final Members members;

  private Bindings(Sources sources) {
    members = new Members(sources.headers, sources.manual, classNames);
    CLASS_IN_FE
        .matcher(sources.bindings)
        .results()
        .forEach(found -> classNames.putIfAbsent(found.group(3), "Fe" + found.group(1)));
  }

  static List<Declaration> of(Sources sources) {
    Bindings bindings = new Bindings(sources);
    for (String statement : sources.bindings.split(";", -1)) {
      bindings.read(statement);
    }
    return bindings.all;
  }

  private void read(String statement) {
    Matcher found;
    if ((found = CLASS_IN_FE.matcher(statement)).find()) {
      Owner type = new Owner(Form.CLASS, "Fe" + found.group(1)).tag("@typedef");
      type.extend(found.group(2) == null ? null : classNames.get(found.group(4)));
      type.members().addAll(members.in(statement, found.group(1)));
      if (found.group(1).equals("LayoutGlobals")) {
        // It is set on the class after the binding.
        type.add(Slot.typed("nv", "table"));
      }
      all.add(type);
      fe.add(Slot.of(found.group(1), type.name()));
    } else if ((found = GLOBAL_CLASS.matcher(statement)).find()) {
      Owner type = new Owner(Form.CLASS, found.group(3));
      classNames.put(found.group(1), type.name());
      owners.put(found.group(2), type);
      if (!type.name().startsWith("Sqrat")) {
        all.add(type);
      }
    } else if ((found = VALUE_IN_FE.matcher(statement)).find()) {
      fe.add(Slot.typed(found.group(1), "any"));
    } else if ((found = RAW_FUNCTION.matcher(statement)).find()) {
      all.add(new Routine(found.group(1)).makeVariadic().returns("any"));
    } else if ((found = RECEIVER.matcher(statement)).find()) {
      String variable = found.group(1);
      List<Declaration> bound = members.in(statement, "");
      if (variable.equals("rt")) {
        all.addAll(bound);
      } else {
        Owner owner = owners.get(variable);
        (owner != null ? owner : table(variable)).members().addAll(bound);
      }
    }
  }

  private Owner table(String name) {
    Owner table = new Owner(Form.TABLE, name);
    owners.put(name, table);
    all.add(table);
    return table;
  }
}
