package dev.scurry.platform.run.game;

import dev.scurry.platform.declared.Declared;
import dev.scurry.platform.declared.Declared.Owner;
import dev.scurry.platform.declared.Declared.Slot;
import dev.scurry.platform.declared.Overload;
import dev.scurry.platform.doc.DocType;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.ParameterCheck;
import dev.scurry.vm.operations.Wildcards;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a plausible value of a declared type. */
public final class PlausibleValues {
  /** How far objects are made within objects. A class may well have a field of its own type. */
  private static final int MAX_DEPTH = 3;

  private static final Set<String> SCALARS = Set.of("integer", "float", "bool", "string", "null");

  private final World world;

  /** For each class, the fields that each instance gets an object of its own for. */
  private final Map<SqClass, Map<SqString, DocType>> objectFields = new HashMap<>();

  private int depth;

  PlausibleValues(World world) {
    this.world = world;
  }

  /** A union answers with its first type that is not null. */
  public Object of(DocType type) {
    depth++;
    try {
      return depth > MAX_DEPTH ? Null.NULL : make(firstOf(type));
    } finally {
      depth--;
    }
  }

  /** A result, which may be declared in terms of the receiver or an argument. */
  Object ofCall(Overload overload, Object self, Object[] passed) {
    DocType result = firstOf(overload.result());
    if (result instanceof DocType.Name name && name.path().equals("this")) {
      return self;
    }
    for (int i = 0; i < Math.min(passed.length, overload.parameters().size()); i++) {
      Overload.Parameter parameter = overload.parameters().get(i);
      if (result instanceof DocType.Lookup lookup && lookup.parameter().equals(parameter.name())) {
        String type = stringsOf(lookup.set()).get(passed[i].toString());
        return of(type != null ? DocType.parse(type) : result);
      }
      if (result.equals(parameter.type()) && isTemplateVariable(result)) {
        return passed[i];
      }
    }
    return of(result);
  }

  /** Whether a field's value is one that instances must not share. */
  boolean needsObject(Slot field) {
    DocType type = World.typeOf(field);
    DocType first = type == null ? DocType.Name.NULL : firstOf(type);
    return !(first instanceof DocType.StringOf
        || first instanceof DocType.Literal
        || (first instanceof DocType.Name name && SCALARS.contains(name.path())));
  }

  public void fillFields(Instance instance) {
    for (SqClass type = instance.owner; type != null; type = type.base) {
      objectFields
          .computeIfAbsent(type, this::findObjectFields)
          .forEach(
              (name, fieldType) -> {
                if (instance.get(name) == Null.NULL) {
                  instance.set(name, of(fieldType));
                }
              });
    }
  }

  private Map<SqString, DocType> findObjectFields(SqClass type) {
    Map<SqString, DocType> fields = new LinkedHashMap<>();
    Owner owner = world.originOf(type);
    Map<String, Declared> members = owner == null ? Map.of() : owner.members();
    members.forEach(
        (name, member) -> {
          if (member instanceof Slot slot && !slot.isStatic() && needsObject(slot)) {
            DocType declared = World.typeOf(slot);
            if (declared != null && !declared.alternatives().contains(DocType.Name.NULL)) {
              fields.put(SqString.of(name), declared);
            }
          }
        });
    return fields;
  }

  private Object make(DocType type) {
    if (type instanceof DocType.Name name) {
      return named(name.path());
    }
    if (type instanceof DocType.Applied applied) {
      return named(applied.path());
    }
    if (type instanceof DocType.Literal literal) {
      return SqString.of(literal.text());
    }
    if (type instanceof DocType.StringOf string) {
      return stringsOf(string.content()).keySet().stream()
          .findFirst()
          .map(SqString::of)
          .orElse(Wildcards.TEXT);
    }
    if (type instanceof DocType.Lookup lookup) {
      return of(commonestOf(lookup.set()));
    }
    if (type instanceof DocType.Function function) {
      return new NativeFunction(null, ParameterCheck.NONE, arguments -> of(function.result()));
    }
    if (type instanceof DocType.ArrayOf) {
      return new SqArray(0);
    }
    Table table = world.game.vm.newTable();
    List<DocType.Field> fields =
        type instanceof DocType.Record record ? record.fields() : List.of();
    fields.forEach(field -> table.put(world.game.vm.name(field.name()), of(field.type())));
    return table;
  }

  /** Numbers are 1, which is true, can be divided by, and counts a loop that runs once. */
  private Object named(String path) {
    return switch (path) {
      case "null" -> Null.NULL;
      case "integer" -> 1L;
      case "float" -> world.game.vm.numbers.real(1);
      case "bool" -> false;
      case "string" -> Wildcards.TEXT;
      case "array" -> new SqArray(0);
      case "table" -> world.game.vm.newTable();
      case "function" -> make(new DocType.Function(List.of(), true, DocType.Name.ANY));
      default -> declared(path);
    };
  }

  private Object declared(String path) {
    if (!(world.api.find(path) instanceof Owner owner)) {
      return world.game.library.get(SqString.of(path)) instanceof SqClass builtIn
              && path.equals("blob")
          ? world.game.call(builtIn, world.root, 0L)
          : world.game.anything.make();
    }
    Object value = world.valueOf(owner);
    if (value instanceof SqClass type) {
      Instance instance = type.instantiate();
      fillFields(instance);
      return instance;
    }
    if (value instanceof Table members && owner.form() == Declared.Form.ENUM) {
      String first = owner.members().keySet().stream().findFirst().orElse("");
      return members.get(SqString.of(first)) instanceof Long number ? number : 0L;
    }
    return value instanceof Table shape && world.api.typedefs.containsKey(path)
        ? shape.copy()
        : value;
  }

  private boolean isTemplateVariable(DocType type) {
    return type instanceof DocType.Name name
        && name.path().length() == 1
        && world.api.find(name.path()) == null;
  }

  private DocType commonestOf(String set) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    stringsOf(set)
        .values()
        .forEach(type -> counts.merge(type == null ? "any" : type, 1, Integer::sum));
    return DocType.parse(
        counts.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse("any"));
  }

  private Map<String, @Nullable String> stringsOf(String set) {
    return world.api.strings.getOrDefault(set, new HashMap<>());
  }

  private static DocType firstOf(DocType type) {
    for (DocType alternative : type.alternatives()) {
      if (!alternative.equals(DocType.Name.NULL)) {
        return alternative;
      }
    }
    return type;
  }
}
