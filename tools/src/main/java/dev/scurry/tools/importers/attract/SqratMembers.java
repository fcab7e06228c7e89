package dev.scurry.tools.importers.attract;

import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.Slot;
import dev.scurry.tools.importers.attract.FeHeaders.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a chain of Sqrat's {@code .Func}, {@code .Overload} and {@code .Prop} into members. */
final class SqratMembers {
  private static final Pattern BINDING =
      Pattern.compile(
          "(?<how>Prop|ANIM_PROP|SquirrelFunc|Func|Overload)\\s*"
              + "(?:<(?<result>[^(]*)\\([\\w:]*\\*\\)\\s*\\((?<parameters>[^)]*)\\)>)?"
              + "\\(\\s*\"(?<name>\\w+)\"\\s*,\\s*&?(?<function>[\\w:]+[-+*/=]*)"
              + "|Ctor(?:<(?<constructor>[^>]*)>)?\\(");
  private static final Pattern NAMED = Pattern.compile("(.*[\\w>][ *&]+)(\\w+)(?: *=.*)?");

  private final FeHeaders headers;
  private final Manual manual;

  /** Our names for the C++ classes that are bound. */
  private final Map<String, String> classes;

  SqratMembers(FeHeaders headers, Manual manual, Map<String, String> classes) {
    this.headers = headers;
    this.manual = manual;
    this.classes = classes;
  }

  List<ApiEntry> in(String chain, String className) {
    List<ApiEntry> members = new ArrayList<>();
    for (Matcher binding = BINDING.matcher(chain); binding.find(); ) {
      String name = binding.group("name");
      if (name == null) {
        String types = binding.group("constructor");
        members.add(
            routine("constructor", "", FeHeaders.signature("void", types == null ? "" : types)));
        continue;
      }
      String function = binding.group("function");
      List<Signature> declared = headers.overloads(function);
      if (binding.group("how").equals("Prop") || binding.group("how").equals("ANIM_PROP")) {
        members.add(property(className, name, declared));
      } else if (binding.group("result") != null) {
        Signature bound = FeHeaders.signature(binding.group("result"), binding.group("parameters"));
        members.add(routine(name, function, withNames(bound, declared)));
      } else if (declared.isEmpty() || binding.group("how").equals("SquirrelFunc")) {
        members.add(new ApiFunction(name).makeVariadic().returns("any"));
      } else {
        members.add(routine(name, function, declared.get(0)));
      }
    }
    return members;
  }

  /** The header's form of an overload, which may name its parameters. */
  private static Signature withNames(Signature bound, List<Signature> declared) {
    return declared.stream()
        .filter(each -> each.parameters().size() == bound.parameters().size())
        .findFirst()
        .map(each -> new Signature(bound.result(), each.parameters()))
        .orElse(bound);
  }

  private Slot property(String className, String name, List<Signature> getters) {
    String type =
        getters.stream()
            .filter(getter -> getter.parameters().isEmpty())
            .map(getter -> type(getter.result()))
            .findFirst()
            .orElse("any");
    String given = manual.defaultOf(className, name);
    boolean isNumber = given != null && !Character.isLetter(given.charAt(0));
    String value =
        switch (type) {
          case "float" -> isNumber ? String.valueOf(Double.parseDouble(given)) : "0.0";
          case "integer" -> isNumber ? String.valueOf((long) Double.parseDouble(given)) : "0";
          case "bool" -> String.valueOf("true".equals(given));
          case "string" -> "\"\"";
          default -> null;
        };
    return value == null ? Slot.typed(name, type) : Slot.of(name, value);
  }

  private ApiFunction routine(String name, String function, Signature signature) {
    ApiFunction routine = new ApiFunction(name);
    List<String> documented = manual.parameters(name, signature.parameters().size());
    if (documented.isEmpty()) {
      // An old name is bound to the same C++ function as the one in the manual.
      String newer = function.replaceFirst(".*::(cb_)?", "");
      documented = manual.parameters(newer, signature.parameters().size());
    }
    for (String parameter : signature.parameters()) {
      int index = routine.parameters().size();
      Matcher named = NAMED.matcher(parameter.replace("const ", ""));
      boolean hasName = named.matches();
      String type = type(hasName ? named.group(1) : parameter);
      routine.parameter(
          !documented.isEmpty()
              ? documented.get(index)
              : hasName ? named.group(2) : "arg" + (index + 1),
          // Sqrat converts between the kinds of number.
          type.equals("integer") || type.equals("float") ? "number" : type);
    }
    return routine.returns(result(signature.result()));
  }

  private @Nullable String result(String written) {
    return written.matches(".*\\bvoid\\s*") ? null : type(written);
  }

  private String type(String written) {
    String bare =
        written.replaceAll("\\b(static|virtual|const|unsigned|Sqrat::|std::)|[*& \\t]", "");
    return switch (bare) {
      case "int", "time_t", "size_t" -> "integer";
      case "float", "double" -> "float";
      case "bool" -> "bool";
      case "char", "string" -> "string";
      case "Table" -> "table";
      case "Array" -> "array";
      case "SqratArrayWrapper" -> "float[]";
      // What is left with a scope is an enum.
      default -> classes.getOrDefault(bare, bare.contains("::") ? "integer" : "any");
    };
  }
}
